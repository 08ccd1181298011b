package org.blocksmith.library.internal;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.blocksmith.formats.Loss;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.sanitize.internal.BlockCleaner;
import org.blocksmith.sanitize.internal.CleanedBlocks;
import org.blocksmith.tools.api.Saved;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.StoredList;

/** Saves a document as Editor.js does, and reports the blocks that this leaves out. */
public final class Cleaning {
    private static final Labels LABELS = Labels.of(Cleaning.class);

    private Cleaning() {}

    /** The losses name blocks by their indexes in the given document. */
    public static Document cleaned(
            Document document, ConfiguredTools tools, Sanitizer sanitizer, Consumer<Loss> losses) {
        BlockTree tree = BlockTree.unfold(document, tools);
        Saved saved = new BlockCleaner(tools, sanitizer).save(tree, new CleanedBlocks());
        Set<Block> leftOut = new HashSet<>(saved.leftOut());
        StoredList stored = new StoredList(tree, tools, BlockTree.TOP);
        for (int index = 0; index < tree.document().size() && !leftOut.isEmpty(); index++) {
            Block block = tree.document().block(index);
            if (leftOut.contains(block)) {
                losses.accept(new Loss(stored.member(index), block.type(), 0, LABELS.get("clean.leftOut")));
            }
        }
        return saved.document();
    }
}
