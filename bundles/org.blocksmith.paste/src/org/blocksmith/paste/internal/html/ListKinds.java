package org.blocksmith.paste.internal.html;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Element;

/** Gives each list the tag and the {@code type} that its CSS stands for, and finds the items that show no marker. */
final class ListKinds {
    private static final Map<String, String> TYPES = Map.of(
            "decimal", "1",
            "decimal-leading-zero", "1",
            "lower-roman", "i",
            "upper-roman", "I",
            "lower-alpha", "a",
            "lower-latin", "a",
            "upper-alpha", "A",
            "upper-latin", "A");
    private static final Set<String> BULLETS = Set.of("disc", "circle", "square", "bullet");

    private ListKinds() {}

    static void apply(Element body, Styles styles) {
        for (Element list : body.select("ul, ol")) {
            Element first = list.firstElementChild();
            String own = first != null && first.nameIs("li") ? style(first, styles) : "";
            String style = own.isEmpty() || own.equals("none") ? style(list, styles) : own;
            if (BULLETS.contains(style)) {
                list.tagName("ul");
            } else if (TYPES.containsKey(style)) {
                list.tagName("ol").attr("type", TYPES.getOrDefault(style, "1"));
            }
        }
    }

    /** Whether the item shows no marker of its own, as one that only wraps a sublist. */
    static boolean isUnmarked(Element item, Styles styles) {
        return style(item, styles).equals("none")
                || styles.get(item, "display").equals("block")
                || item.className().toLowerCase(Locale.ROOT).matches("(?s).*nested-?list-?item.*");
    }

    /** The kind of marker that the element names. In the shorthand, "none" beside a kind is about the marker's picture. */
    private static String style(Element element, Styles styles) {
        List<String> words = List.of((styles.get(element, "list-style-type") + " "
                        + element.attr("data-list").toLowerCase(Locale.ROOT))
                .split("\\s+"));
        return words.stream()
                .filter(word -> TYPES.containsKey(word) || BULLETS.contains(word))
                .findFirst()
                .orElse(words.contains("none") ? "none" : "");
    }
}
