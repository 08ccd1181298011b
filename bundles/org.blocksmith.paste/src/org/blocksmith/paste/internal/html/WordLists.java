package org.blocksmith.paste.internal.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.model.Limits;
import org.blocksmith.paste.internal.html.WordNumbering.Count;
import org.blocksmith.paste.internal.html.WordNumbering.Level;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * Word writes a list as paragraphs with an {@code mso-list} level and a literal marker, and writes a real list only for
 * the items whose indentation is the usual one. This makes one nested list of both. Each object serves the children of
 * one element.
 */
final class WordLists {
    private static final Pattern LEVEL = Pattern.compile("(l\\d+)\\s+level(\\d{1,2})(?:\\s+(lfo\\d+))?");
    private static final Pattern LENGTH = Pattern.compile("(\\d{0,5}\\.?\\d{1,9})(pt|in|cm|mm|px)");
    private static final Map<String, Double> POINTS =
            Map.of("pt", 1.0, "in", 72.0, "cm", 28.35, "mm", 2.835, "px", 0.75);

    /** Word indents each level by this many points, unless it is told otherwise. */
    private static final int STEP = 36;

    private final Styles styles;
    private final WordNumbering numbering;
    private final boolean isInItem;
    private final ListNesting nesting = new ListNesting();

    /** The latest item and those that it lies under, innermost first. */
    private final Deque<OpenItem> open = new ArrayDeque<>();

    /** The level of a list that was set in because it goes on below the top level, or else 0. */
    private int resumedAt;

    /** The depth is the one that the item got, which may be greater than that of its level. */
    private record OpenItem(Element item, Level level, int depth, long margin) {}

    private WordLists(Styles styles, WordNumbering numbering, boolean isInItem) {
        this.isInItem = isInItem;
        this.styles = styles;
        this.numbering = numbering;
    }

    static void apply(Element body, Styles styles, Set<Loss> losses) {
        new WordLists(styles, new WordNumbering(styles, losses), false).children(body);
    }

    private void children(Element parent) {
        if (parent.childrenSize() > 0) {
            Dom.rewrite(parent, node -> place(node, parent));
        }
    }

    private void inside(Element element) {
        new WordLists(styles, numbering, isInItem || element.nameIs("li")).children(element);
    }

    private List<Node> place(Node node, Element parent) {
        if (!(node instanceof Element element)) {
            return Dom.shows(node) ? end(node) : List.of(node);
        }
        if (styles.get(element, "display").equals("none")) {
            return List.of(node);
        }
        if (Dom.isList(element)
                && element.select("li").stream()
                        .anyMatch(item -> levelOfItem(item).isPresent())) {
            return realList(element, 1, new Level("", 1, ""));
        }
        Optional<Level> level =
                element.normalName().matches("p|div|pre") ? levelOfParagraph(element) : Optional.empty();
        if (level.isPresent() && parent.nameIs("li")) {
            WordMarker.take(element, styles);
        } else if (level.isPresent()) {
            return paragraph(element, level.get());
        } else if (Dom.isHeading(element)) {
            // A numbered heading has a list level too, but stays a heading, with its number as text.
            WordMarker.take(element, styles)
                    .filter(marker -> !marker.isBullet())
                    .ifPresent(marker -> element.prependText(marker.text() + " "));
        }
        inside(element);
        return continuesItem(element) ? List.of() : end(element);
    }

    private List<Node> end(Node node) {
        open.clear();
        nesting.end();
        return List.of(node);
    }

    private Optional<Level> statedLevel(Element element) {
        Matcher level = LEVEL.matcher(styles.get(element, "mso-list"));
        return level.find()
                ? Optional.of(new Level(
                        level.group(1),
                        Integer.parseInt(level.group(2)),
                        Objects.requireNonNullElse(level.group(3), "")))
                : Optional.empty();
    }

    private Optional<Level> levelOfItem(Element item) {
        return statedLevel(item)
                .or(() -> Optional.ofNullable(item.firstElementChild()).flatMap(this::statedLevel));
    }

    /** A paragraph that has kept only its marker is one level below the nearest item that is indented less. */
    private Optional<Level> levelOfParagraph(Element paragraph) {
        return statedLevel(paragraph).or(() -> {
            if (!paragraph.nameIs("p")
                    || WordMarker.beforeSpacer(paragraph, styles).isEmpty()) {
                return Optional.empty();
            }
            long margin = Math.max(STEP, margin(paragraph));
            int above = open.stream()
                    .filter(item -> item.margin() < margin)
                    .mapToInt(OpenItem::depth)
                    .max()
                    .orElse(0);
            return Optional.of(new Level("", Math.min(above + 1, Limits.LIST_DEPTH), ""));
        });
    }

    private List<Node> paragraph(Element paragraph, Level level) {
        Count count = numbering.next(level, WordMarker.take(paragraph, styles).orElse(new WordMarker("", false)));
        inside(paragraph);
        // Word writes a pre for its style "HTML Preformatted", which makes no code of a list item.
        Element text =
                paragraph.nameIs("pre") ? new Element("p").appendChildren(Dom.takeChildren(paragraph)) : paragraph;
        return add(new Element("li").appendChild(text), level, count, Math.max(STEP, margin(paragraph)));
    }

    /** Takes a real list apart. An item that states no level gets the one of its place. */
    private List<Node> realList(Element list, int depth, Level around) {
        List<Node> placed = new ArrayList<>();
        String type = list.nameIs("ul") ? "" : list.attr("type").matches("[aAiI]") ? list.attr("type") : "1";
        int number = Dom.number(list, "start", 1);
        Level level = around;
        for (Node node : Dom.takeChildren(list)) {
            if (node instanceof Element item && item.nameIs("li")) {
                level = levelOfItem(item).orElse(new Level(level.list(), depth, level.override()));
                number = Dom.number(item, "value", number);
                Count count = numbering.note(level, new Count(type, number++));
                inside(item);
                placed.addAll(add(item, level, count, (long) STEP * level.depth()));
            } else if (node instanceof Element sublist && Dom.isList(sublist)) {
                placed.addAll(realList(sublist, depth + 1, level));
            } else if (Dom.shows(node)) {
                placed.addAll(place(node, list));
            }
        }
        return placed;
    }

    private List<Node> add(Element item, Level level, Count count, long margin) {
        int depth = depthOf(level, margin);
        if (depth < resumedAt) {
            end(item);
        }
        if (open.isEmpty()) {
            resumedAt = !isInItem && numbering.hasParent(level) ? depth : 0;
        }
        while (!open.isEmpty() && open.element().depth() >= depth) {
            open.pop();
        }
        open.push(new OpenItem(item, level, depth, margin));
        item.attr("value", Integer.toString(count.number()));
        List<Node> placed = nesting.add(item, depth, count.emptyList(), level.list());
        for (int above = 1; above < resumedAt && !placed.isEmpty(); above++) {
            placed = List.of(Nesting.inItem(placed));
        }
        return placed;
    }

    /** Writers often start a new list under an item and only indent it, so that Word calls its items top-level. */
    private int depthOf(Level level, long margin) {
        if (open.stream().allMatch(item -> item.level().list().equals(level.list()))) {
            return level.depth();
        }
        return open.stream()
                .filter(item ->
                        item.margin() + STEP / 2 <= margin && !item.level().equals(level))
                .findFirst()
                .map(item -> Math.max(level.depth(), item.depth() + 1))
                .orElse(level.depth());
    }

    /** Says whether a paragraph lines up with the text of an open item, and then puts it there unless it is empty. */
    private boolean continuesItem(Element paragraph) {
        if (open.isEmpty() || !paragraph.nameIs("p")) {
            return false;
        }
        long margin = margin(paragraph);
        if (open.stream().noneMatch(item -> item.margin() == margin)) {
            return false;
        }
        if (!Dom.shows(paragraph)) {
            return true;
        }
        while (open.element().margin() != margin) {
            open.pop();
        }
        open.element().item().appendChild(paragraph);
        nesting.closeBelow(open.element().depth());
        return true;
    }

    /** The left margin in whole points. The style "List Paragraph" has one even where its rule is gone. */
    private long margin(Element paragraph) {
        Matcher length = LENGTH.matcher(styles.get(paragraph, "margin-left"));
        if (length.matches()) {
            return Math.round(Double.parseDouble(length.group(1)) * POINTS.getOrDefault(length.group(2), 1.0));
        }
        return paragraph.className().startsWith("MsoListParagraph") ? STEP : 0;
    }
}
