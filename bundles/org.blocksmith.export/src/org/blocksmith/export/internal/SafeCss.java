package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Keeps the part of CSS that can only change how things look. A style can reach the network only through a function such as {@code url()} or
 * through an at-rule, so both must be known as harmless. Escapes could hide either, and are refused.
 */
final class SafeCss {
    private static final Pattern PROPERTY =
            Pattern.compile("--[\\w-]+|(accent-color|align|aspect-ratio|background|border|bottom|box|break|caption-side"
                    + "|clear|clip|color|column|columns|content|counter|cursor|direction|display|empty-cells|fill|filter|flex|float|font|gap|grid|height"
                    + "|hyphens|inset|justify|left|letter-spacing|line|list-style|margin|math|max|min|object|opacity|order|outline|overflow|padding"
                    + "|page-break|paint-order|place|position|quotes|right|rotate|row-gap|scale|shape-rendering|stop|stroke|tab-size|table-layout|text|top|transform|translate"
                    + "|unicode-bidi|user-select|vertical-align|visibility|white-space|width|word|writing-mode|marker|mask|dominant-baseline|vector-effect"
                    + "|-webkit-text-fill-color)(-[a-z]+){0,4}");
    private static final Pattern CALL = Pattern.compile("([\\w-]*+)\\(");
    private static final Pattern HARMLESS_FUNCTION =
            Pattern.compile("|rgba?|hsla?|hwb|(ok)?(lab|lch)|color|color-mix|light-dark|calc|min|max|clamp|var"
                    + "|(repeating-)?(linear|radial|conic)-gradient|repeat|minmax|fit-content|counters?|(translate|scale|rotate|skew)[xy]?|matrix"
                    + "|invert|grayscale|brightness|contrast|saturate|hue-rotate|blur|drop-shadow|opacity|sepia");
    private static final Pattern LOCAL_REFERENCE = Pattern.compile("url\\(\\s*+(['\"]?)#[\\w.:-]++\\1\\s*+\\)");
    private static final Pattern SELECTOR = Pattern.compile("[\\w\\s.#>+~*:,()\\[\\]=\"'^$|&-]+");
    private static final Pattern MEDIA = Pattern.compile("@media [\\w\\s():,./-]+");
    private static final int NESTED_MEDIA = 3;

    private final boolean inDrawing;
    private final Consumer<String> removed;

    /**
     * @param inDrawing whether the CSS is part of an SVG image, where it may refer to other parts of that image
     * @param removed is told of each declaration or rule that is left out
     */
    SafeCss(boolean inDrawing, Consumer<String> removed) {
        this.inDrawing = inDrawing;
        this.removed = removed;
    }

    /** The value of a {@code style} attribute. If all of it is safe, it is returned as it is. */
    String attribute(String style) {
        return declarations(style, false);
    }

    private String declarations(String block, boolean inSheet) {
        List<String> kept = new ArrayList<>();
        boolean whole = true;
        for (String declaration : block.split(";")) {
            int colon = declaration.indexOf(':');
            String name = declaration.substring(0, Math.max(0, colon)).strip().toLowerCase(Locale.ROOT);
            String value = declaration.substring(colon + 1).strip();
            // What stands apart from the flow could lie over the page that the export is put into.
            boolean staysInPlace =
                    !name.equals("position") || value.matches(inSheet ? "static|relative|absolute" : "static|relative");
            if (PROPERTY.matcher(name).matches() && staysInPlace && isSafeValue(value)) {
                kept.add(declaration.strip());
            } else if (!declaration.isBlank()) {
                removed.accept(name.isEmpty() ? value : name);
                whole = false;
            }
        }
        return whole ? block : String.join("; ", kept);
    }

    /** Whether a value calls only harmless functions, and closes every string and bracket that it opens. */
    boolean isSafeValue(String value) {
        String lower = value.toLowerCase(Locale.ROOT);
        String checked = inDrawing ? LOCAL_REFERENCE.matcher(lower).replaceAll("") : lower;
        return checked.chars().noneMatch(c -> "\\<@{}".indexOf(c) >= 0)
                && !checked.contains("/*")
                && isBalanced(checked)
                && CALL.matcher(checked)
                        .results()
                        .allMatch(
                                call -> HARMLESS_FUNCTION.matcher(call.group(1)).matches());
    }

    private static boolean isBalanced(String text) {
        int depth = 0;
        char quote = 0;
        for (char c : text.toCharArray()) {
            if (quote != 0 && (c == '\n' || c == '\r' || c == '\f')) {
                return false;
            } else if (c == quote || quote == 0 && (c == '"' || c == '\'')) {
                quote = quote == 0 ? c : 0;
            } else if (quote == 0) {
                depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            }
        }
        return depth == 0 && quote == 0;
    }

    /** A style sheet, with a rule on each line. */
    String sheet(String css) {
        StringBuilder plain = new StringBuilder();
        int at = 0;
        for (int open = css.indexOf("/*"); open >= 0; open = css.indexOf("/*", at)) {
            plain.append(css, at, open).append(' ');
            at = css.indexOf("*/", open + 2) < 0 ? css.length() : css.indexOf("*/", open + 2) + 2;
        }
        return rules(plain.append(css, at, css.length()).toString(), 0);
    }

    private String rules(String css, int nesting) {
        StringBuilder out = new StringBuilder();
        int depth = 0;
        int start = 0;
        int open = 0;
        for (int i = 0; i < css.length(); i++) {
            char c = css.charAt(i);
            if (c == '{' && depth++ == 0) {
                open = i;
            } else if (c == '}' && depth > 0 && --depth == 0) {
                out.append(rule(css.substring(start, open).strip(), css.substring(open + 1, i), nesting));
                start = i + 1;
            } else if (c == ';' && depth == 0) {
                reportUnlessBlank(css.substring(start, i));
                start = i + 1;
            }
        }
        reportUnlessBlank(css.substring(start));
        return out.toString();
    }

    private String rule(String head, String body, int nesting) {
        if (MEDIA.matcher(head).matches() && isBalanced(head) && nesting < NESTED_MEDIA) {
            return head + " {\n" + rules(body, nesting + 1) + "}\n";
        }
        if (SELECTOR.matcher(head).matches() && isBalanced(head)) {
            return head + " { " + declarations(body, true).strip() + " }\n";
        }
        reportUnlessBlank(head + " {}");
        return "";
    }

    private void reportUnlessBlank(String rule) {
        if (!rule.isBlank()) {
            removed.accept(rule.strip().split("[\\s{]", 2)[0]);
        }
    }
}
