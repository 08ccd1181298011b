package org.blocksmith.live.internal.writing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.live.internal.blocks.ChangedBlock;
import org.blocksmith.live.internal.blocks.RoomBlock;
import org.blocksmith.live.internal.blocks.RoomBlocks;
import org.blocksmith.live.internal.layout.Holder;
import org.blocksmith.live.internal.layout.Identifiers;
import org.blocksmith.live.internal.layout.Role;
import org.blocksmith.live.internal.layout.RoomWrite;
import org.blocksmith.model.Block;
import org.blocksmith.model.Mapping;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.Markers;

/** Writes one change of an editor: which of its blocks are new, changed or gone, and where they now stand. */
public final class ChangeWriting {
    private final RoomBlocks blocks;
    private final BlockTree before;
    private final BlockTree after;

    /** The indexes that the blocks and markers of the region had, by their ids. */
    private final Map<String, Integer> oldIndexes = new HashMap<>();

    /** The changed blocks as their tools read them, by their new indexes. */
    private final Map<Integer, BlockContent> contents = new HashMap<>();

    private Region region;

    public ChangeWriting(RoomBlocks blocks, BlockTree before, BlockTree after, Region region) {
        this.blocks = blocks;
        this.before = before;
        this.after = after;
        this.region = region;
        noteOldIndexes(region.head());
        // The slots of a container that is written anew may become other nodes, and all its blocks must then follow.
        for (int index = region.head(); index < this.region.end(after); index++) {
            if (after.after(index) > this.region.end(after)
                    && !isUnchanged(index)
                    && earlier(index).filter(old -> !old.scope().isWhole()).isEmpty()) {
                int end = this.region.end(before);
                this.region = new Region(region.head(), after.document().size() - after.after(index), region.moved());
                noteOldIndexes(end);
            }
        }
    }

    private void noteOldIndexes(int from) {
        for (int index = from; index < region.end(before); index++) {
            oldIndexes.put(before.document().block(index).id(), index);
        }
    }

    /** Whether the block at an index of the new tree is one that is stored. */
    private boolean isReal(int index) {
        return !after.isMarker(index)
                && !after.isFiller(index)
                && !(after.document().size() == 1
                        && blocks.filler().equals(Optional.of(after.document().block(0))));
    }

    private IntStream realIndexes() {
        return IntStream.range(region.head(), region.end(after)).filter(this::isReal);
    }

    private boolean isUnchanged(int index) {
        Block block = after.document().block(index);
        Integer was = oldIndexes.get(block.id());
        return was != null
                && before.document().block(was).equals(block)
                && blocks.of(block).isPresent()
                && before.isHead(was) == after.isHead(index);
    }

    /** The earlier version of a block, if it stays the same node. One of another type does not, since its data would merge with the old. */
    private Optional<OldBlock> earlier(int index) {
        Block block = after.document().block(index);
        Integer was = oldIndexes.get(block.id());
        if (was == null
                || !before.document().block(was).type().equals(block.type())
                || before.isHead(was) != after.isHead(index)) {
            return Optional.empty();
        }
        // Only one version of a block is remembered as read, and the page needs the new one. Within a small scope it
        // has the same fields.
        BlockContent content =
                contents.computeIfAbsent(index, key -> blocks.tools().content(block));
        Scope scope = Scope.of(before.document().block(was), content);
        return scope.isWhole() ? whole(was) : blocks.of(block).map(inRoom -> new OldBlock(was, content, inRoom, scope));
    }

    private Optional<OldBlock> whole(int index) {
        Block block = before.document().block(index);
        return blocks.of(block).map(inRoom -> new OldBlock(index, blocks.tools().content(block), inRoom, Scope.WHOLE));
    }

    /**
     * Makes texts of the fields that the change edits, where the room has only their strings. Each result must be applied before the next is
     * asked for. It depends on nothing but the block, so two people who do this at once write the very same.
     */
    public void prepare(Consumer<RoomWrite.Result> apply) {
        for (int index : realIndexes().filter(index -> !isUnchanged(index)).toArray()) {
            Optional<OldBlock> old =
                    earlier(index).filter(block -> !block.hasTexts()).flatMap(block -> whole(block.index()));
            if (old.isPresent()) {
                RoomBlock inRoom = old.get().inRoom();
                long seed = UUID.nameUUIDFromBytes(
                                (inRoom.node() + inRoom.block().data()).getBytes(StandardCharsets.UTF_8))
                        .getLeastSignificantBits();
                RoomWrite write = new RoomWrite(blocks.tree(), new Identifiers(new Random(seed)), false);
                new BlockWriting(write, List.of(old.get()), Mapping.IDENTITY)
                        .write(List.of(newBlock(before, old.get().index(), old)));
                apply.accept(write.result());
                blocks.reread(inRoom);
            }
        }
    }

    private NewBlock newBlock(BlockTree tree, int index, Optional<OldBlock> old) {
        Block block = tree.document().block(index);
        List<Integer> oldSlots = old.map(was -> before.slots(was.index())).orElse(List.of());
        List<Optional<Holder>> formerSlots = tree.slots(index).stream()
                .map(slot -> oldSlots.indexOf(
                        oldIndexes.getOrDefault(tree.document().block(slot).id(), -1)))
                .map(number -> old.map(was -> was.inRoom().slots())
                        .filter(slots -> number >= 0 && number < slots.size())
                        .map(slots -> slots.get(number)))
                .toList();
        return new NewBlock(
                index,
                tree == after
                        ? contents.computeIfAbsent(index, key -> blocks.tools().content(block))
                        : blocks.tools().content(block),
                Markers.unsealed(block).toJson(),
                old,
                tree.isHead(index) ? Optional.of(tree.declaration(index + 1)) : Optional.empty(),
                formerSlots);
    }

    /** Returns the blocks that are new or changed. */
    public List<ChangedBlock> write(RoomWrite write, Mapping mapping) {
        Map<Integer, BlockWriting.Written> nodes = new HashMap<>();
        Set<String> surviving = new HashSet<>();
        List<OldBlock> olds = new ArrayList<>();
        List<NewBlock> news = new ArrayList<>();
        realIndexes().forEach(index -> {
            boolean isUnchanged = isUnchanged(index);
            Optional<OldBlock> old = isUnchanged
                    ? Optional.empty()
                    : earlier(index)
                            .flatMap(was -> was.scope().field().stream().allMatch(was::isBlankAt)
                                    ? Optional.of(was)
                                    : whole(was.index()));
            if (isUnchanged || old.isPresent()) {
                surviving.add(after.document().block(index).id());
            }
            if (!isUnchanged) {
                old.ifPresent(olds::add);
                news.add(newBlock(after, index, old));
            }
        });
        List<OldBlock> removed = IntStream.range(region.head(), region.end(before))
                .filter(index ->
                        !surviving.contains(before.document().block(index).id()))
                .mapToObj(index -> whole(index))
                .flatMap(Optional::stream)
                .toList();
        olds.addAll(removed);
        List<BlockWriting.Written> written = new BlockWriting(write, olds, mapping).write(news);
        removed.forEach(old -> blocks.forget(old.inRoom()));
        for (int i = 0; i < news.size(); i++) {
            nodes.put(news.get(i).index(), written.get(i));
            blocks.bind(news.get(i).content().block(), written.get(i).node());
        }
        arrange(write, index -> nodes.containsKey(index) ? nodes.get(index) : unchangedNode(index));
        return news.stream()
                .map(block ->
                        new ChangedBlock(block.content().block(), block.scope().field()))
                .toList();
    }

    private BlockWriting.Written unchangedNode(int index) {
        RoomBlock block = blocks.of(after.document().block(index)).orElseThrow();
        return new BlockWriting.Written(block.node(), block.slots());
    }

    private boolean isMoved(int index) {
        return region.moved().contains(after.document().block(index).id());
    }

    private void arrange(RoomWrite write, IntFunction<BlockWriting.Written> nodes) {
        Map<Integer, List<Integer>> bySlot =
                realIndexes().boxed().collect(Collectors.groupingBy(after::slotOf, TreeMap::new, Collectors.toList()));
        IntFunction<Optional<String>> neighbour = index ->
                index < 0 ? Optional.empty() : Optional.of(nodes.apply(index).node());
        bySlot.forEach((slot, members) -> {
            int head = after.parent(members.get(0));
            List<Holder> holders = slot == BlockTree.TOP
                    ? List.of(Holder.DOCUMENT)
                    : nodes.apply(head).slots();
            int number = slot == BlockTree.TOP ? 0 : after.slots(head).indexOf(slot);
            // Of two neighbours that swap, the one that was moved must get the new place. Somebody may be splitting the
            // other.
            if (slot == BlockTree.TOP || !isMoved(head)) {
                members.stream()
                        .filter(this::isMoved)
                        .forEach(index -> write.displace(nodes.apply(index).node()));
            }
            // Where a tool has taken a slot out of its data, the blocks follow the container, as they do in a file.
            write.arrange(
                    number < holders.size()
                            ? holders.get(number)
                            : new Holder(nodes.apply(head).node(), "", Role.FOLLOWING),
                    neighbour.apply(after.sibling(members.get(0), -1)),
                    members.stream().map(index -> nodes.apply(index).node()).toList(),
                    neighbour.apply(after.sibling(members.get(members.size() - 1), 1)));
        });
    }
}
