package org.blocksmith.model.json;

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

    @Override
    public String toString() {
        return toJson();
    }
}
