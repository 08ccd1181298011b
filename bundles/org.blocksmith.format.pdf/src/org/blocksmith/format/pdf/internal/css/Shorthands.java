package org.blocksmith.format.pdf.internal.css;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** Turns each declaration into the single properties that the layout reads, with left and right in place of start and end. */
final class Shorthands {
    static final List<String> SIDES = List.of("top", "right", "bottom", "left");

    private static final Pattern BOX = Pattern.compile(
            "(margin|padding|border)(?:-(top|right|bottom|left|inline|block)(?:-(start|end))?)?(?:-(width|style|color))?");
    private static final Pattern LINE_STYLE =
            Pattern.compile("none|hidden|solid|dashed|dotted|double|groove|ridge|inset|outset");
    private static final Map<String, String> LINE_WIDTHS = Map.of("thin", "1px", "medium", "3px", "thick", "5px");
    private static final Map<String, String> SYNONYMS = Map.of(
            "page-break-before",
            "break-before",
            "page-break-after",
            "break-after",
            "page-break-inside",
            "break-inside",
            "text-decoration-line",
            "text-decoration",
            "list-style",
            "list-style-type",
            "background",
            "background-color");

    private Shorthands() {}

    static void expand(String name, String value, boolean rightToLeft, BiConsumer<String, String> out) {
        List<String> words = Values.split(value, ' ');
        Matcher box = BOX.matcher(name);
        if (words.isEmpty()) {
            return;
        } else if (box.matches()) {
            List<String> sides = sides(box.group(2), box.group(3), rightToLeft);
            boolean wholeLine = box.group(1).equals("border") && box.group(4) == null;
            for (int i = 0; i < sides.size(); i++) {
                String property = box.group(1) + "-" + sides.get(i);
                // Of four values, a missing one is that of the opposite side.
                String word = words.get(i < words.size() ? i : i == 3 && words.size() > 1 ? 1 : 0);
                if (wholeLine) {
                    line(property, words, out);
                } else {
                    out.accept(
                            box.group(4) == null ? property : property + "-" + box.group(4),
                            LINE_WIDTHS.getOrDefault(word, word));
                }
            }
            return;
        }
        switch (name) {
            case "font" -> font(words, out);
            case "gap", "grid-gap" -> {
                out.accept("row-gap", words.get(0));
                out.accept("column-gap", words.get(words.size() - 1));
            }
            case "flex" -> {
                out.accept(
                        "flex-grow",
                        words.get(0).equals("auto") ? "1" : words.get(0).equals("none") ? "0" : words.get(0));
                String last = words.get(words.size() - 1);
                out.accept("flex-basis", last.matches("[\\d.]+") ? "0" : last.equals("none") ? "auto" : last);
            }
            case "border-radius" -> out.accept(name, words.get(0));
            case "text-align", "float" ->
                out.accept(
                        name,
                        switch (value) {
                            case "inline-start" -> rightToLeft ? "right" : "left";
                            case "inline-end" -> rightToLeft ? "left" : "right";
                            default -> value;
                        });
            default ->
                out.accept(
                        SYNONYMS.getOrDefault(name, name),
                        name.equals("background") && value.equals("none") ? "transparent" : value);
        }
    }

    private static List<String> sides(@Nullable String axis, @Nullable String end, boolean rightToLeft) {
        if (axis == null) {
            return SIDES;
        }
        List<String> both = switch (axis) {
            case "block" -> List.of("top", "bottom");
            case "inline" -> rightToLeft ? List.of("right", "left") : List.of("left", "right");
            default -> List.of(axis);
        };
        return end == null ? both : List.of(both.get(end.equals("start") ? 0 : both.size() - 1));
    }

    private static void line(String side, List<String> words, BiConsumer<String, String> out) {
        out.accept(side + "-width", "3px");
        out.accept(side + "-style", "none");
        out.accept(side + "-color", "currentcolor");
        for (String word : words) {
            String width = LINE_WIDTHS.getOrDefault(word, word);
            out.accept(
                    side
                            + (Values.isLength(width)
                                    ? "-width"
                                    : LINE_STYLE.matcher(word).matches() ? "-style" : "-color"),
                    width);
        }
    }

    private static void font(List<String> words, BiConsumer<String, String> out) {
        if (words.equals(List.of("inherit"))) {
            List.of("font-style", "font-weight", "font-size", "font-family")
                    .forEach(name -> out.accept(name, "inherit"));
            return;
        }
        out.accept("font-style", "normal");
        out.accept("font-weight", "normal");
        for (int i = 0; i < words.size(); i++) {
            String[] size = words.get(i).split("/", 2);
            if (words.get(i).matches("bold|bolder|[1-9]00")) {
                out.accept("font-weight", words.get(i));
            } else if (words.get(i).matches("italic|oblique")) {
                out.accept("font-style", "italic");
            } else if (Values.isLength(size[0])) {
                out.accept("font-size", size[0]);
                out.accept("line-height", size.length > 1 ? size[1] : "normal");
                out.accept("font-family", String.join(" ", words.subList(i + 1, words.size())));
                return;
            }
        }
    }
}
