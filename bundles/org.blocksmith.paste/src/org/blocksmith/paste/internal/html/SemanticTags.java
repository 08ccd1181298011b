package org.blocksmith.paste.internal.html;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Gives an element the tag that its role, its display or its word-processor style stands for. */
final class SemanticTags {
    private static final Map<String, String> BY_ROLE =
            Map.of("list", "ul", "listitem", "li", "separator", "hr", "blockquote", "blockquote");
    private static final Map<String, String> BY_CLASS =
            Map.of("MsoTitle", "h1", "MsoSubtitle", "h2", "MsoQuote", "blockquote", "MsoIntenseQuote", "blockquote");
    private static final Pattern MONOSPACE =
            Pattern.compile("mono|courier|consolas|menlo|monaco|lucida console|source code|fira code");

    private SemanticTags() {}

    static boolean isMonospace(String fontFamily) {
        return !fontFamily.contains("monotype") && MONOSPACE.matcher(fontFamily).find();
    }

    static void apply(Element body, Styles styles) {
        for (Element element : body.getAllElements()) {
            if (element.nameIs("div") || element.nameIs("p") || element.nameIs("span")) {
                tagFor(element, styles).ifPresent(element::tagName);
            } else if (element.nameIs("menu") || element.nameIs("dir") || element.nameIs("listing")) {
                element.tagName(element.nameIs("listing") ? "pre" : "ul");
            }
            String align = styles.get(element, "text-align");
            if (align.matches("left|center|right|justify") && Dom.isBlock(element)) {
                element.attr("align", align);
            }
            if (styles.get(element, "display").matches("(inline-)?(flex|grid)")) {
                element.children().forEach(part -> part.prependText(" "));
            }
        }
    }

    private static Optional<String> tagFor(Element element, Styles styles) {
        String role = element.attr("role");
        if (role.equals("heading")) {
            return Optional.of("h" + Math.max(1, Math.min(6, Dom.number(element, "aria-level", 2))));
        }
        if (!element.nameIs("span")
                && styles.get(element, "white-space").equals("pre")
                && isMonospace(styles.get(element, "font-family"))) {
            return Optional.of("pre");
        }
        return Optional.ofNullable(BY_ROLE.get(role))
                .filter(tag -> !tag.equals("hr") || !element.hasText())
                .or(() -> Optional.ofNullable(BY_CLASS.get(element.className().replaceFirst("CxSp\\w+$", ""))))
                .or(() ->
                        element.nameIs("span") && styles.get(element, "display").matches("block|list-item|table-row")
                                ? Optional.of("div")
                                : Optional.empty());
    }
}
