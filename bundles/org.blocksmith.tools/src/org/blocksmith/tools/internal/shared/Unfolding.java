package org.blocksmith.tools.internal.shared;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Limits;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;

/** Turns stored blocks into the list of a {@link BlockTree}. It serves one list. */
public final class Unfolding {
    private final ConfiguredTools tools;
    private final List<Block> unfolded = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();
    private final Map<JsonObject, Block> known = new IdentityHashMap<>();
    /** The blocks whose ids are still to be noted. Only a child in a container's data can clash with them. */
    private List<Block> outermost = List.of();

    private boolean fills;
    private boolean storesNewIds;

    public Unfolding(ConfiguredTools tools) {
        this.tools = tools;
    }

    /** Gives each empty slot a filler, as an editor needs. */
    public Unfolding filling() {
        fills = true;
        return this;
    }

    /** For blocks that enter a document with these others: one whose id is taken gets a new one, which is stored. */
    public Unfolding among(Stream<Block> others) {
        others.map(Block::id).forEach(ids::add);
        storesNewIds = true;
        return this;
    }

    /** For blocks that take the place of these: a child that is unchanged stays the same block, also if it has no stored id. */
    public Unfolding replacing(List<Block> old) {
        old.forEach(block -> known.put(block.toJson(), block));
        return this;
    }

    /** Whether any of the blocks is of a container's type. */
    public static boolean hasContainers(List<Block> blocks, ConfiguredTools tools) {
        Set<String> plain = new HashSet<>();
        for (Block block : blocks) {
            String type = block.type();
            if (!plain.contains(type)) {
                if (tools.slots(type).isPresent()) {
                    return true;
                }
                plain.add(type);
            }
        }
        return false;
    }

    /** Whether the block is a container that can be unfolded. One whose data does not fit its declaration is a stub. */
    public static boolean isContainer(Block block, ConfiguredTools tools) {
        return !Markers.isSealed(block)
                && tools.slots(block.type())
                        .filter(slots -> slots.fits(block.data()))
                        .isPresent()
                && (block.toJson().get("data") instanceof JsonObject
                        || block.toJson().get("data") == JsonNull.NULL);
    }

    /** The blocks of a whole document. Without containers, the result is the very list. */
    public List<Block> ofDocument(List<Block> blocks) {
        return at(0, blocks);
    }

    /** The blocks, whose own ids are distinct, for a place within so many containers. */
    public List<Block> at(int depth, List<Block> blocks) {
        if (!hasContainers(blocks, tools)) {
            return blocks;
        }
        outermost = blocks;
        list(blocks, depth);
        return unfolded;
    }

    private void list(List<Block> blocks, int depth) {
        int next = 0;
        while (next < blocks.size()) {
            next = one(blocks, next, depth);
        }
    }

    /** Adds the block at the index with all that it holds, and returns the index of the next one. */
    private int one(List<Block> blocks, int index, int depth) {
        Block block = blocks.get(index);
        if (!isContainer(block, tools)) {
            unfolded.add(block);
            return index + 1;
        }
        if (depth >= Limits.CONTAINER_DEPTH) {
            unfolded.add(Markers.sealed(block));
            return index + 1;
        }
        SlotDeclaration declaration = tools.slots(block.type()).orElseThrow();
        int next = index + 1;
        if (declaration.isFlat()) {
            next = following(blocks, index, declaration, depth);
        } else {
            inData(block, declaration, depth);
        }
        unfolded.add(Markers.end());
        return next;
    }

    /** As in the community's toggle, a flat container within another counts as one block, whatever it holds. */
    private int following(List<Block> blocks, int index, SlotDeclaration declaration, int depth) {
        Block head = blocks.get(index);
        unfolded.add(head);
        int slot = unfolded.size();
        unfolded.add(Markers.slot(head, declaration));
        int next = index + 1;
        int held = 0;
        for (; held < head.data().number(declaration.countKey(), 0) && next < blocks.size(); held++) {
            next = one(blocks, next, depth + 1);
        }
        unfolded.set(slot, Markers.withHeld(unfolded.get(slot), held));
        fill(slot);
        return next;
    }

    private void inData(Block block, SlotDeclaration declaration, int depth) {
        List<JsonPath> paths = declaration.paths(block.data());
        JsonObject bare = block.data();
        for (JsonPath path : paths) {
            bare = path.get(bare).asArray().isEmpty() ? bare : path.set(bare, JsonArray.EMPTY);
        }
        unfolded.add(bare == block.data() ? block : block.withData(bare));
        for (JsonPath path : paths) {
            int slot = unfolded.size();
            unfolded.add(Markers.slot(block, declaration));
            list(
                    path.get(block.data()).asArray().items().stream()
                            .map(json -> child(json.asObject()))
                            .toList(),
                    depth + 1);
            fill(slot);
        }
    }

    private Block child(JsonObject json) {
        outermost.forEach(block -> ids.add(block.id()));
        outermost = List.of();
        Block same = known.get(json);
        Block block = same != null ? same : Block.fromJson(json);
        if (ids.add(block.id())) {
            return block;
        }
        return storesNewIds ? block.copy() : Block.identified(block.copy().id(), json);
    }

    private void fill(int slot) {
        if (fills && slot == unfolded.size() - 1) {
            Block filler = tools.createDefault(RichText.EMPTY);
            unfolded.set(slot, Markers.withFiller(unfolded.get(slot), filler));
            unfolded.add(filler);
        }
    }
}
