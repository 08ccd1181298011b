package org.blocksmith.format.pdf.internal.css;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the values of CSS properties. */
public final class Values {
    /** The size of the document's ordinary text. */
    public static final double ROOT_SIZE = 16;

    private static final Pattern LENGTH = Pattern.compile("([+-]?(?:\\d{1,9}\\.?\\d{0,20}|\\.\\d{1,20}))([a-z%]*)");
    private static final Pattern FUNCTION = Pattern.compile("(calc|min|max|clamp|)\\((.{1,200})\\)");

    private Values() {}

    /** Splits at the separator where it is outside brackets and quotes, and drops empty parts. */
    public static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        char quote = 0;
        for (int i = 0; i <= text.length(); i++) {
            char c = i < text.length() ? text.charAt(i) : separator;
            if (i == text.length() || quote == 0 && depth == 0 && (c == separator || separator == ' ' && c < ' ')) {
                String part = text.substring(start, i).strip();
                if (!part.isEmpty()) {
                    parts.add(part);
                }
                start = i + 1;
            } else if (quote == 0 ? c == '"' || c == '\'' : c == quote) {
                quote = quote == 0 ? c : 0;
            } else if (quote == 0) {
                depth += c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
            }
        }
        return parts;
    }

    /**
     * A length in pixels, or a plain number. For anything else, such as {@code auto}, the result is NaN.
     *
     * @param whole what 100% stands for
     */
    public static double length(String text, double fontSize, double whole) {
        if (text.isEmpty()) {
            return Double.NaN;
        }
        Matcher plain = LENGTH.matcher(text);
        if (plain.matches()) {
            return Double.parseDouble(plain.group(1))
                    * switch (plain.group(2)) {
                        case "", "px" -> 1;
                        case "em" -> fontSize;
                        case "rem" -> ROOT_SIZE;
                        case "ex", "ch" -> fontSize * 0.55;
                        case "%", "vw" -> whole / 100;
                        case "pt" -> 96.0 / 72;
                        case "pc" -> 16;
                        case "in" -> 96;
                        case "cm" -> 96 / 2.54;
                        case "mm" -> 96 / 25.4;
                        default -> Double.NaN;
                    };
        }
        Matcher function = FUNCTION.matcher(text);
        if (!function.matches()) {
            return Double.NaN;
        }
        double[] all = split(function.group(2), ',').stream()
                .mapToDouble(sum -> sum(sum, fontSize, whole))
                .sorted()
                .toArray();
        return all.length == 0
                ? Double.NaN
                : all[
                        function.group(1).equals("max")
                                ? all.length - 1
                                : function.group(1).equals("clamp") ? all.length / 2 : 0];
    }

    private static double sum(String text, double fontSize, double whole) {
        List<String> words = split(text.replace("*", " * ").replace("/", " / "), ' ');
        double total = 0;
        double product = length(words.get(0), fontSize, whole);
        for (int i = 1; i + 1 < words.size(); i += 2) {
            double next = length(words.get(i + 1), fontSize, whole);
            switch (words.get(i)) {
                case "*" -> product *= next;
                case "/" -> product /= next;
                default -> {
                    total += product;
                    product = words.get(i).equals("-") ? -next : next;
                }
            }
        }
        return Double.isFinite(total + product) ? total + product : Double.NaN;
    }

    /** The value, or the other one if it is NaN. */
    public static double or(double value, double otherwise) {
        return Double.isNaN(value) ? otherwise : value;
    }

    static boolean isLength(String text) {
        return !Double.isNaN(length(text, 1, 1));
    }
}
