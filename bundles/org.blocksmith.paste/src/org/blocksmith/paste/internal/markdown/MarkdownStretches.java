package org.blocksmith.paste.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;

/**
 * Divides the outermost nodes of a long text into stretches that can be read on their own, and so at the same time. How a node is read
 * can depend on the block before it. So a stretch ends only after an ordinary paragraph, which leaves nothing to the next node.
 */
final class MarkdownStretches {
    /** How many nodes a stretch has at least. */
    private static final int LENGTH = 256;

    private MarkdownStretches() {}

    /** The index after each stretch. None cuts through one of the {@code details} elements. */
    static List<Integer> ends(List<Node> nodes, Map<Integer, Details> details) {
        List<Integer> ends = new ArrayList<>();
        int earliest = LENGTH;
        for (int index = 0; index < nodes.size() - 1; index++) {
            Details opened = details.isEmpty() ? null : details.get(index);
            if (opened != null) {
                earliest = Math.max(earliest, opened.end());
            } else if (index >= earliest && isOrdinary(nodes.get(index))) {
                ends.add(index + 1);
                earliest = index + LENGTH;
            }
        }
        ends.add(nodes.size());
        return ends;
    }

    private static boolean isOrdinary(Node node) {
        return node instanceof Paragraph
                && node.getFirstChild() instanceof Text text
                && !text.getLiteral().isEmpty();
    }
}
