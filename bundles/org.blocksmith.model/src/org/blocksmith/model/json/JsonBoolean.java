package org.blocksmith.model.json;

/** JSON's {@code true} and {@code false}. */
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
