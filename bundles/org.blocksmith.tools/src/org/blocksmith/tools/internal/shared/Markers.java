package org.blocksmith.tools.internal.shared;

import org.blocksmith.model.Block;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;

/**
 * Makes and recognizes the blocks that stand for the edges of slots in a {@link BlockTree}. They exist only in memory. They are
 * known by the very object that is their type, so no file can hold one.
 */
public final class Markers {
    private static final Json SLOT = new JsonString("start of a slot");
    private static final Json END = new JsonString("end of a container");
    private static final Json SEAL = new JsonString("nested too deeply");
    private static final String SEAL_KEY = "\0seal";

    private Markers() {}

    /** The marker that starts a slot of the container. It remembers all that is needed to store the blocks without the tool. */
    public static Block slot(Block container, SlotDeclaration declaration) {
        return Block.fromJson(JsonObject.of("type", SLOT)
                .with("owner", container.id())
                .with("ownerType", container.type())
                .with("declaration", declaration.toJson()));
    }

    public static Block end() {
        return Block.fromJson(JsonObject.of("type", END));
    }

    /** A block that is as it was read cannot be one of these, and need not be parsed to find that out. */
    private static boolean isMade(Block block) {
        return block.text() == null;
    }

    public static boolean isSlot(Block block) {
        return isMade(block) && block.toJson().get("type") == SLOT;
    }

    public static boolean isMarker(Block block) {
        Json type = isMade(block) ? block.toJson().get("type") : JsonNull.NULL;
        return type == SLOT || type == END;
    }

    /** The id of the container that the slot belongs to. */
    public static String owner(Block slot) {
        return slot.toJson().text("owner");
    }

    /** Whether the block is the container that the slot was made for, and is still of that type. */
    public static boolean belongsTo(Block slot, Block container) {
        return owner(slot).equals(container.id())
                && slot.toJson().text("ownerType").equals(container.type());
    }

    public static SlotDeclaration declaration(Block slot) {
        return SlotDeclaration.fromJson(slot.toJson().object("declaration"));
    }

    /** The slot's marker, noting the empty block that is there only so that the caret can get in. */
    public static Block withFiller(Block slot, Block filler) {
        return Block.identified(slot.id(), slot.toJson().with("filler", filler.toJson()));
    }

    /** The slot's marker for a container that has got another id. */
    public static Block withOwner(Block slot, Block container) {
        return Block.identified(slot.id(), slot.toJson().with("owner", container.id()));
    }

    /** Whether the block is the one that the slot's marker notes as its filler. */
    public static boolean hasFiller(Block slot, Block block) {
        return slot.toJson().get("filler").equals(block.toJson());
    }

    /** The marker of a flat container's slot, noting how many blocks it held when it was read. */
    static Block withHeld(Block slot, int count) {
        return Block.identified(slot.id(), slot.toJson().with("held", count));
    }

    /** How many blocks the slot held when it was read, or -1 if it was not read from a file. */
    public static long held(Block slot) {
        return slot.toJson().number("held", -1);
    }

    /** A container that lies too deep, marked so that it is shown as a stub. */
    static Block sealed(Block container) {
        return Block.identified(container.id(), container.toJson().with(SEAL_KEY, SEAL));
    }

    public static boolean isSealed(Block block) {
        return isMade(block) && block.toJson().get(SEAL_KEY) == SEAL;
    }

    /** The block as it is stored, also if it is sealed. */
    public static Block unsealed(Block block) {
        return isSealed(block) ? Block.identified(block.id(), block.toJson().without(SEAL_KEY)) : block;
    }
}
