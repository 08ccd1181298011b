package org.blocksmith.format.pdf.internal.css;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.blocksmith.format.pdf.internal.font.FontRequest;

/** How one element looks. Elements that look alike share an instance, which never changes. */
public final class Style {
    /** The address of the link that the element lies in. Like the next two, it is inherited as a custom property. */
    public static final String LINK = "--pdf-link";

    static final String LANGUAGE = "--pdf-language";

    /** Is {@code auto} where each paragraph takes its direction from its first letter. */
    public static final String DIRECTION = "--pdf-direction";

    static final Style ROOT = new Style();

    private static final Set<String> INHERITED = Set.of(
            "color",
            "direction",
            "font-family",
            "font-style",
            "font-weight",
            "line-height",
            "list-style-type",
            "text-align",
            "text-indent",
            "text-transform",
            "white-space",
            "caption-side");
    private static final Map<String, String> SIZES = Map.of(
            "xx-small",
            "9px",
            "x-small",
            "10px",
            "small",
            "13px",
            "medium",
            "16px",
            "large",
            "18px",
            "x-large",
            "24px",
            "xx-large",
            "32px",
            "xxx-large",
            "48px",
            "smaller",
            ".83em",
            "larger",
            "1.2em");
    private static final int BLACK = 0xff000000;
    private static final double SMALLEST = 1;
    private static final double LARGEST = 300;

    /** No margin or padding is larger, so that a stray number cannot make thousands of empty pages. */
    private static final double WIDEST_EDGE = 600;

    private final Map<String, String> values = new HashMap<>();
    private final List<String> unsupported;
    private final double fontSize;
    private final double lineHeight;
    private final double opacity;
    private final int color;
    private final boolean underlined;
    private final boolean struck;
    private final FontRequest font;
    private final Decoration decoration;

    private Style() {
        unsupported = List.of();
        fontSize = Values.ROOT_SIZE;
        lineHeight = fontSize;
        opacity = 1;
        color = BLACK;
        underlined = false;
        struck = false;
        font = new FontRequest("", false, false, "");
        decoration = new Decoration(0, 0, List.of());
    }

    /** @param own the single properties that are declared for the element itself */
    Style(Style parent, Map<String, String> own) {
        parent.values.forEach((name, value) -> {
            if (INHERITED.contains(name) || name.startsWith("--")) {
                values.put(name, value);
            }
        });
        own.forEach((name, value) -> {
            if (!value.equals("inherit") && !value.equals("unset")) {
                values.put(name, value);
            } else if (value.equals("inherit") && !name.equals("font-size")) {
                values.put(name, parent.get(name));
            }
        });
        unsupported = own.keySet().stream()
                .filter(name -> !get(name).isEmpty() && !Support.isFollowed(name, get(name)))
                .sorted()
                .map(name -> name + ": " + get(name))
                .toList();
        double size =
                Values.length(SIZES.getOrDefault(get("font-size"), get("font-size")), parent.fontSize, parent.fontSize);
        fontSize = Math.max(SMALLEST, Math.min(LARGEST, Values.or(size, parent.fontSize)));
        double height = size("line-height", fontSize) * (get("line-height").matches("[\\d.]+") ? fontSize : 1);
        lineHeight = Math.max(0, Math.min(2 * LARGEST, Values.or(height, 1.3 * fontSize)));
        opacity = parent.opacity * Math.min(1, Values.or(size("opacity", 1), 1));
        color = own.containsKey("color")
                ? Colors.parse(get("color"), parent.color).orElse(parent.color)
                : parent.color;
        underlined = parent.underlined || get("text-decoration").contains("underline");
        struck = parent.struck || get("text-decoration").contains("line-through");
        font = new FontRequest(
                get("font-family"),
                get("font-weight").matches("bold|bolder|[6-9]\\d\\d"),
                get("font-style").matches("italic|oblique.*"),
                get(LANGUAGE));
        decoration = new Decoration(
                Colors.faded(Colors.parse(get("background-color"), color).orElse(0), opacity),
                // A share of the box is only ever used to make it round, and the painter limits the radius to that.
                Math.max(0, Values.or(size("border-radius", 10_000), 0)),
                Shorthands.SIDES.stream().map(side -> border("border-" + side)).toList());
    }

    private Decoration.Border border(String side) {
        String line = get(side + "-style");
        if (line.isEmpty() || line.equals("none") || line.equals("hidden")) {
            return new Decoration.Border(0, 0, 0);
        }
        return new Decoration.Border(
                Math.max(0, Math.min(WIDEST_EDGE / 10, Values.or(size(side + "-width", 0), 3))),
                Colors.faded(Colors.parse(get(side + "-color"), color).orElse(color), opacity),
                line.equals("dashed") ? 3 : line.equals("dotted") ? 1 : 0);
    }

    /** The value of a single property; empty if it has none. */
    public String get(String name) {
        return values.getOrDefault(name, "");
    }

    public boolean is(String name, String value) {
        return get(name).equals(value);
    }

    /** The property as a length; NaN if it has none, or is a share of a whole that is NaN. */
    public double size(String name, double whole) {
        return Values.length(get(name), fontSize, whole);
    }

    public Sides margin(double width) {
        return sides(side -> Math.max(-WIDEST_EDGE, Values.or(size("margin-" + side, width), 0)));
    }

    /** The padding and the border together. */
    public Sides inset(double width) {
        return sides(side -> Math.max(0, Values.or(size("padding-" + side, width), 0)))
                .plus(decoration.widths());
    }

    private static Sides sides(ToDoubleFunction<String> length) {
        ToDoubleFunction<String> limited = side -> Math.min(WIDEST_EDGE, length.applyAsDouble(side));
        return new Sides(
                limited.applyAsDouble("top"),
                limited.applyAsDouble("right"),
                limited.applyAsDouble("bottom"),
                limited.applyAsDouble("left"));
    }

    /** The declarations of the element that the layout does not follow. */
    public List<String> unsupported() {
        return unsupported;
    }

    public String display() {
        return values.getOrDefault("display", "inline");
    }

    public boolean isRightToLeft() {
        return is("direction", "rtl");
    }

    public boolean floats() {
        return is("float", "left") || is("float", "right");
    }

    public double fontSize() {
        return fontSize;
    }

    public double lineHeight() {
        return lineHeight;
    }

    public int color() {
        return Colors.faded(color, opacity);
    }

    public boolean isUnderlined() {
        return underlined;
    }

    public boolean isStruck() {
        return struck;
    }

    public FontRequest font() {
        return font;
    }

    public Decoration decoration() {
        return decoration;
    }
}
