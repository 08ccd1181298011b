package org.blocksmith.paste.internal.rtf;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Builds HTML from the runs of an RTF text. RTF says only at the end of a paragraph whether it was a heading, item or cell. */
final class RtfBody {
    private final Element body = new Element("div").attr("style", "white-space:pre-wrap");

    /** The open lists, from the outermost on. */
    private final List<Element> lists = new ArrayList<>();

    private final Set<String> fonts = new HashSet<>();
    private final RtfTables tables;
    private Element paragraph = new Element("p");
    private Element cell = new Element("td");
    private Element row = new Element("tr");
    private Optional<String> marker = Optional.empty();

    RtfBody(RtfTables tables) {
        this.tables = tables;
    }

    /** Adds text or a picture to the paragraph, with the formats that are on. */
    void add(Node content, RtfState state) {
        fonts.add(tables.fontStyle(state));
        String style = tables.fontStyle(state) + tables.colourStyle(state);
        Element inner =
                state.link.isEmpty() ? paragraph : paragraph.appendElement("a").attr("href", state.link);
        for (String tag : state.tags) {
            // RTF spells out the look of a link, which is no mark of the writer's.
            inner = tag.equals("u") && !state.link.isEmpty() ? inner : inner.appendElement(tag);
        }
        (style.isEmpty() ? inner : inner.appendElement("span").attr("style", style)).appendChild(content);
    }

    /** The bullet or number that the writer has spelled out for readers that know no lists. It makes the paragraph an item. */
    void addToMarker(String text) {
        marker = Optional.of(marker.orElse("") + text);
    }

    void endParagraph(RtfState state) {
        if (!state.align.isEmpty()) {
            paragraph.attr("style", "text-align:" + state.align);
        }
        if (state.headingLevel > 0
                && paragraph
                        .select("b")
                        .text()
                        .replace(" ", "")
                        .equals(paragraph.text().replace(" ", ""))) {
            paragraph.select("b").unwrap();
        }
        if (state.inTable) {
            paragraph.prependText(marker.map(text -> text.strip() + " ").orElse(""));
            cell.appendChild(paragraph);
            lists.clear();
        } else if (marker.isPresent() && state.headingLevel == 0) {
            listFor(marker.get().strip(), state.listLevel).appendChild(paragraph.tagName("li"));
        } else {
            paragraph.prependText(
                    marker.map(text -> text.strip() + " ").orElse("").stripLeading());
            body.appendChild(state.headingLevel == 0 ? paragraph : paragraph.tagName("h" + state.headingLevel));
            lists.clear();
        }
        paragraph = new Element("p");
        marker = Optional.empty();
    }

    private Element listFor(String text, int level) {
        boolean numbered = text.matches("\\(?(\\d[\\d.]*\\)?|[a-zA-Z]+[.)])");
        String tag = numbered ? "ol" : "ul";
        int depth = Math.max(0, Math.min(level, lists.size()));
        boolean continues = depth < lists.size() && lists.get(depth).nameIs(tag);
        lists.subList(continues ? depth + 1 : depth, lists.size()).clear();
        if (!continues) {
            Element parent = depth == 0
                    ? body
                    : Objects.requireNonNull(lists.get(depth - 1).lastElementChild());
            Element list = parent.appendElement(tag);
            lists.add(text.matches("\\d{1,9}[.)]?") ? list.attr("start", text.replaceAll("\\D", "")) : list);
        }
        return lists.get(depth);
    }

    void endCell(RtfState state) {
        RtfState inCell = state.copy();
        inCell.inTable = true;
        endParagraph(inCell);
        row.appendChild(cell);
        cell = new Element("td");
    }

    void endRow() {
        Element last = body.lastElementChild();
        (last != null && last.nameIs("table") ? last : body.appendElement("table")).appendChild(row);
        row = new Element("tr");
    }

    /** Ends what a selection that stopped halfway has left open. */
    String finish(RtfState state) {
        if (paragraph.childNodeSize() > 0) {
            endParagraph(state);
        }
        if (cell.childNodeSize() > 0) {
            row.appendChild(cell);
        }
        if (row.childNodeSize() > 0) {
            endRow();
        }
        if (fonts.size() == 1
                && body.childrenSize() > 1
                && body.select("> :not(p), img, a").isEmpty()) {
            // Plain lines in one font are a listing if that font has a fixed width, as when they come from a code
            // editor.
            body.attr("style", fonts.iterator().next() + "white-space:pre");
            body.select("p:empty").forEach(line -> line.appendElement("br"));
        }
        Document page = Document.createShell("");
        page.outputSettings().prettyPrint(false);
        return page.body().appendChild(body).html();
    }
}
