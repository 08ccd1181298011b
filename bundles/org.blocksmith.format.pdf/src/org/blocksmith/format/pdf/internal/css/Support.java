package org.blocksmith.format.pdf.internal.css;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Says which of CSS the layout follows, so that all the rest can be reported. */
final class Support {
    /** These are followed whatever their value is, or mean nothing on paper, where nothing scrolls and nothing may be cut off. */
    private static final Pattern ALWAYS =
            Pattern.compile("--.*|font-(family|weight|style|size|display|kerning)|line-height|direction|white-space"
                    + "|text-(align|decoration.*|overflow|wrap|rendering|underline-offset)|vertical-align|opacity|clear|caption-side|box-sizing|aspect-ratio|break-.*"
                    + "|flex-(grow|shrink|basis|wrap)|overflow.*|word-(break|wrap)|hyphens|cursor|user-select|color-scheme|accent-color|unicode-bidi"
                    + "|table-layout|border-(collapse|spacing)|empty-cells|tab-size|list-style-position");

    private static final Pattern LENGTH = Pattern.compile(
            "(margin|padding)-[a-z]+|border-[a-z]+-width|border-radius|(min-|max-)?(width|height)|(row|column)-gap|text-indent");
    private static final Pattern COLOR = Pattern.compile("(background-|border-[a-z]+-)?color");
    private static final Pattern NO_EFFECT = Pattern.compile("none|normal|auto|static|initial|0");
    private static final Map<String, String> KEYWORDS = Map.ofEntries(
            Map.entry(
                    "display",
                    "block|inline|inline-(block|flex|grid)|list-item|flow-root|flex|grid|table|contents|table-(cell|row|.*-group|caption|column)"),
            Map.entry("float", "left|right"),
            Map.entry("position", "relative"),
            Map.entry("visibility", "visible"),
            Map.entry("object-fit", "contain|cover|fill"),
            Map.entry("text-transform", "uppercase|lowercase"),
            Map.entry("flex-direction", "row|column"),
            Map.entry("align-items", "center|stretch|baseline|(flex-)?(start|end)"),
            Map.entry("justify-content", "center|space-between|(flex-)?(start|end)"),
            Map.entry("grid-column", "1\\s*/\\s*-1|span \\d{1,2}"),
            Map.entry("grid-template-columns", "[^\\[]*"),
            Map.entry("content", "\"[^\"]*\"|'[^']*'"),
            Map.entry(
                    "list-style-type",
                    "disc|circle|square|decimal|(lower|upper)-(alpha|latin|roman)|\"[^\"]*\"|'[^']*'"));

    private Support() {}

    static boolean isFollowed(String name, String value) {
        if (ALWAYS.matcher(name).matches() || NO_EFFECT.matcher(value).matches()) {
            return true;
        } else if (LENGTH.matcher(name).matches()) {
            return Values.isLength(value) || value.equals("fit-content");
        } else if (COLOR.matcher(name).matches()) {
            return Colors.parse(value, 0).isPresent();
        } else if (name.matches("border-[a-z]+-style")) {
            return value.matches("solid|dashed|dotted|hidden");
        }
        return Optional.ofNullable(KEYWORDS.get(name)).filter(value::matches).isPresent();
    }
}
