package org.blocksmith.paste.internal.markdown;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.Trees;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNumber;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.paste.internal.html.Nesting;
import org.blocksmith.tools.internal.shared.MarkdownTune;
import org.commonmark.ext.task.list.items.TaskListItemMarker;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.eclipse.jdt.annotation.Nullable;
import org.jsoup.nodes.Element;

/**
 * Reads a list. An item's first paragraph is its text, and a list right after that is its sublist. Any other block
 * follows the list so far with an indent, and the items after it begin another block.
 */
final class ListReader {
    /** What an item begins with if it has a box in a list that is numbered, or whose other items have none. */
    private static final String CHECKED = "\u2611 ";

    private static final String UNCHECKED = "\u2610 ";

    private static final String CHECKLIST = "boxes";

    private final MarkdownBlocks reader;
    private final BlockSequence sequence;
    private @Nullable OpenList open;

    /** The block that is being gathered. It is loose or tight at each depth, so a sublist that differs begins another. */
    private record OpenList(BlockDraft draft, Nesting place, Map<Integer, Boolean> loose) {}

    /** Where the items of one list go. */
    private record Level(OpenList block, Element list, int depth) {}

    ListReader(MarkdownBlocks reader, BlockSequence sequence) {
        this.reader = reader;
        this.sequence = sequence;
    }

    void read(ListBlock list, Nesting place) {
        items(list, place, start(list, place, firstNumber(list)));
        flush();
    }

    private static int firstNumber(ListBlock list) {
        return list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 1;
    }

    private static String tag(ListBlock list) {
        return list instanceof OrderedList ? "ol" : "ul";
    }

    /** One block can tell two sublists of an item apart only if they are of different kinds. */
    private static String kind(Node list) {
        return list instanceof OrderedList
                ? "numbers"
                : MarkdownSyntax.children(list).stream()
                                .allMatch(item -> box(item).isPresent())
                        ? CHECKLIST
                        : "bullets";
    }

    private Level start(ListBlock list, Nesting place, int number) {
        flush();
        Element element = Trees.element(tag(list));
        OpenList block = new OpenList(
                new BlockDraft(list instanceof OrderedList ? element.attr("start", Integer.toString(number)) : element),
                place,
                new TreeMap<>());
        open = block;
        return new Level(block, element, 0);
    }

    private void items(ListBlock list, Nesting place, Level first) {
        List<Node> items = MarkdownSyntax.children(list);
        boolean isChecklist = kind(list).equals(CHECKLIST);
        Nesting inside = new Nesting(place.items() + 1, place.quotes());
        Level level = first;
        for (int index = 0; index < items.size(); index++) {
            Node item = items.get(index);
            reader.step(item);
            level = open == level.block() ? level : start(list, place, firstNumber(list) + index);
            level.block().loose().put(level.depth(), !list.isTight());
            List<Node> rest = MarkdownBlocks.shown(MarkdownSyntax.children(item));
            rest.removeIf(TaskListItemMarker.class::isInstance);
            RichText text =
                    !rest.isEmpty() && rest.get(0) instanceof Paragraph ? reader.text(rest.remove(0)) : RichText.EMPTY;
            Element element = Trees.element("li").appendTo(level.list());
            if (isChecklist) {
                element.attr("data-checked", box(item).orElseThrow().toString());
            }
            // The writer fills an item that could not stand empty.
            text = text.text().equals("\u00a0") ? RichText.EMPTY : text;
            String sign = isChecklist
                    ? ""
                    : box(item).map(checked -> checked ? CHECKED : UNCHECKED).orElse("");
            level.block().draft().put(element, RichText.of(sign).concat(text));
            Optional<Node> before = Optional.empty();
            while (!rest.isEmpty()
                    && open == level.block()
                    && rest.get(0) instanceof ListBlock sublist
                    && firstNumber(sublist) == 1
                    && level.block().loose().getOrDefault(level.depth() + 1, !sublist.isTight()) != sublist.isTight()
                    && before.filter(other -> kind(other).equals(kind(sublist))).isEmpty()) {
                before = Optional.of(rest.remove(0));
                items(
                        sublist,
                        inside,
                        new Level(level.block(), Trees.element(tag(sublist)).appendTo(element), level.depth() + 1));
            }
            if (!rest.isEmpty()) {
                flush();
                reader.read(before, rest, inside);
            }
        }
    }

    private static Optional<Boolean> box(Node item) {
        return item.getFirstChild() instanceof TaskListItemMarker box ? Optional.of(box.isChecked()) : Optional.empty();
    }

    private void flush() {
        OpenList block = open;
        open = null;
        if (block != null) {
            block.loose().values().removeIf(loose -> !loose);
            if (!block.loose().isEmpty()) {
                sequence.note(JsonObject.of(
                        MarkdownTune.LOOSE,
                        JsonArray.of(block.loose().keySet().stream()
                                .map(depth -> new JsonNumber(depth.longValue()))
                                .toList())));
            }
            sequence.add(block.draft(), block.place());
        }
    }
}
