package org.blocksmith.paste.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Limits;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;

/** What must be known of a whole parsed text before any of it is read, found in one walk. */
final class MarkdownSurvey {
    private final List<Node> definitions = new ArrayList<>();
    private final List<String> addresses = new ArrayList<>();

    /** For each of the outermost nodes that are shown, how many markers of footnotes are shown before it. */
    private final List<Integer> notesBefore = new ArrayList<>();

    private int notes;
    private long cells;
    private int deepestList;

    /** @throws InputException if lists or tables are beyond the limits */
    MarkdownSurvey(Node root) throws InputException {
        for (Node node = root.getFirstChild(); node != null; node = node.getNext()) {
            if (!MarkdownBlocks.isDefinition(node)) {
                notesBefore.add(notes);
            }
            visit(node, 0, true);
        }
        Labels labels = Labels.of(MarkdownSurvey.class);
        if (deepestList > Limits.LIST_DEPTH) {
            throw new InputException(labels.get("html.list", Limits.LIST_DEPTH), 0);
        }
        if (cells > Limits.TABLE_CELLS) {
            throw new InputException(labels.get("html.table", Limits.TABLE_CELLS), 0);
        }
    }

    /** @param isShown false within a definition and in the description of a picture, where a marker is no more than text */
    private void visit(Node node, int listsAround, boolean isShown) {
        int lists = listsAround + (node instanceof ListBlock ? 1 : 0);
        deepestList = Math.max(deepestList, lists);
        boolean showsChildren = isShown;
        if (node instanceof TableCell) {
            cells++;
        } else if (node instanceof Link link) {
            addresses.add(link.getDestination());
        } else if (node instanceof Image image) {
            addresses.add(image.getDestination());
            showsChildren = false;
        } else if (node instanceof FootnoteReference && isShown) {
            notes++;
        } else if (MarkdownBlocks.isDefinition(node)) {
            definitions.add(node);
            showsChildren = false;
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            visit(child, lists, showsChildren);
        }
    }

    /** The definitions of links and footnotes, in reading order. */
    List<Node> definitions() {
        return definitions;
    }

    /** The addresses of all links and pictures. */
    List<String> addresses() {
        return addresses;
    }

    /** @param index counts the outermost nodes that are no definitions */
    int notesBefore(int index) {
        return index == 0 ? 0 : notesBefore.get(index);
    }
}
