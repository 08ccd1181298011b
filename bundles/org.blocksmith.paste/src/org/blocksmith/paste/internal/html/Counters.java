package org.blocksmith.paste.internal.html;

import java.util.List;
import java.util.Locale;
import org.jsoup.nodes.Element;

/** Reads and writes the numbers of list items, in the ways of counting that the {@code type} of an {@code ol} names. */
final class Counters {
    private static final List<String> NUMERALS =
            List.of("m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i");
    private static final int[] VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    private static final int LARGEST_ROMAN = 3999;
    private static final int LETTERS = 26;

    private Counters() {}

    /** An item's number or box as text, with a space after it. A bullet gives an empty string. */
    static String marker(Element list, Element item, int number) {
        if (item.hasAttr(TaskItems.CHECKED)) {
            return TaskItems.box(item.attr(TaskItems.CHECKED).equals("true"));
        }
        return list.nameIs("ol") ? format(number, list.attr("type")) + ". " : "";
    }

    private static String format(int number, String type) {
        if (number < 1 || number > LARGEST_ROMAN || !type.matches("[aAiI]")) {
            return Integer.toString(number);
        }
        String lower = type.equalsIgnoreCase("i") ? roman(number) : letters(number);
        return Character.isUpperCase(type.charAt(0)) ? lower.toUpperCase(Locale.ROOT) : lower;
    }

    private static String letters(int number) {
        return (number > LETTERS ? letters((number - 1) / LETTERS) : "") + (char) ('a' + (number - 1) % LETTERS);
    }

    private static String roman(int number) {
        StringBuilder numeral = new StringBuilder();
        int rest = number;
        for (int i = 0; i < VALUES.length; i++) {
            numeral.append(NUMERALS.get(i).repeat(rest / VALUES[i]));
            rest %= VALUES[i];
        }
        return numeral.toString();
    }

    /** The value of a Roman numeral in either case, or 0 if the word is none. */
    static int romanValue(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        int value = 0;
        int at = 0;
        for (int i = 0; i < VALUES.length; i++) {
            for (; lower.startsWith(NUMERALS.get(i), at); at += NUMERALS.get(i).length()) {
                value += VALUES[i];
            }
        }
        return roman(value).equals(lower) ? value : 0;
    }

    /** The value of letters as Word counts with them, where "z" is followed by "aa" and "bb", or 0 for another word. */
    static int letterValue(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return lower.matches("([a-z])\\1{0,5}") ? (lower.length() - 1) * LETTERS + lower.charAt(0) - 'a' + 1 : 0;
    }
}
