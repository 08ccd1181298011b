package org.blocksmith.format.docx.write;

import java.util.Optional;

/** Writes the properties of a paragraph in the order of the schema, and leaves out those that its style has. */
final class ParagraphProperties {
    private ParagraphProperties() {}

    /** @param before the twips of space above, or 0 for those of the style */
    static String of(Frame frame, Optional<Story.Marker> marker, boolean rightToLeft, int before) {
        StringBuilder xml = new StringBuilder();
        if (!frame.style.equals("Normal")) {
            xml.append("<w:pStyle w:val=\"" + frame.style + "\"/>");
        }
        if (frame.keepsWithNext) {
            xml.append("<w:keepNext/>");
        }
        marker.ifPresent(item -> xml.append("<w:numPr><w:ilvl w:val=\"" + item.level() + "\"/><w:numId w:val=\""
                + item.numbering() + "\"/></w:numPr>"));
        Optional<Box> styled = frame.box.filter(box -> box.style().equals(frame.style)
                || box == Box.QUOTE && frame.style.equals("QuoteSource")
                || box == Box.PANEL && frame.style.equals("BoxTitle"));
        if ((styled.isEmpty() || rightToLeft) && frame.box.isPresent()) {
            xml.append(frame.box.get().properties(rightToLeft));
        } else if (frame.box.isEmpty() && frame.style.startsWith("Quote")) {
            xml.append("<w:pBdr><w:left w:val=\"nil\"/></w:pBdr>");
        }
        if (rightToLeft) {
            xml.append("<w:bidi/>");
        }
        if (frame.box.isPresent() && frame.style.equals("Caption")) {
            xml.append("<w:spacing w:before=\"0\" w:after=\"80\"/>");
        } else if (before > 0) {
            xml.append("<w:spacing w:before=\"" + before + "\"/>");
        }
        xml.append(indent(frame, marker, styled)).append(alignment(frame.align, rightToLeft));
        return xml.isEmpty() ? "" : "<w:pPr>" + xml + "</w:pPr>";
    }

    private static String indent(Frame frame, Optional<Story.Marker> marker, Optional<Box> styled) {
        String sides = "<w:ind w:left=\"" + frame.start + "\" w:right=\"" + frame.end + "\"";
        if (marker.isPresent()) {
            boolean isUsual = frame.start == Numbering.indent(marker.get().level()) && frame.end == 0;
            int hanging = Numbering.STEP + frame.start - marker.get().indent();
            return isUsual ? "" : sides + " w:hanging=\"" + hanging + "\"/>";
        }
        boolean isUsual = frame.start == styled.map(Box::startInset).orElse(0)
                && frame.end == styled.map(Box::endInset).orElse(0);
        return isUsual ? "" : sides + "/>";
    }

    /** In a paragraph from right to left, Word's "left" is the side where the lines start. */
    private static String alignment(String css, boolean rightToLeft) {
        String side = switch (css) {
            case "center" -> "center";
            case "justify" -> "both";
            case "left" -> rightToLeft ? "right" : "left";
            case "right" -> rightToLeft ? "left" : "right";
            case "end" -> "right";
            default -> "";
        };
        return side.isEmpty() ? "" : "<w:jc w:val=\"" + side + "\"/>";
    }
}
