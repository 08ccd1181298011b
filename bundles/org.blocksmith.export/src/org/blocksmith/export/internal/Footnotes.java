package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.internal.comments.TracedText;
import org.jsoup.nodes.Element;

/** The footnotes of one export. Containers write their blocks in any order, so a marker gets its number only when its text is put out. */
final class Footnotes {
    static final String MARKER_ROLE = "doc-noteref";
    static final String BACKLINK_ROLE = "doc-backlink";
    static final String SECTION_ROLE = "doc-endnotes";

    private final Map<Element, Element> waiting = new IdentityHashMap<>();
    private final List<Element> items = new ArrayList<>();

    /** A marker for the note, which must be an {@code li}. */
    Element marker(Element note) {
        Element marker = new Element("sup").addClass("footnote-ref");
        waiting.put(marker, note);
        return marker;
    }

    /** Gives each marker within an outermost element a label if it has none, and its note the same. */
    void label(Element element, NoteLabels labels) {
        for (Element marker : waiting.isEmpty() ? List.<Element>of() : element.getElementsByTag("sup")) {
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
        for (Element marker : waiting.isEmpty() ? List.<Element>of() : element.getElementsByTag("sup")) {
            Element note = waiting.remove(marker);
            if (note != null) {
                items.add(note);
                if (followsMarker(marker)) {
                    marker.addClass("further");
                }
                String number = Integer.toString(items.size());
                marker.appendElement("a")
                        .attr("id", "fnref:" + number)
                        .attr("href", "#fn:" + number)
                        .attr("role", MARKER_ROLE)
                        .text(number);
                note.attr("id", "fn:" + number)
                        .appendText(" ")
                        .appendElement("a")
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
