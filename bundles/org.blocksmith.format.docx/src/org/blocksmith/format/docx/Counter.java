package org.blocksmith.format.docx;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways to count list items that both Word and HTML have. */
public enum Counter {
    DECIMAL("decimal", "1"),
    LOWER_LETTER("lowerLetter", "a"),
    UPPER_LETTER("upperLetter", "A"),
    LOWER_ROMAN("lowerRoman", "i"),
    UPPER_ROMAN("upperRoman", "I");

    private static final int[] VALUES = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    private static final String[] NUMERALS = {"m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"};

    private final String wordName;
    private final String htmlType;

    Counter(String wordName, String htmlType) {
        this.wordName = wordName;
        this.htmlType = htmlType;
    }

    public static Optional<Counter> inWord(String name) {
        return Stream.of(values()).filter(each -> each.wordName.equals(name)).findFirst();
    }

    /** The counter for the {@code type} of an {@code ol}. */
    public static Counter inHtml(String type) {
        return Stream.of(values())
                .filter(each -> each.htmlType.equals(type))
                .findFirst()
                .orElse(DECIMAL);
    }

    public String wordName() {
        return wordName;
    }

    public String htmlType() {
        return htmlType;
    }

    /** The number as Word shows it. There, "z" is followed by "aa" and "bb". */
    public String format(int number) {
        if (this == DECIMAL || number < 1 || number > 3999) {
            return Integer.toString(number);
        }
        String lower = this == LOWER_LETTER || this == UPPER_LETTER
                ? Character.toString('a' + (number - 1) % 26).repeat((number + 25) / 26)
                : roman(number);
        return this == UPPER_LETTER || this == UPPER_ROMAN ? lower.toUpperCase(Locale.ROOT) : lower;
    }

    private static String roman(int number) {
        StringBuilder numeral = new StringBuilder();
        int rest = number;
        for (int i = 0; i < VALUES.length; i++) {
            numeral.append(NUMERALS[i].repeat(rest / VALUES[i]));
            rest %= VALUES[i];
        }
        return numeral.toString();
    }
}
