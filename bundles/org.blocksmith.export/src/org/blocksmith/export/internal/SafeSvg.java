package org.blocksmith.export.internal;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.internal.DataAddress;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/**
 * Writes a drawing as the source of an image. A browser runs no script and makes no request for an SVG that it shows as an image. The
 * drawing is still reduced to shapes and text, since a reader may open it on its own, and other programs may be less careful.
 */
final class SafeSvg {
    private static final String SVG = "http://www.w3.org/2000/svg";

    /** The names are case-sensitive in SVG, but an HTML parser may have put them in lower case. */
    private static final Map<String, String> ELEMENTS =
            byLowerCase("svg g defs symbol use path rect circle ellipse line polyline polygon text tspan"
                    + " textPath title desc image linearGradient radialGradient stop clipPath mask pattern marker switch style filter feBlend feColorMatrix"
                    + " feComposite feDropShadow feFlood feGaussianBlur feMerge feMergeNode feOffset");

    private static final Map<String, String> CAMEL_CASE =
            byLowerCase("viewBox preserveAspectRatio gradientUnits gradientTransform spreadMethod"
                    + " patternUnits patternContentUnits patternTransform clipPathUnits maskUnits maskContentUnits markerWidth markerHeight markerUnits refX"
                    + " refY textLength lengthAdjust startOffset pathLength stdDeviation filterUnits primitiveUnits");
    private static final int DEPTH = 100;

    private final Consumer<String> removed;
    private final SafeCss css;

    private SafeSvg(Consumer<String> removed) {
        this.removed = removed;
        css = new SafeCss(true, what -> removed.accept("<svg> style: " + what));
    }

    private static Map<String, String> byLowerCase(String names) {
        return Stream.of(names.split(" "))
                .collect(Collectors.toMap(name -> name.toLowerCase(Locale.ROOT), name -> name));
    }

    /** The {@code data:} address of the drawing. The consumer is told of all that is left out. */
    static String address(Element svg, Consumer<String> removed) {
        StringBuilder out = new StringBuilder();
        new SafeSvg(removed).write(svg, 0, out);
        return "data:image/svg+xml;base64,"
                + Base64.getEncoder().encodeToString(out.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** The same for a drawing that is already in such an address. The result is empty if that holds no drawing. */
    static Optional<String> address(String dataAddress, Consumer<String> removed) {
        try {
            String xml = new String(DataAddress.decode(dataAddress), StandardCharsets.UTF_8);
            return Parser.xmlParser().parseInput(xml, "").children().stream()
                    .filter(root -> root.nameIs("svg"))
                    .findFirst()
                    .map(svg -> address(svg, removed));
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    private void write(Element element, int depth, StringBuilder out) {
        String name = element.nameIs("a") ? "g" : ELEMENTS.get(element.normalName());
        if (name == null || depth > DEPTH) {
            // Drawing programs keep their own data in these, and none of it is seen.
            if (!element.nameIs("metadata") && !element.normalName().contains(":")) {
                removed.accept("<" + element.normalName() + ">");
            }
            return;
        }
        out.append('<').append(name).append(depth == 0 ? " xmlns=\"" + SVG + "\"" : "");
        Map<String, String> attributes = new LinkedHashMap<>();
        element.attributes().forEach(attribute -> keep(name, attribute, attributes));
        attributes.forEach((key, value) ->
                out.append(' ').append(key).append("=\"").append(escape(value)).append('"'));
        out.append('>');
        if (name.equals("style")) {
            out.append(escape(css.sheet(element.data().isEmpty() ? element.wholeText() : element.data())));
        } else {
            for (Node child : element.childNodes()) {
                if (child instanceof Element inner) {
                    write(inner, depth + 1, out);
                } else if (child instanceof TextNode text) {
                    out.append(escape(text.getWholeText()));
                }
            }
        }
        out.append("</").append(name).append('>');
    }

    private void keep(String element, Attribute attribute, Map<String, String> kept) {
        String key = attribute.getKey().toLowerCase(Locale.ROOT).replaceFirst("^xlink:href$", "href");
        String value = attribute.getValue();
        if (key.equals("xmlns") || key.contains(":") && !key.equals("xml:space")) {
            return;
        }
        boolean safe = key.equals("href")
                ? element.equals("image") ? Addresses.isInlineImage(value) : value.startsWith("#")
                : key.equals("style")
                        || key.startsWith("aria-")
                        || key.startsWith("data-")
                        || !key.startsWith("on") && css.isSafeValue(value);
        if (safe && key.matches("[a-z][a-z0-9-]*|xml:space")) {
            kept.put(CAMEL_CASE.getOrDefault(key, key), key.equals("style") ? css.attribute(value) : value);
        } else {
            removed.accept("<" + element + " " + key + ">");
        }
    }

    private static String escape(String text) {
        return text.replaceAll("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f]", "")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
