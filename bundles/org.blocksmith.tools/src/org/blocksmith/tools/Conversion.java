package org.blocksmith.tools;

import java.util.Optional;
import java.util.function.Function;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;

/**
 * How a block becomes one text, and how one text becomes a block. A tool may offer either direction alone.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public record Conversion(
        Optional<Function<JsonObject, RichText>> exporter, Optional<Function<RichText, JsonObject>> importer) {
    public static final Conversion NONE = new Conversion(Optional.empty(), Optional.empty());

    /** Converts in both directions through the inline HTML under a key of the data. */
    public static Conversion field(String key) {
        Field field = Field.html(key);
        return NONE.exporting(field::read).importing(text -> field.write(JsonObject.EMPTY, text));
    }

    /** A copy that turns a block's data into one text with this function. */
    public Conversion exporting(Function<JsonObject, RichText> function) {
        return new Conversion(Optional.of(function), importer);
    }

    /** A copy that makes a block's data from one text with this function. */
    public Conversion importing(Function<RichText, JsonObject> function) {
        return new Conversion(exporter, Optional.of(function));
    }
}
