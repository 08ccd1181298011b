package org.blocksmith.format.docx.write;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.blocksmith.format.docx.Markup;
import org.blocksmith.tools.Ink;
import org.jsoup.nodes.Element;

/** The formatting of a run of text. It never changes. */
final class Look {
    static final Look PLAIN = new Look(new EnumMap<>(Property.class));

    private static final Set<String> KNOWN_CSS = Set.of(
            "color",
            "background",
            "background-color",
            "font-weight",
            "font-style",
            "text-decoration",
            "text-align",
            "white-space");
    private static final Pattern TRANSLUCENT =
            Pattern.compile("#\\w{4}|#\\w{8}|.*/.*|(rgb|hsl)a?\\(([^,]*,){3}\\s*0?\\.?\\d*(?<!1)\\s*\\)|transparent");

    /** The schema demands this order. */
    enum Property {
        STYLE,
        FONT,
        BOLD,
        ITALIC,
        STRIKE,
        COLOUR,
        POSITION,
        SIZE,
        HIGHLIGHT,
        UNDERLINE,
        SHADING,
        SCRIPT,
        DIRECTION,
        LANGUAGE
    }

    private final EnumMap<Property, String> properties;

    private Look(EnumMap<Property, String> properties) {
        this.properties = properties;
    }

    /** The look with this XML for the property. Empty XML takes the property away. */
    Look with(Property property, String xml) {
        EnumMap<Property, String> changed = new EnumMap<>(properties);
        changed.put(property, xml);
        return new Look(changed);
    }

    Look withStyle(String style) {
        return with(Property.STYLE, "<w:rStyle w:val=\"" + style + "\"/>");
    }

    /** A run has only one style, so code that is a link keeps its style and gets the link's look directly. */
    Look asLink() {
        return properties.containsKey(Property.STYLE) ? coloured("1C66D6").underlined() : withStyle("Hyperlink");
    }

    Look bold() {
        return with(Property.BOLD, "<w:b/><w:bCs/>");
    }

    private Look italic() {
        return with(Property.ITALIC, "<w:i/><w:iCs/>");
    }

    private Look underlined() {
        return with(Property.UNDERLINE, "<w:u w:val=\"single\"/>");
    }

    private Look coloured(String hex) {
        return with(Property.COLOUR, "<w:color w:val=\"" + hex + "\"/>");
    }

    private Look asCode() {
        boolean isLink = properties.getOrDefault(Property.STYLE, "").contains("Hyperlink");
        return isLink ? withStyle("VerbatimChar").asLink() : withStyle("VerbatimChar");
    }

    /** The look of the text within an element. It reports the element's own CSS that Word does not get. */
    Look within(Element element, Source source) {
        Look look = byTag(element);
        if (element.attributesSize() == 0) {
            return look;
        }
        StyleSheet.parse(element.attr("style")).keySet().stream()
                .filter(name -> !KNOWN_CSS.contains(name))
                .forEach(name -> source.report("out.css", name));
        if (element.hasAttr("lang")) {
            look = look.with(Property.LANGUAGE, "<w:lang" + Markup.attribute("w:val", element.attr("lang")) + "/>");
        }
        return look.byCss(source.styles().of(element), element);
    }

    private Look byTag(Element element) {
        return switch (element.normalName()) {
            case "b", "strong", "dt", "legend" -> bold();
            case "i", "em", "cite", "dfn", "var", "address" -> italic();
            case "u", "ins" -> underlined();
            case "s", "strike", "del" -> with(Property.STRIKE, "<w:strike/>");
            case "sub" -> with(Property.SCRIPT, "<w:vertAlign w:val=\"subscript\"/>");
            case "sup" -> with(Property.SCRIPT, "<w:vertAlign w:val=\"superscript\"/>");
            case "small" -> with(Property.SIZE, "<w:sz w:val=\"18\"/><w:szCs w:val=\"18\"/>");
            case "mark" -> with(Property.HIGHLIGHT, "<w:highlight w:val=\"yellow\"/>");
            case "code", "kbd", "samp" -> element.closest("pre") == null ? asCode() : this;
            case "font" -> colour(element.attr("color")).map(this::coloured).orElse(this);
            default -> this;
        };
    }

    private Look byCss(Map<String, String> css, Element element) {
        Look look = colour(css.getOrDefault("color", "")).map(this::coloured).orElse(this);
        Optional<String> ground = colour(css.getOrDefault("background-color", css.getOrDefault("background", "")));
        if (ground.isPresent() && !element.hasClass("cdx-marker")) {
            look = look.with(Property.HIGHLIGHT, "").with(Property.SHADING, shading(ground.get()));
        }
        String weight = css.getOrDefault("font-weight", "");
        if (!weight.isEmpty()) {
            look = weight.matches("bold|bolder|[6-9]00") ? look.bold() : look.with(Property.BOLD, "");
        }
        String slant = css.getOrDefault("font-style", "");
        if (!slant.isEmpty()) {
            look = slant.equals("normal") ? look.with(Property.ITALIC, "") : look.italic();
        }
        String lines = css.getOrDefault("text-decoration", "");
        look = lines.contains("underline") ? look.underlined() : look;
        return lines.contains("line-through") ? look.with(Property.STRIKE, "<w:strike/>") : look;
    }

    /** A CSS colour as six hexadecimal digits. Word has no translucent colours. */
    private static Optional<String> colour(String css) {
        return css.isEmpty() || TRANSLUCENT.matcher(css).matches()
                ? Optional.empty()
                : Ink.ofText(css).map(ink -> String.format("%06X", ink.light()));
    }

    static String shading(String hex) {
        return "<w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"" + hex + "\"/>";
    }

    /** A run with this look around the XML. */
    String run(String content) {
        String own = String.join("", properties.values());
        return "<w:r>" + (own.isEmpty() ? "" : "<w:rPr>" + own + "</w:rPr>") + content + "</w:r>";
    }
}
