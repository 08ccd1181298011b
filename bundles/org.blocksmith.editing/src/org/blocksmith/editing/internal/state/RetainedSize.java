package org.blocksmith.editing.internal.state;

import java.util.List;
import org.blocksmith.model.Block;
import org.blocksmith.model.Step;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;

/**
 * Estimates the memory that the history needs to take a step back: whatever the removed blocks hold and the inserted
 * ones do not share with them. The unit is a character, or two bytes.
 */
final class RetainedSize {
    /** What a JSON value or a stretch of a mapping costs besides its text. */
    static final int OBJECT = 24;

    private static final int REFERENCE = 2;

    private RetainedSize() {}

    static long of(Step step) {
        if (!(step instanceof Step.Replace replace)) {
            return OBJECT;
        }
        List<Block> removed = replace.removed();
        List<Block> inserted = replace.inserted();
        long size = OBJECT + (long) REFERENCE * (removed.size() + inserted.size());
        for (int i = 0; i < removed.size(); i++) {
            size += unshared(
                    removed.get(i).toJson(),
                    i < inserted.size() ? inserted.get(i).toJson() : JsonNull.NULL);
        }
        return size;
    }

    /**
     * Values are compared with those at the same place, so one that moved counts as copied. That errs on the safe side.
     */
    private static long unshared(Json before, Json after) {
        if (before == after) {
            return 0;
        }
        if (before instanceof JsonString text) {
            return OBJECT
                    + (after instanceof JsonString other && other.value() == text.value()
                            ? 0
                            : text.value().length());
        }
        long size = OBJECT;
        if (before instanceof JsonObject object) {
            for (int i = 0; i < object.keys().size(); i++) {
                size += REFERENCE
                        + unshared(
                                object.values().get(i),
                                after.asObject().get(object.keys().get(i)));
            }
        } else if (before instanceof JsonArray array) {
            size += unshared(array, after.asArray());
        }
        return size;
    }

    /** Items after an insertion or a deletion are compared with those at the same distance from the end. */
    private static long unshared(JsonArray before, JsonArray after) {
        int growth = after.size() - before.size();
        long size = (long) REFERENCE * before.size();
        for (int i = 0; i < before.size(); i++) {
            size += before.get(i) == after.get(i + growth) ? 0 : unshared(before.get(i), after.get(i));
        }
        return size;
    }
}
