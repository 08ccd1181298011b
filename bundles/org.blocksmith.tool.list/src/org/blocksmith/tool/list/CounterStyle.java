package org.blocksmith.tool.list;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.blocksmith.model.json.JsonObject;

/** The ways to count the items of a numbered list. */
enum CounterStyle {
    NUMERIC("1"),
    LOWER_ROMAN("i"),
    UPPER_ROMAN("I"),
    LOWER_ALPHA("a"),
    UPPER_ALPHA("A");

    private static final int[] ROMAN_VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    private static final List<String> ROMAN_SIGNS =
            List.of("m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i");
    private static final int LARGEST_ROMAN = 3999;

    private final String htmlType;
    private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

    CounterStyle(String htmlType) {
        this.htmlType = htmlType;
    }

    static CounterStyle of(JsonObject data) {
        String stored = data.object("meta").text("counterType");
        return find(counter -> counter.id.equalsIgnoreCase(stored));
    }

    static CounterStyle find(Predicate<CounterStyle> wanted) {
        for (CounterStyle counter : values()) {
            if (wanted.test(counter)) {
                return counter;
            }
        }
        return NUMERIC;
    }

    String id() {
        return id;
    }

    String htmlType() {
        return htmlType;
    }

    /** A number that the counter cannot write comes in digits. */
    String format(long number) {
        boolean roman = this == LOWER_ROMAN || this == UPPER_ROMAN;
        if (this == NUMERIC || number < 1 || roman && number > LARGEST_ROMAN) {
            return Long.toString(number);
        }
        String lower = roman ? roman(number) : letters(number);
        return this == UPPER_ROMAN || this == UPPER_ALPHA ? lower.toUpperCase(Locale.ROOT) : lower;
    }

    private static String letters(long number) {
        return number == 0 ? "" : letters((number - 1) / 26) + (char) ('a' + (number - 1) % 26);
    }

    private static String roman(long number) {
        StringBuilder numeral = new StringBuilder();
        long rest = number;
        for (int i = 0; i < ROMAN_VALUES.length; i++) {
            numeral.append(ROMAN_SIGNS.get(i).repeat((int) (rest / ROMAN_VALUES[i])));
            rest %= ROMAN_VALUES[i];
        }
        return numeral.toString();
    }
}
