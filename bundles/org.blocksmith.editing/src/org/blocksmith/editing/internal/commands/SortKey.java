package org.blocksmith.editing.internal.commands;

import java.text.CollationKey;
import java.text.Collator;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a cell as it is sorted. Amounts come first, by their value. Other text is in the order of the user's language,
 * with the numbers in it by their value, so that "R-2" comes before "R-10".
 */
record SortKey(OptionalDouble amount, CollationKey text) implements Comparable<SortKey> {
    private static final Pattern AMOUNT = Pattern.compile(
            "([-+\\u2212]?)\\p{Sc}?\\h?([-\\u2212]?)(\\d[\\d.,'\\h]{0,30}?|[.,]\\d{1,30})\\h?[%\\p{Sc}]?");
    private static final Pattern POINT_DECIMAL = Pattern.compile("(\\d*|[1-9]\\d{0,2}(,\\d{3})+)(\\.\\d+)?");
    private static final Pattern COMMA_DECIMAL = Pattern.compile("(\\d*|[1-9]\\d{0,2}(\\.\\d{3})+)(,\\d+)?");
    private static final Pattern DOTTED_DATE = Pattern.compile("(\\d\\d?)\\.(\\d\\d?)\\.(\\d{4})");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int PADDED_DIGITS = 20;

    /**
     * The keys for the cells of one column. Whether "1,250" has a decimal comma is told by the column's other numbers, and only
     * if they leave it open by the locale.
     */
    static List<SortKey> of(List<String> cells, Locale locale) {
        List<Matcher> amounts = cells.stream()
                .map(cell -> AMOUNT.matcher(cell.strip()))
                .filter(Matcher::matches)
                .toList();
        long byComma = amounts.stream()
                .filter(amount -> COMMA_DECIMAL.matcher(digits(amount)).matches())
                .count();
        long byPoint = amounts.stream()
                .filter(amount -> POINT_DECIMAL.matcher(digits(amount)).matches())
                .count();
        boolean comma = byComma != byPoint
                ? byComma > byPoint
                : DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',';
        Collator collator = Collator.getInstance(locale);
        collator.setStrength(Collator.SECONDARY);
        return cells.stream()
                .map(String::strip)
                .map(cell -> new SortKey(amount(cell, comma), collator.getCollationKey(comparable(cell))))
                .toList();
    }

    private static String digits(Matcher amount) {
        return amount.group(3).replaceAll("['\\h]", "");
    }

    private static OptionalDouble amount(String cell, boolean comma) {
        Matcher amount = AMOUNT.matcher(cell);
        if (!amount.matches()
                || !(comma ? COMMA_DECIMAL : POINT_DECIMAL)
                        .matcher(digits(amount))
                        .matches()) {
            return OptionalDouble.empty();
        }
        double value =
                Double.parseDouble(digits(amount).replace(comma ? "." : ",", "").replace(',', '.'));
        return OptionalDouble.of((amount.group(1) + amount.group(2)).matches("\\+?") ? value : -value);
    }

    /** Numbers are padded to one length, and a date such as 31.12.2026 is turned round, so that comparing letters orders them. */
    private static String comparable(String cell) {
        String text = DOTTED_DATE.matcher(cell).replaceAll("$3-$2-$1");
        return DIGITS.matcher(text)
                .replaceAll(number ->
                        "0".repeat(Math.max(0, PADDED_DIGITS - number.group().length())) + number.group());
    }

    boolean isEmpty() {
        return text.getSourceString().isEmpty();
    }

    @Override
    public int compareTo(SortKey other) {
        if (amount.isPresent() && other.amount.isPresent()) {
            return Double.compare(amount.getAsDouble(), other.amount.getAsDouble());
        }
        return amount.isPresent() != other.amount.isPresent()
                ? Boolean.compare(other.amount.isPresent(), amount.isPresent())
                : text.compareTo(other.text);
    }
}
