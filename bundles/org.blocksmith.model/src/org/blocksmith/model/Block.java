package org.blocksmith.model;

import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.blocksmith.model.internal.BlockText;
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
    /** The text of a block that is as it was read. Such a block is parsed only when its data is first asked for. */
    private final @Nullable BlockText text;

    private volatile @Nullable JsonObject parsed;

    Block(String id, JsonObject json) {
        this.id = id;
        text = null;
        parsed = json;
    }

    private Block(String id, BlockText text) {
        this.id = id;
        this.text = text;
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

    /**
     * The block that the text stores, with a new id if the given one is empty.
     *
     * @noreference This method is not API, and may change in any release.
     * @since 1.1
     */
    public static Block unparsed(String id, BlockText text) {
        return new Block(id.isEmpty() ? newId() : id, text);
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
        BlockText own = text;
        return own != null ? own.type() : toJson().text("type");
    }

    /** The tool's data. It is empty if the block was stored without any. */
    public JsonObject data() {
        return toJson().object("data");
    }

    /** The values of the block's tunes, by their names. It is empty if there are none. */
    public JsonObject tunes() {
        BlockText own = text;
        return own != null && parsed == null ? own.parseTunes() : toJson().object("tunes");
    }

    /** A copy of another type, with the same id and data. The data is not converted. */
    public Block withType(String type) {
        return new Block(id, toJson().with("type", type));
    }

    /** A copy with this data, and with the same id, tunes and other keys. */
    public Block withData(JsonObject data) {
        return new Block(id, toJson().with("data", data));
    }

    /** A copy with these tunes. If they are empty, the key is left out of the stored block. */
    public Block withTunes(JsonObject tunes) {
        return tunes.isEmpty() && !toJson().has("tunes")
                ? this
                : new Block(id, tunes.isEmpty() ? toJson().without("tunes") : toJson().with("tunes", tunes));
    }

    /** The block under an id that is also stored. */
    public Block withId(String newId) {
        return new Block(
                newId,
                toJson().has("id")
                        ? toJson().with("id", newId)
                        : JsonObject.of("id", newId).withAll(toJson()));
    }

    /** An equal block with a new id. */
    public Block copy() {
        return withId(newId());
    }

    /** The block as it is stored. */
    public JsonObject toJson() {
        JsonObject known = parsed;
        return known != null ? known : parse();
    }

    /** All threads get the same object, since callers recognize unchanged values by their identity. */
    private JsonObject parse() {
        synchronized (Objects.requireNonNull(text)) {
            JsonObject known = parsed;
            if (known == null) {
                known = Objects.requireNonNull(text).parse();
                parsed = known;
            }
            return known;
        }
    }

    /**
     * An equal block, for work that reads each block of a document once. If this one has not been parsed yet, it stays so, and what the
     * work parses is freed with the result.
     *
     * @noreference This method is not API, and may change in any release.
     * @since 1.1
     */
    public Block forOnePass() {
        BlockText own = text;
        return own != null && parsed == null ? new Block(id, own) : this;
    }

    /**
     * Where the block stands in the text that it was read from. It is null for a block that was changed or not read.
     *
     * @noreference This method is not API, and may change in any release.
     * @since 1.1
     */
    public @Nullable BlockText text() {
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || other instanceof Block block && id.equals(block.id) && storesTheSameAs(block);
    }

    private boolean storesTheSameAs(Block other) {
        BlockText own = text;
        BlockText others = other.text;
        return own != null && others != null && own.isSpelledLike(others) || toJson().equals(other.toJson());
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return toJson().toJson();
    }
}
