package org.blocksmith.library.internal;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.library.Finding;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.StoredList;

/** Finds the problems of a document's blocks, at any depth. */
public final class Checking {
    private Checking() {}

    /** A nested block is reported at the outermost block that holds it, with its own id and type. */
    public static List<Finding> findings(Document document, ConfiguredTools tools) {
        int[] lines = document.lines();
        BlockTree tree = BlockTree.unfold(document, tools);
        StoredList stored = new StoredList(tree, tools, BlockTree.TOP);
        List<Finding> findings = new ArrayList<>();
        for (int unfolded = 0; unfolded < tree.document().size(); unfolded++) {
            if (!tree.isMarker(unfolded)) {
                Block block = tree.document().block(unfolded);
                int index = stored.member(unfolded);
                for (BlockProblems.Problem problem : BlockProblems.of(tools.content(block), tools)) {
                    String id = block.toJson().text("id");
                    findings.add(new Finding(index, lines[index], id, block.type(), problem.kind(), problem.message()));
                }
            }
        }
        return List.copyOf(findings);
    }
}
