package org.blocksmith.review.internal.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.eclipse.jdt.annotation.Nullable;

/** One block of an {@link Outline}, with the blocks in its slots if it is a container. */
public final class Node {
    private final int number;
    private final int treeIndex;
    private final Block block;
    private final Block bare;
    private final @Nullable Node parent;
    private final int slot;
    private final List<List<Node>> slots;

    Node(int number, int treeIndex, Block block, Block bare, @Nullable Node parent, int slot, List<List<Node>> slots) {
        this.number = number;
        this.treeIndex = treeIndex;
        this.block = block;
        this.bare = bare;
        this.parent = parent;
        this.slot = slot;
        this.slots = slots;
    }

    /** Its index among the outline's nodes. */
    public int number() {
        return number;
    }

    public int treeIndex() {
        return treeIndex;
    }

    /** The block as the tree has it, which for a container is its head. */
    public Block block() {
        return block;
    }

    /** The block without what is compared apart from it: its comments, and a container's count of its blocks. */
    public Block bare() {
        return bare;
    }

    public Optional<Node> parent() {
        Node known = parent;
        return known == null ? Optional.empty() : Optional.of(known);
    }

    /** Which of its parent's slots holds it. */
    public int slot() {
        return slot;
    }

    public List<List<Node>> slots() {
        return slots;
    }

    /** The blocks that lie directly in it. */
    public Stream<Node> children() {
        return slots.stream().flatMap(List::stream);
    }

    /** The id in the file. It is empty if there is none, or if an earlier block has the same. */
    public String storedId() {
        return block.toJson().text("id").equals(block.id()) ? block.id() : "";
    }
}
