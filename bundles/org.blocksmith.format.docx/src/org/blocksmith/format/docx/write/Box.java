package org.blocksmith.format.docx.write;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/**
 * The borders and shading around a run of paragraphs. Each has a paragraph style. A paragraph with another style, such
 * as a heading in a quote, gets them directly.
 */
enum Box {
    QUOTE("Quote", "", "C4C9D2"),
    CODE("Source Code", "F5F6F8", "F5F6F8"),
    PANEL("Box", "F5F6F8", "F5F6F8"),
    CALLOUT("Callout", "F5F6F8", "F5F6F8"),
    PRIMARY("Alert Primary", "EBEDFD", "C5C9FA"),
    SECONDARY("Alert Secondary", "F0F1F2", "D3D5DA"),
    INFO("Alert Info", "E2F3FA", "ABDCF1"),
    SUCCESS("Alert Success", "E4F5EB", "B2E1C5"),
    WARNING("Alert Warning", "FDF4E3", "F8E0AD"),
    DANGER("Alert Danger", "FCE8E8", "F6BBBB"),
    LIGHT("Alert Light", "FDFDFD", "D3D5DA"),
    DARK("Alert Dark", "D6D6D6", "B4B6BA");

    private final String styleName;
    private final String fill;
    private final String line;

    Box(String styleName, String fill, String line) {
        this.styleName = styleName;
        this.fill = fill;
        this.line = line;
    }

    /** The box that the HTML export shows around the element. */
    static Optional<Box> around(Element element) {
        if (element.nameIs("blockquote")) {
            return element.hasClass("center") ? Optional.empty() : Optional.of(QUOTE);
        } else if (element.nameIs("pre")) {
            return Optional.of(CODE);
        } else if (element.hasClass("variant-call-out")) {
            return Optional.of(CALLOUT);
        } else if (element.hasClass("alert")) {
            return Stream.of(values())
                    .filter(box -> element.hasClass("alert-" + box.name().toLowerCase(Locale.ROOT)))
                    .findFirst()
                    .or(() -> Optional.of(SECONDARY));
        }
        return element.nameIs("aside") || element.nameIs("fieldset") || element.hasClass("card")
                ? Optional.of(PANEL)
                : Optional.empty();
    }

    String style() {
        return styleName.replace(" ", "");
    }

    /** Word draws a border outside the text, so the text moves in by this many twips at its start. */
    int startInset() {
        return this == QUOTE ? 260 : 180;
    }

    int endInset() {
        return this == QUOTE ? 0 : 180;
    }

    /** The border and shading of a paragraph. */
    String properties(boolean rightToLeft) {
        if (this == QUOTE) {
            return "<w:pBdr>"
                    + (rightToLeft ? "<w:left w:val=\"nil\"/>" + border("right", 18, 10) : border("left", 18, 10))
                    + "</w:pBdr>";
        }
        return "<w:pBdr>" + border("top", 4, 6) + border("left", 4, 8) + border("bottom", 4, 6) + border("right", 4, 8)
                + "</w:pBdr>" + Look.shading(fill);
    }

    private String border(String side, int eighthsOfPoint, int points) {
        return "<w:" + side + " w:val=\"single\" w:sz=\"" + eighthsOfPoint + "\" w:space=\"" + points + "\" w:color=\""
                + line + "\"/>";
    }

    /** The definitions of all their styles. */
    static String styles() {
        return Stream.of(values()).map(Box::definition).collect(Collectors.joining());
    }

    private String definition() {
        String code = "<w:rPr><w:rFonts w:ascii=\"Courier New\" w:hAnsi=\"Courier New\" w:cs=\"Courier New\"/>"
                + "<w:noProof/><w:sz w:val=\"18\"/><w:szCs w:val=\"18\"/></w:rPr>";
        return "<w:style w:type=\"paragraph\"" + (this == QUOTE ? "" : " w:customStyle=\"1\"") + " w:styleId=\""
                + style()
                + "\"><w:name w:val=\"" + styleName + "\"/><w:basedOn w:val=\"Normal\"/><w:qFormat/><w:pPr>"
                + properties(false) + "<w:spacing w:after=\"80\""
                + (this == CODE ? " w:line=\"264\" w:lineRule=\"auto\"" : "")
                + "/><w:ind w:left=\"" + startInset() + "\" w:right=\"" + endInset() + "\"/></w:pPr>"
                + (this == CODE ? code : "") + "</w:style>";
    }
}
