package org.blocksmith.review.internal.merge;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.review.internal.align.Alignment;
import org.blocksmith.review.internal.structure.BlockLikeness;
import org.blocksmith.review.internal.structure.InnerIds;
import org.blocksmith.review.internal.structure.Node;
import org.blocksmith.review.internal.structure.NoteNumbers;
import org.blocksmith.review.internal.structure.Outline;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Unfolding;

/** Merges the blocks of a document: which there are, where they stand, and what is in each. */
final class TreeMerge {
    private final Three<Outline> outlines;
    private final ConfiguredTools tools;
    private final Ordering<Node> ordering;

    /** The blocks whose text {@link SplitsAndJoins} has changed. */
    private final Map<Node, Block> rewritten = new IdentityHashMap<>();

    private final Set<Member> reached = new HashSet<>();

    /** The containers whose blocks are being merged at the moment. */
    private final Set<Member> open = new HashSet<>();

    private final Set<Member> conflicts = new HashSet<>();

    TreeMerge(Three<Outline> outlines, ConfiguredTools tools) {
        this.outlines = outlines;
        this.tools = tools;
        Alignment ours = outlines.base().alignWith(outlines.ours());
        Alignment theirs = outlines.base().alignWith(outlines.theirs());
        Function<Side, Alignment> alignments = side -> side == Side.OURS ? ours : theirs;
        SplitsAndJoins.carryEditsOver(outlines.map(BlockTexts::new), Field.Format.HTML, alignments);
        ordering = new Ordering<>(outlines.map(Outline::nodes), alignments, new BlockLikeness(), new Containment());
    }

    Ordering<Node> ordering() {
        return ordering;
    }

    /** How many blocks had a conflict in {@link #merge}. */
    int conflicts() {
        return conflicts.size();
    }

    /** The outermost blocks of the result. */
    List<MergedBlock> merge() {
        List<MergedBlock> top = merge(ordering.top(), Optional.empty());
        for (Member member : ordering.members(Side.OURS)) {
            if (!reached.contains(member)) {
                // Each side has moved a container into the other one, so that neither has a place any more.
                add(new Ordering.Placement(member, Optional.empty()), Optional.empty(), top);
            }
        }
        return top;
    }

    /** @param keeper the side whose blocks all stay, within its version of a container that the other side has deleted */
    private List<MergedBlock> merge(List<Ordering.Placement> placements, Optional<Side> keeper) {
        List<MergedBlock> merged = new ArrayList<>(placements.size());
        placements.forEach(placement -> add(placement, keeper, merged));
        return merged;
    }

    private void add(Ordering.Placement placement, Optional<Side> keeper, List<MergedBlock> into) {
        Member member = placement.member();
        if (!reached.add(member) && open.contains(member)) {
            return;
        }
        Optional<Side> holder = member.holder();
        if (placement.only().isPresent()) {
            Side side = placement.only().get();
            into.add(conflict(
                    member,
                    Conflict.Reason.MOVED,
                    each -> each == side ? version(member, merged(member, new Verdict(side)), keeper) : List.of()));
        } else if (member.isInBoth()) {
            Verdict verdict = new Verdict(Side.OURS);
            Block ours = merged(member, verdict);
            if (verdict.hadConflict()) {
                into.add(conflict(
                        member,
                        Conflict.Reason.EDITED,
                        side -> version(member, side == Side.OURS ? ours : merged(member, new Verdict(side)), keeper)));
            } else {
                into.addAll(version(member, ours, keeper));
            }
        } else if (holder.isPresent() && (member.base() < 0 || holder.equals(keeper))) {
            into.addAll(version(member, block(member, holder.get()), keeper));
        } else if (holder.isPresent() && hasWorkOf(holder.get(), member)) {
            into.add(conflict(
                    member,
                    Conflict.Reason.DELETED,
                    side -> side == holder.get()
                            ? version(member, block(member, side), holder)
                            : movedInto(member, side)));
        } else {
            slots(member, keeper).forEach(into::addAll);
        }
    }

    private List<List<MergedBlock>> slots(Member member, Optional<Side> keeper) {
        List<List<Ordering.Placement>> slots = ordering.slots(member);
        if (slots.isEmpty()) {
            return List.of();
        }
        open.add(member);
        List<List<MergedBlock>> merged =
                slots.stream().map(slot -> merge(slot, keeper)).toList();
        open.remove(member);
        return merged;
    }

    /** The blocks that a side still has, and that the other has moved into a container which this side has deleted. */
    private List<MergedBlock> movedInto(Member container, Side deleter) {
        List<MergedBlock> survivors = new ArrayList<>();
        ordering.slots(container).stream()
                .flatMap(List::stream)
                .filter(inner -> inner.only().isEmpty())
                .forEach(inner -> {
                    if (inner.member().in(deleter) >= 0) {
                        add(inner, Optional.empty(), survivors);
                    } else {
                        survivors.addAll(movedInto(inner.member(), deleter));
                    }
                });
        return survivors;
    }

    /** Whether the side has edited a block that the other side has deleted, or has added or edited anything in it. */
    private boolean hasWorkOf(Side side, Member member) {
        if (member.base() < 0) {
            return true;
        }
        return !member.isInBoth()
                && member.in(side) >= 0
                && (!isSame(outlines.base().node(member.base()).bare(), bare(node(member, side)))
                        || ordering.slots(member).stream()
                                .flatMap(List::stream)
                                .anyMatch(inner -> hasWorkOf(side, inner.member())));
    }

    private boolean isSame(Block one, Block other) {
        if (BlockLikeness.equalButForId(one, other)) {
            return true;
        }
        Block levelled = NoteNumbers.levelled(other, tools);
        return BlockLikeness.equalButForId(
                InnerIds.adopted(NoteNumbers.levelled(one, tools), levelled, tools), levelled);
    }

    /** The versions without the numbers of their notes, and with our inner ids. A note that we have rewritten gets theirs. */
    private Three<Block> comparable(Three<Block> versions) {
        Three<Block> levelled = versions.map(block -> NoteNumbers.levelled(block, tools));
        Block theirs = InnerIds.adopted(levelled.theirs(), levelled.ours(), tools);
        Block base = InnerIds.adopted(InnerIds.adopted(levelled.base(), theirs, tools), levelled.ours(), tools);
        return new Three<>(base, levelled.ours(), theirs);
    }

    private MergedBlock conflict(Member member, Conflict.Reason reason, Function<Side, List<MergedBlock>> versions) {
        conflicts.add(member);
        return new MergedBlock(
                Optional.empty(),
                Conflict.head(reason, node(member, member.holder().orElseThrow())),
                List.of(versions.apply(Side.OURS), versions.apply(Side.THEIRS)));
    }

    /** The block with the merged blocks in it. Those for which it has no slot any more go into its last one, or else follow it. */
    private List<MergedBlock> version(Member member, Block block, Optional<Side> keeper) {
        List<List<MergedBlock>> inner = slots(member, keeper);
        boolean wasContainer = member.holder()
                        .filter(side -> !node(member, side).slots().isEmpty())
                        .isPresent()
                || member.in(Side.THEIRS) >= 0
                        && !node(member, Side.THEIRS).slots().isEmpty();
        if (inner.isEmpty() && !wasContainer) {
            return List.of(new MergedBlock(Optional.of(member), block, List.of()));
        }
        int count = Unfolding.isContainer(block, tools)
                ? tools.slots(block.type())
                        .map(slots ->
                                slots.isFlat() ? 1 : slots.paths(block.data()).size())
                        .orElse(0)
                : 0;
        List<List<MergedBlock>> slots =
                Stream.<List<MergedBlock>>generate(ArrayList::new).limit(count).toList();
        List<MergedBlock> result = new ArrayList<>(List.of(new MergedBlock(Optional.of(member), block, slots)));
        for (int i = 0; i < inner.size(); i++) {
            (count == 0 ? result : slots.get(Math.min(i, count - 1))).addAll(inner.get(i));
        }
        return result;
    }

    private Node node(Member member, Side side) {
        return outlines.in(side).node(member.in(side));
    }

    private Block bare(Node node) {
        return rewritten.isEmpty() ? node.bare() : rewritten.getOrDefault(node, node.bare());
    }

    private Block block(Member member, Side side) {
        Node node = node(member, side);
        return rewritten.isEmpty() ? node.block() : rewritten.getOrDefault(node, node.block());
    }

    /** The block has our id in memory, by which saving finds its bytes. It stores the id that a side has given it. */
    private Block merged(Member member, Verdict verdict) {
        Node ours = node(member, Side.OURS);
        Node theirs = node(member, Side.THEIRS);
        if (member.base() < 0) {
            Side side = isSame(bare(ours), bare(theirs)) ? Side.OURS : verdict.conflict();
            return block(member, side);
        }
        Three<Node> nodes = new Three<>(outlines.base().node(member.base()), ours, theirs);
        Three<Block> bare = nodes.map(this::bare);
        Optional<Side> winner = bare.winner(BlockLikeness::equalButForId).or(() -> bare.winner(this::isSame));
        Block merged =
                winner.isPresent() ? block(member, winner.get()) : BlockMerge.merge(comparable(bare), tools, verdict);
        Json id = nodes.map(node -> node.block().toJson().get("id")).preferringOurs();
        JsonObject stored = merged.toJson().get("id").equals(id)
                ? merged.toJson()
                : id == JsonNull.NULL
                        ? merged.toJson().without("id")
                        : merged.withId(id.asText()).toJson();
        return stored == ours.block().toJson()
                ? ours.block()
                : Block.identified(ours.block().id(), stored);
    }

    private static final class Containment implements Ordering.Nesting<Node> {
        @Override
        public int parent(Node node) {
            return node.parent().map(Node::number).orElse(-1);
        }

        @Override
        public int slot(Node node) {
            return node.slot();
        }

        @Override
        public boolean holdsOthers(Node node) {
            return !node.slots().isEmpty();
        }
    }

    /** The blocks that have just one text. Those with footnotes are left out, since the entries would have to go along. */
    private final class BlockTexts implements SplitsAndJoins.Texts {
        private final Outline outline;

        BlockTexts(Outline outline) {
            this.outline = outline;
        }

        @Override
        public Optional<String> stored(int index) {
            BlockContent content = tools.content(bare(outline.node(index)));
            return content.fields().size() == 1
                            && content.fields().get(0).format() == Field.Format.HTML
                            && !BlockAtoms.mayHaveEntries(content.block())
                    ? Optional.of(content.stored(0))
                    : Optional.empty();
        }

        @Override
        public boolean touchesNext(int index) {
            return outline.siblings(outline.node(index)) == outline.siblings(outline.node(index + 1));
        }

        @Override
        public void set(int index, String stored) {
            BlockContent content = tools.content(bare(outline.node(index)));
            rewritten.put(
                    outline.node(index),
                    content.block()
                            .withData(content.fields().get(0).path().set(content.data(), new JsonString(stored))));
        }
    }
}
