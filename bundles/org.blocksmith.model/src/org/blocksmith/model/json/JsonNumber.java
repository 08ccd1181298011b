package org.blocksmith.model.json;

import java.util.regex.Pattern;

/**
 * A JSON number as it was spelled: {@code 1.0} and {@code 1} are different values.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public record JsonNumber(String spelling) implements Json {
    private static final Pattern GRAMMAR = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?");

    public JsonNumber {
        if (!GRAMMAR.matcher(spelling).matches()) {
            throw new IllegalArgumentException("Not a JSON number: " + spelling);
        }
    }

    public JsonNumber(long value) {
        this(Long.toString(value));
    }

    @Override
    public String asText() {
        return spelling;
    }

    @Override
    public String toString() {
        return spelling;
    }
}
