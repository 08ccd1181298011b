package org.blocksmith.paste.internal.rtf;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The fonts and colours that an RTF text declares at its start, and later names by number. */
final class RtfTables {
    /** The code page for each number of {@code \fcharset}. */
    private static final Map<Integer, Integer> CODE_PAGES = Map.ofEntries(
            Map.entry(77, 10000),
            Map.entry(128, 932),
            Map.entry(129, 949),
            Map.entry(134, 936),
            Map.entry(136, 950),
            Map.entry(161, 1253),
            Map.entry(162, 1254),
            Map.entry(163, 1258),
            Map.entry(177, 1255),
            Map.entry(178, 1256),
            Map.entry(186, 1257),
            Map.entry(204, 1251),
            Map.entry(222, 874),
            Map.entry(238, 1250));

    private static final int WESTERN = 1252;

    private final Map<Integer, Charset> charsets = new HashMap<>();
    private final Map<Integer, String> fontNames = new HashMap<>();
    private final List<Integer> colours = new ArrayList<>();
    private Charset standard = charset(WESTERN);
    private int colour;

    private static Charset charset(int codePage) {
        String name = switch (codePage) {
            case 10000 -> "x-MacRoman";
            case 65001 -> "UTF-8";
            case 874, 932, 936, 949, 950 -> "ms" + codePage;
            default -> "cp" + Math.abs((long) codePage);
        };
        return Charset.forName(Charset.isSupported(name) ? name : "cp" + WESTERN);
    }

    /** Takes a control word that belongs to the tables, and returns false for any other. */
    boolean take(String word, int number, int font) {
        switch (word) {
            case "ansicpg" -> standard = charset(number);
            case "fcharset" ->
                charsets.put(
                        font,
                        number == 0
                                ? charset(WESTERN)
                                : CODE_PAGES.containsKey(number) ? charset(CODE_PAGES.get(number)) : standard);
            case "red" -> colour |= (number & 0xff) << 16;
            case "green" -> colour |= (number & 0xff) << 8;
            case "blue" -> colour |= number & 0xff;
            default -> {
                return false;
            }
        }
        return true;
    }

    void addToFontName(int font, String text) {
        fontNames.merge(font, text.replaceAll("[^\\w -]", ""), String::concat);
    }

    /** Each semicolon ends a colour. */
    void endColours(String text) {
        for (long left = text.chars().filter(character -> character == ';').count(); left > 0; left--) {
            colours.add(colour);
            colour = 0;
        }
    }

    Charset charsetOf(int font) {
        return charsets.getOrDefault(font, standard);
    }

    /** The font as CSS, from which paste tells code as it does for any page. */
    String fontStyle(RtfState state) {
        String font = fontNames.getOrDefault(state.font, "").strip();
        return font.isEmpty() ? "" : "font-family:'" + font + "';";
    }

    /** The same for the colour of the letters, and for the background, which may be a highlight. */
    String colourStyle(RtfState state) {
        return colour("color", state.foreground) + colour("background-color", state.background);
    }

    private String colour(String property, int index) {
        return index > 0 && index < colours.size() ? "%s:#%06x;".formatted(property, colours.get(index)) : "";
    }
}
