package org.blocksmith.core.internal.viewport;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.blocksmith.editing.internal.state.State;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.editing.internal.state.Visibility;
import org.blocksmith.model.Block;
import org.blocksmith.model.Step;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/**
 * Gives blocks their frames, from a pool, and keeps their heights. A block in a container has a frame of its own, which lies over the
 * container's. The container is laid out with the heights that are known or estimated for its blocks, so only those on screen cost time.
 */
final class Frames {
    private static final int SPARE_FRAMES = 12;
    private static final int ROUNDS = 6;

    private final ConfiguredTools tools;
    private final Supplier<State> state;
    private final Supplier<BlockFrame> newFrame;
    private final HeightIndex heights;
    private final Map<String, BlockFrame> bound = new HashMap<>();
    private final Deque<BlockFrame> spare = new ArrayDeque<>();

    /** Is told of a block in a container, with its frame and with its top in the container. */
    @FunctionalInterface
    interface Visitor {
        void visit(BlockFrame frame, int top);
    }

    Frames(ConfiguredTools tools, Supplier<State> state, Supplier<BlockFrame> newFrame, HeightIndex heights) {
        this.tools = tools;
        this.state = state;
        this.newFrame = newFrame;
        this.heights = heights;
    }

    private BlockTree tree() {
        return state.get().tree();
    }

    List<BlockFrame> all() {
        return List.copyOf(bound.values());
    }

    Optional<BlockFrame> of(String id) {
        return Optional.ofNullable(bound.get(id));
    }

    /** The block's frame, laid out, after those of the containers around it. */
    BlockFrame frame(int index) {
        int block = tree().headAt(index);
        int parent = tree().parent(block);
        return frame(
                block,
                parent == BlockTree.TOP
                        ? Optional.empty()
                        : Optional.of(
                                Lane.of(frame(parent), tree().slots(parent).indexOf(tree().slotOf(block)))));
    }

    private BlockFrame frame(int index, Optional<Lane> lane) {
        BlockTree tree = tree();
        Block block = tree.document().block(index);
        BlockFrame frame = bound.computeIfAbsent(block.id(), id -> spare.isEmpty() ? newFrame.get() : spare.pop());
        List<Integer> slots = tree.slots(index).stream()
                .map(slot -> Math.max(0, between(slot + 1, tree.endOf(slot))))
                .toList();
        frame.show(
                index,
                block,
                new Nesting(lane, slots, Visibility.of(state.get(), tools).isOpen(index)));
        record(frame);
        return frame;
    }

    /** A container's entry is what it adds to the entries of its blocks, which is less than nothing for columns. So sums stay right. */
    private void record(BlockFrame frame) {
        heights.set(frame.index(), frame.height() - between(frame.index() + 1, tree().after(frame.index())));
    }

    private int between(int from, int to) {
        return (int) Math.min(Integer.MAX_VALUE / 2, heights.sum(from, to));
    }

    /** How far the block's top is below that of the outermost container around it. */
    int offsetOf(int index) {
        int parent = tree().parent(index);
        if (parent == BlockTree.TOP) {
            return 0;
        }
        int slot = tree().slotOf(index);
        List<SlotPlace> places = frame(parent).scene().slots();
        int number = tree().slots(parent).indexOf(slot);
        return offsetOf(parent) + (number < places.size() ? places.get(number).y() + between(slot + 1, index) : 0);
    }

    /** Visits the blocks that lie directly in a container, and within a stretch of its height. */
    void visit(BlockFrame container, int from, int length, Visitor visitor) {
        BlockTree tree = tree();
        List<SlotPlace> places = container.scene().slots();
        List<Integer> slots = tree.slots(container.index());
        for (int number = 0; number < Math.min(slots.size(), places.size()); number++) {
            Optional<Lane> lane = Optional.of(Lane.of(container, number));
            int y = places.get(number).y();
            int end = tree.endOf(slots.get(number));
            int index = slots.get(number) + 1;
            while (index < end && y < from + length) {
                int next = tree.after(index);
                if (y + between(index, next) > from || y >= from) {
                    visitor.visit(frame(index, lane), y);
                }
                y += between(index, next);
                index = next;
            }
        }
    }

    /**
     * Makes sure that what lies in this stretch of an outermost block is measured.
     *
     * @param seen the frames that the user has seen, of which one stays still while estimates become real heights
     * @return how far that moved what was at {@code from}
     */
    int cover(BlockFrame frame, int from, int length, List<BlockFrame> seen) {
        if (!tree().isHead(frame.index())) {
            return frame.cover(from, length);
        }
        int end = tree().after(frame.index());
        Optional<BlockFrame> still = seen.stream()
                .filter(other -> from > 0
                        && other.isBound()
                        && other.index() > frame.index()
                        && other.index() < end
                        && !other.isContainer())
                .filter(other ->
                        offsetOf(other.index()) + other.height() > from && offsetOf(other.index()) < from + length)
                .findFirst();
        int stillIndex = still.map(BlockFrame::index).orElse(-1);
        boolean keepsEnd = from > 0 && from + length > frame.height();
        IntSupplier reference = () -> stillIndex >= 0 ? offsetOf(stillIndex) : keepsEnd ? frame.height() : 0;
        int before = reference.getAsInt();
        int inner = still.map(other -> other.cover(Math.max(0, from - before), length))
                .orElse(0);
        int shift = inner;
        for (int round = 0; round < ROUNDS; round++) {
            Scene earlier = frame.scene();
            measure(frame, from + shift, length);
            shift = inner + reference.getAsInt() - before;
            if (frame.scene() == earlier) {
                break;
            }
        }
        return shift;
    }

    private void measure(BlockFrame frame, int from, int length) {
        if (frame.isContainer()) {
            visit(frame, from, length, (child, top) -> measure(child, from - top, length));
            frame(frame.index(), frame.lane());
        }
        frame.cover(Math.max(0, from), length);
        record(frame);
    }

    /** Gives each frame the new index of its block, and tells the views whose blocks were moved or removed. */
    void follow(StateChange change) {
        Displacement moves = new Displacement(change);
        for (BlockFrame frame : all()) {
            int from = frame.index();
            if (from >= 0 && Displacement.isRemote(change) && moves.blockInPlace(from) < 0) {
                // Another person's move takes the block out and puts it in again, which its view must not take for a
                // removal.
                frame.follow(moves.block(from), true);
                continue;
            }
            for (Step step : change.steps()) {
                int index = frame.index();
                if (index >= 0) {
                    frame.follow(
                            step.map(index),
                            step instanceof Step.Move move
                                    && index >= move.from()
                                    && index < move.from() + move.count());
                }
            }
        }
    }

    /** Drops every view. */
    void releaseAll() {
        bound.values().forEach(BlockFrame::release);
        bound.values().forEach(BlockFrame::park);
        spare.addAll(bound.values());
        bound.clear();
    }

    /**
     * Frees a frame that has left the screen. It is moved out of sight instead of being hidden or disposed, since it may hold the
     * pointer's grab or a control with the focus.
     */
    void retire(BlockFrame frame, boolean mayDispose) {
        frame.park();
        if (frame.holdsFocus() && frame.index() >= 0) {
            return;
        }
        bound.values().remove(frame);
        frame.release();
        spare.add(frame);
        while (spare.size() > SPARE_FRAMES && mayDispose) {
            spare.pop().dispose();
        }
    }
}
