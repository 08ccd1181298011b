package org.blocksmith.model;

import java.util.concurrent.ThreadLocalRandom;
import org.blocksmith.model.json.JsonObject;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One block: a type, its data, its tunes, and whatever other keys it was stored with.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public final class Block {
    private static final String ID_ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_-";
    private static final int ID_LENGTH = 10;

    private final String id;
    private final JsonObject json;

    Block(String id, JsonObject json) {
        this.id = id;
        this.json = json;
    }

    /** A block with a new id. */
    public static Block of(String type, JsonObject data) {
        String id = newId();
        return new Block(id, JsonObject.of("id", id).with("type", type).with("data", data));
    }

    /** The block that the object stores. */
    public static Block fromJson(JsonObject json) {
        String stored = json.text("id");
        return new Block(stored.isEmpty() ? newId() : stored, json);
    }

    /**
     * The block that the object stores, under an id that need not be stored in it.
     *
     * @noreference This method is not API, and may change in any release.
     * @since 1.1
     */
    public static Block identified(String id, JsonObject json) {
        return new Block(id, json);
    }

    static String newId() {
        char[] id = new char[ID_LENGTH];
        for (int i = 0; i < id.length; i++) {
            id[i] = ID_ALPHABET.charAt(ThreadLocalRandom.current().nextInt(ID_ALPHABET.length()));
        }
        return new String(id);
    }

    /**
     * Identifies the block within its document, through every edit. A block that was stored without an id, or with
     * that of an earlier block, has one here that {@link #toJson()} does not show.
     */
    public String id() {
        return id;
    }

    /** The name that the host registered the tool under; empty if the block was stored without one. */
    public String type() {
        return json.text("type");
    }

    /** The tool's data. It is empty if the block was stored without any. */
    public JsonObject data() {
        return json.object("data");
    }

    /** The values of the block's tunes, by their names. It is empty if there are none. */
    public JsonObject tunes() {
        return json.object("tunes");
    }

    /** A copy of another type, with the same id and data. The data is not converted. */
    public Block withType(String type) {
        return new Block(id, json.with("type", type));
    }

    /** A copy with this data, and with the same id, tunes and other keys. */
    public Block withData(JsonObject data) {
        return new Block(id, json.with("data", data));
    }

    /** A copy with these tunes. If they are empty, the key is left out of the stored block. */
    public Block withTunes(JsonObject tunes) {
        return tunes.isEmpty() && !json.has("tunes")
                ? this
                : new Block(id, tunes.isEmpty() ? json.without("tunes") : json.with("tunes", tunes));
    }

    /** The block under an id that is also stored. */
    public Block withId(String newId) {
        return new Block(
                newId,
                json.has("id")
                        ? json.with("id", newId)
                        : JsonObject.of("id", newId).withAll(json));
    }

    /** An equal block with a new id. */
    public Block copy() {
        return withId(newId());
    }

    /** The block as it is stored. */
    public JsonObject toJson() {
        return json;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || other instanceof Block block && id.equals(block.id) && json.equals(block.json);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return json.toJson();
    }
}
