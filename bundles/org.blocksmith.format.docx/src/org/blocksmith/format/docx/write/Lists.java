package org.blocksmith.format.docx.write;

import org.blocksmith.format.docx.Counter;
import org.jsoup.nodes.Element;

/** Writes lists as numbered paragraphs. The items of a checklist get a box that can be clicked in Word. */
final class Lists {
    /** Word does not count beyond this. */
    private static final int HIGHEST = 32767;

    private static final String SYMBOLS = "Segoe UI Symbol";

    private final Source source;
    private final Story story;
    private final Numbering numbering;
    private final Blocks.Content content;

    Lists(Source source, Story story, Numbering numbering, Blocks.Content content) {
        this.source = source;
        this.story = story;
        this.numbering = numbering;
        this.content = content;
    }

    void write(Element list, Frame around) {
        if (around.listDepth >= Numbering.LEVELS) {
            source.report("out.listDepth", Numbering.LEVELS);
        }
        if (list.hasAttr("reversed")) {
            source.report("out.reversed");
        }
        int level = Math.min(around.listDepth, Numbering.LEVELS - 1);
        Frame frame = around.withStyle(around.style.matches("Table.*|FootnoteText") ? around.style : "ListParagraph");
        frame.listDepth++;
        frame.indent(around.listDepth < Numbering.LEVELS ? Numbering.STEP : 0);
        Counter counter = Counter.inHtml(list.attr("type"));
        int id = list.nameIs("ol") ? numbering.begin(counter, level, number(list.attr("start"))) : Numbering.BULLETS;
        for (Element item : list.children()) {
            if (list.nameIs("ol") && item.hasAttr("value")) {
                id = numbering.begin(counter, level, number(item.attr("value")));
            }
            if (item.nameIs("ul") || item.nameIs("ol")) {
                write(item, frame);
            } else {
                item(item, new Story.Marker(id, level, frame.start), frame);
            }
        }
        if (around.listDepth == 0) {
            story.endList();
        }
    }

    private void item(Element item, Story.Marker marker, Frame frame) {
        if (item.firstChild() instanceof Element box && box.nameIs("input")) {
            box.remove();
            story.mark(new Story.Marker(Numbering.CHECKLIST, marker.level(), marker.indent()));
            story.leadWith(checkBox(box.hasAttr("checked")) + Look.PLAIN.run("<w:tab/>"));
        } else {
            story.mark(marker);
        }
        content.write(item, frame);
        if (story.awaitsItem()) {
            story.paragraph(frame, false, "");
        }
    }

    private int number(String attribute) {
        if (!attribute.matches("-?\\d+")) {
            return 1;
        }
        double wanted = Double.parseDouble(attribute);
        int possible = (int) Math.max(0, Math.min(HIGHEST, wanted));
        if (possible != wanted) {
            source.report("out.listStart", attribute, possible);
        }
        return possible;
    }

    static String checkBox(boolean checked) {
        String font =
                "<w:rFonts w:ascii=\"" + SYMBOLS + "\" w:eastAsia=\"" + SYMBOLS + "\" w:hAnsi=\"" + SYMBOLS + "\"/>";
        return "<w:sdt><w:sdtPr><w14:checkbox><w14:checked w14:val=\"" + (checked ? 1 : 0)
                + "\"/><w14:checkedState w14:val=\"2612\" w14:font=\"" + SYMBOLS
                + "\"/><w14:uncheckedState w14:val=\"2610\" w14:font=\"" + SYMBOLS
                + "\"/></w14:checkbox></w:sdtPr><w:sdtContent>"
                + Look.PLAIN.with(Look.Property.FONT, font).run(checked ? "<w:t>☒</w:t>" : "<w:t>☐</w:t>")
                + "</w:sdtContent></w:sdt>";
    }
}
