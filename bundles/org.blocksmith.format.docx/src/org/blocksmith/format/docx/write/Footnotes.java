package org.blocksmith.format.docx.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Makes Word's footnotes of the list at the end of the HTML. Each is written after the block that refers to it. */
final class Footnotes {
    /** The lines above a page's notes, which Word keeps as two special notes. */
    static final String SEPARATORS = separator(-1, "separator") + separator(0, "continuationSeparator");

    private static final Look MARK = Look.PLAIN.withStyle("FootnoteReference");

    private final Map<String, Element> unused = new HashMap<>();
    private final List<Element> waiting = new ArrayList<>();
    private int written;
    private boolean isWriting;

    private static String separator(int id, String type) {
        return "<w:footnote w:type=\"" + type + "\" w:id=\"" + id
                + "\"><w:p><w:pPr><w:spacing w:after=\"0\"/></w:pPr><w:r><w:" + type + "/></w:r></w:p></w:footnote>";
    }

    void collect(Element section) {
        section.select("a[role=doc-backlink]").forEach(link -> link.empty().clearAttributes());
        section.select("section > ol > li[id]").forEach(note -> unused.put("#" + note.id(), note));
    }

    /** The run that stands for the element, if that is the marker of a note. Word allows none within a note. */
    Optional<String> reference(Element marker) {
        Element note = isWriting || !marker.hasClass("footnote-ref")
                ? null
                : unused.remove(marker.select("a").attr("href"));
        if (note == null) {
            return Optional.empty();
        }
        waiting.add(note);
        return Optional.of((marker.hasClass("further") ? MARK.run("<w:t>,</w:t>") : "")
                + MARK.run("<w:footnoteReference w:id=\"" + (written + waiting.size()) + "\"/>"));
    }

    void writeWaiting(Story story, Blocks blocks, Frame page) {
        isWriting = true;
        for (Element note : waiting) {
            if (note.childNodeSize() > 1 && note.childNode(note.childNodeSize() - 2) instanceof TextNode end) {
                end.text(end.getWholeText().stripTrailing());
            }
            story.leadWith(MARK.run("<w:footnoteRef/>") + Look.PLAIN.run("<w:t xml:space=\"preserve\"> </w:t>"));
            Frame frame = page.withStyle("FootnoteText");
            frame.keepsSpaces = true;
            frame.direction = "auto";
            story.container(
                    "<w:footnote w:id=\"" + ++written + "\">", () -> blocks.children(note, frame), "</w:footnote>");
        }
        waiting.clear();
        isWriting = false;
    }
}
