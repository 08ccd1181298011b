package org.blocksmith.model.json;

import org.blocksmith.model.internal.JsonParser;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A JSON number as it was spelled: {@code 1.0} and {@code 1} are different values.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public record JsonNumber(String spelling) implements Json {
    public JsonNumber {
        if (!JsonParser.isNumber(spelling)) {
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
    public boolean equals(@Nullable Object other) {
        return other instanceof JsonNumber number && spelling.equals(number.spelling);
    }

    @Override
    public int hashCode() {
        return spelling.hashCode();
    }

    @Override
    public String toString() {
        return spelling;
    }
}
