package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.blocksmith.model.Labels;
import org.blocksmith.model.internal.Trees;
import org.blocksmith.tools.internal.comments.TracedText;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** The footnotes of one export. Containers write their blocks in any order, so a marker gets its number only when its text is put out. */
final class Footnotes {
    static final String MARKER_ROLE = "doc-noteref";
    static final String BACKLINK_ROLE = "doc-backlink";
    static final String SECTION_ROLE = "doc-endnotes";

    /** The note of each marker. Markers are made on several threads, and numbered on one. */
    private final Map<Element, Element> waiting = new ConcurrentHashMap<>();

    private final List<Element> items = new ArrayList<>();

    /** A marker for the note, which must be an {@code li}. */
    Element marker(Element note) {
        Element marker = Trees.element("sup").attr("class", "footnote-ref");
        waiting.put(marker, note);
        return marker;
    }

    boolean hasMarkers(Element element) {
        return !markers(element).isEmpty();
    }

    /** The markers within the element that have no number yet. */
    private List<Element> markers(Element root) {
        if (waiting.isEmpty()) {
            return List.of();
        }
        List<Element> markers = new ArrayList<>();
        for (Node node = root; node != null; node = Trees.next(node, root)) {
            if (node instanceof Element element && element.nameIs("sup") && waiting.containsKey(element)) {
                markers.add(element);
            }
        }
        return markers;
    }

    /** Gives each marker within an outermost element a label if it has none, and its note the same. */
    void label(Element element, NoteLabels labels) {
        for (Element marker : markers(element)) {
            Element note = waiting.get(marker);
            if (note != null) {
                String label =
                        marker.attr(MarkdownFacts.LABEL).isEmpty() ? labels.fresh() : marker.attr(MarkdownFacts.LABEL);
                marker.attr(MarkdownFacts.LABEL, label);
                note.attr(MarkdownFacts.LABEL, label);
            }
        }
    }

    /** Numbers the markers within an outermost element. */
    void number(Element element) {
        for (Element marker : markers(element)) {
            Element note = waiting.remove(marker);
            if (note != null) {
                items.add(note);
                if (followsMarker(marker)) {
                    marker.addClass("further");
                }
                String number = Integer.toString(items.size());
                Trees.element("a")
                        .appendTo(marker)
                        .attr("id", "fnref:" + number)
                        .attr("href", "#fn:" + number)
                        .attr("role", MARKER_ROLE)
                        .text(number);
                Trees.element("a")
                        .appendTo(note.attr("id", "fn:" + number).appendText(" "))
                        .attr("href", "#fnref:" + number)
                        .attr("role", BACKLINK_ROLE)
                        .attr("aria-label", Labels.of(Footnotes.class).get("footnote.back"))
                        .text("\u21a9\ufe0e");
            }
        }
    }

    /** Either marker may stand alone in the span of a comment. */
    private static boolean followsMarker(Element marker) {
        Element parent = marker.parent();
        Element outer = parent != null && isCommented(parent) ? parent : marker;
        return outer.previousSibling() instanceof Element before
                && (isCommented(before) && before.childrenSize() == 1 ? before.child(0) : before)
                        .hasClass("footnote-ref");
    }

    private static boolean isCommented(Element element) {
        return element.nameIs("span") && element.hasAttr(TracedText.ATTRIBUTE);
    }

    /** The list of the notes so far, if there are any. */
    Optional<Element> section() {
        return items.isEmpty()
                ? Optional.empty()
                : Optional.of(new Element("section")
                        .addClass("footnotes")
                        .attr("role", SECTION_ROLE)
                        .appendChild(new Element("ol").appendChildren(items)));
    }

    /** The notes of a section without their links back, for formats that have none. */
    static List<Element> notes(Element section) {
        section.select("a[role=" + BACKLINK_ROLE + "]").remove();
        return section.select("> ol > li");
    }
}
