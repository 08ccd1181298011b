package org.blocksmith.model.json;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A JSON string.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public record JsonString(String value) implements Json {
    @Override
    public String asText() {
        return value;
    }

    // The methods that a record has by itself take a JVM that has just started many milliseconds to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JsonString string && value.equals(string.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    @Override
    public String toString() {
        return toJson();
    }
}
