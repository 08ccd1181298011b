package org.blocksmith.model.json;

import org.blocksmith.model.InputException;
import org.blocksmith.model.internal.JsonParser;
import org.blocksmith.model.internal.JsonPrinter;

/**
 * A JSON value. Values never change; a changed copy shares all that it can with the original.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public sealed interface Json permits JsonObject, JsonArray, JsonString, JsonNumber, JsonBoolean, JsonNull {

    /**
     * Reads strict JSON.
     *
     * @throws InputException with the line and the cause, if the text is not one JSON value
     */
    static Json parse(String text) throws InputException {
        return JsonParser.parse(text);
    }

    /** This value as JSON text on one line. */
    default String toJson() {
        return JsonPrinter.COMPACT.print(this);
    }

    /** This value as JSON text, indented by two spaces. */
    default String toPrettyJson() {
        return JsonPrinter.PRETTY.print(this);
    }

    /** A string's content, or the spelling of a number or boolean; empty for anything else. */
    default String asText() {
        return "";
    }

    /** This object, or the empty one for any other kind of value. */
    default JsonObject asObject() {
        return JsonObject.EMPTY;
    }

    /** This array, or the empty one for any other kind of value. */
    default JsonArray asArray() {
        return JsonArray.EMPTY;
    }
}
