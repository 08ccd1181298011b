package org.blocksmith.model.json;

/**
 * JSON's {@code true} and {@code false}.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public enum JsonBoolean implements Json {
    FALSE,
    TRUE;

    public static JsonBoolean of(boolean value) {
        return value ? TRUE : FALSE;
    }

    @Override
    public String asText() {
        return this == TRUE ? "true" : "false";
    }
}
