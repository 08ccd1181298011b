package org.blocksmith.format.pdf.internal.css;

import com.github.weisj.jsvg.parser.LoaderContext;
import java.awt.Color;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and mixes colours. A colour is an int with alpha, red, green and blue, so 0 is transparent. */
public final class Colors {
    private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})");
    private static final Pattern FUNCTION = Pattern.compile("(rgb|hsl|light-dark)a?\\((.{1,200})\\)");

    private Colors() {}

    /** @param current what {@code currentcolor} stands for */
    static OptionalInt parse(String text, int current) {
        Matcher function = FUNCTION.matcher(text);
        if (text.equals("transparent") || text.equals("currentcolor")) {
            return OptionalInt.of(text.equals("transparent") ? 0 : current);
        } else if (HEX.matcher(text).matches()) {
            String digits =
                    text.length() > 5 ? text.substring(1) : text.substring(1).replaceAll(".", "$0$0");
            return OptionalInt.of(
                    Integer.rotateRight(Integer.parseUnsignedInt((digits + "ff").substring(0, 8), 16), 8));
        } else if (function.matches()) {
            return function.group(1).equals("light-dark")
                    ? parse(Values.split(function.group(2) + ",none", ',').get(0), current)
                    : mix(
                            function.group(1).equals("hsl"),
                            Values.split(function.group(2).replaceAll("[,/]|deg", " "), ' '));
        }
        // The SVG library knows the names of colours, which are the same as in CSS.
        Color named = text.matches("[a-z]{3,}")
                ? LoaderContext.createDefault().paintParser().parseColor(text)
                : null;
        return named == null ? OptionalInt.empty() : OptionalInt.of(named.getRGB());
    }

    private static OptionalInt mix(boolean byHue, List<String> parts) {
        if (parts.size() < 3 || !parts.stream().allMatch(Values::isLength)) {
            return OptionalInt.empty();
        }
        int color = channel(parts.size() > 3 ? Values.length(parts.get(3), 0, 1) : 1);
        for (int i = 0; i < 3; i++) {
            color = color << 8 | channel(byHue ? fromHue(parts, i) : Values.length(parts.get(i), 0, 255) / 255);
        }
        return OptionalInt.of(color);
    }

    /** Red, green or blue of a hue, a saturation and a lightness. */
    private static double fromHue(List<String> parts, int channel) {
        double lightness = Values.length(parts.get(2), 0, 100) / 100;
        double reach = Values.length(parts.get(1), 0, 100) / 100 * Math.min(lightness, 1 - lightness);
        double hour = ((Values.length(parts.get(0), 0, 360) / 30 + 8 * channel) % 12 + 12) % 12;
        return lightness - reach * Math.max(-1, Math.min(1, Math.min(hour - 3, 9 - hour)));
    }

    private static int channel(double share) {
        return (int) Math.round(255 * Math.max(0, Math.min(1, share)));
    }

    public static int faded(int color, double opacity) {
        return channel((color >>> 24) / 255.0 * opacity) << 24 | color & 0xffffff;
    }

    /** The opaque colour that this one gives on white paper. Lines that overlap need it, or they would be darker there. */
    public static int onPaper(int color) {
        double alpha = (color >>> 24) / 255.0;
        int mixed = 0xff;
        for (int shift = 16; shift >= 0; shift -= 8) {
            mixed = mixed << 8 | channel(1 - alpha + alpha * (color >> shift & 0xff) / 255);
        }
        return mixed;
    }
}
