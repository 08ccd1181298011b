package org.blocksmith.formats.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.paste.internal.markdown.MarkdownSyntax;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;

/**
 * The definition of a link or a footnote.
 *
 * @param start its offset in the text that was parsed
 * @param text its lines, without what the blocks around it put before them
 */
record Definition(boolean isNote, String label, int start, String text) {
    /** The definitions at any depth among the nodes. */
    static List<Definition> in(List<Node> nodes, String source) {
        List<Definition> found = new ArrayList<>();
        nodes.forEach(root -> MarkdownSyntax.walk(root, node -> {
            if (node instanceof LinkReferenceDefinition link) {
                found.add(of(false, link.getLabel(), node, source));
            } else if (node instanceof FootnoteDefinition note) {
                found.add(of(true, note.getLabel(), node, source));
            }
        }));
        return found;
    }

    private static Definition of(boolean isNote, String label, Node node, String source) {
        return new Definition(
                isNote,
                label,
                MarkdownSyntax.start(node),
                MarkdownSyntax.sourceOf(node, source).strip());
    }

    /** What stands between the brackets of a reference to it, in the form in which labels are compared. */
    String key() {
        return MarkdownSyntax.key((isNote ? "^" : "") + label);
    }
}
