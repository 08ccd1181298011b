package org.blocksmith.format.docx.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.blocksmith.format.docx.BlockTag;

/**
 * The elements that are open at a place in the body, a cell or a note. They come from the bookmarks that an export has
 * set (see {@link BlockTag}), and end with them, or at the latest with the cell.
 */
final class Enclosures {
    private static final int DEEPEST = 24;

    private final HeapBudget budget;
    private final Flow base;
    private final List<Open> open = new ArrayList<>();

    /** One element. If it holds blocks, it has a flow of its own; otherwise it only lends its classes to the pieces. */
    private final class Open {
        final String bookmark;
        final BlockTag tag;
        final GatheredHtml html = new GatheredHtml(budget);
        final Flow flow;
        String id;
        String classes;

        Open(String bookmark, String id, BlockTag tag) {
            this.bookmark = bookmark;
            this.id = id;
            this.tag = tag;
            classes = tag.classes();
            flow = tag.holdsBlocks() ? new Flow(tag.name(), budget, html::append) : flow();
        }
    }

    /** @param out gets the HTML of each outermost element */
    Enclosures(String container, HeapBudget budget, Consumer<String> out) {
        this.budget = budget;
        base = new Flow(container, budget, out);
    }

    /** The flow that takes the next piece. */
    Flow flow() {
        return open.isEmpty() ? base : open.get(open.size() - 1).flow;
    }

    /** The classes of the next piece, if it is an element with this name. */
    String classes(String name) {
        return open.stream()
                .skip(Math.max(0, open.size() - 1))
                .filter(last -> last.tag.name().equals(name))
                .map(last -> last.classes)
                .collect(Collectors.joining());
    }

    /** Whether the innermost element has this class. */
    boolean isIn(String className) {
        return !open.isEmpty()
                && List.of(open.get(open.size() - 1).classes.split(" ")).contains(className);
    }

    /** Takes the start or the end of a bookmark. Ordinary bookmarks and other elements are ignored. */
    void mark(Xml element) {
        String id = element.attribute("id");
        if (element.is("bookmarkEnd")) {
            while (open.stream().anyMatch(each -> each.id.equals(id))) {
                close();
            }
        } else if (element.is("bookmarkStart")) {
            BlockTag.parse(element.attribute("name")).ifPresent(tag -> begin(element.attribute("name"), id, tag));
        }
    }

    private void begin(String bookmark, String id, BlockTag tag) {
        Optional<Open> same =
                open.stream().filter(each -> each.bookmark.equals(bookmark)).findFirst();
        if (same.isPresent()) {
            // LibreOffice 7 starts a bookmark again in its last paragraph, and ends only that one.
            same.get().id = id;
        } else if (tag.name().isEmpty()) {
            if (!open.isEmpty() && open.get(open.size() - 1).classes.length() < 200) {
                open.get(open.size() - 1).classes += " " + tag.classes();
            }
        } else if (open.size() < DEEPEST) {
            if (tag.name().equals("pre")) {
                flow().separate();
            }
            open.add(new Open(bookmark, id, tag));
        }
    }

    private void close() {
        Open last = open.remove(open.size() - 1);
        if (last.tag.holdsBlocks()) {
            last.flow.finish();
            if (!last.html.isEmpty()) {
                boolean isUnfolded = last.tag.name().equals("details")
                        && List.of(last.classes.split(" ")).contains("open");
                flow().add(Piece.of(Piece.Kind.BLOCK, last.tag.name(), last.html.toString())
                        .withClasses(last.classes)
                        .withAttributes(isUnfolded ? " open" : "")
                        .at(last.flow.indent(), Optional.empty()));
            }
        } else if (last.tag.name().equals("pre")) {
            flow().separate();
        }
    }

    void finish() {
        while (!open.isEmpty()) {
            close();
        }
        base.finish();
    }
}
