package org.blocksmith.review.internal.merge;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.blocksmith.review.internal.align.Alignment;
import org.blocksmith.review.internal.align.CommonSymbols;
import org.blocksmith.review.internal.align.Likeness;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Merges the order of a list, or of a tree of lists. The members that neither side has moved stay in the order of the ancestor. What a
 * side has added or moved goes after the last member before it that this side has left in place. Deleted members keep their places, so
 * the caller decides what becomes of them.
 */
final class Ordering<T> {
    /** An addition that is this similar to the member before it has been split off from it. */
    private static final double SPLIT_OFF = 0.2;

    private final Three<List<T>> versions;
    private final Likeness<T> likeness;
    private final Nesting<T> nesting;
    private final List<Member> base = new ArrayList<>();
    private final Map<Side, List<Member>> sides = new EnumMap<>(Side.class);
    private final Slot top = new Slot();
    private final Map<Member, List<Slot>> slots = new HashMap<>();
    private final Map<Side, Map<Member, Run>> placed = new EnumMap<>(Side.class);
    private final Map<Member, List<Member>> followers = new HashMap<>();

    /** For each member of the ancestor, the last one up to it in its slot that both sides have left in place, or -1. */
    private final int[] commonAnchors;

    /** How members lie in one another. By default they form one flat list. */
    interface Nesting<T> {
        /** The index of the member that holds this one, or -1. */
        default int parent(T member) {
            return -1;
        }

        /** Which of the parent's slots holds it. */
        default int slot(T member) {
            return 0;
        }

        default boolean holdsOthers(T member) {
            return false;
        }

        /** Whether the member goes wherever the one before it goes, as the first child of an item does. */
        default boolean dependsOn(T member, T previous) {
            return false;
        }
    }

    /**
     * A member at its place.
     *
     * @param only the side that alone wants it here, if the two sides have put it in different places
     */
    record Placement(Member member, Optional<Side> only) {}

    /** One list of the tree. */
    private static final class Slot {
        final List<Member> inBase = new ArrayList<>();
        final Map<Spot, Run> runs = new HashMap<>();
        final List<Placement> merged = new ArrayList<>();
        final Set<Member> shared = new HashSet<>();

        /** The index in the ancestor of the last member in place, while a version is being read. */
        int last = -1;

        @Nullable
        Run open;
    }

    /** The place after a member of the ancestor, or with -1 at the start, in the eyes of one side. */
    private record Spot(Side side, int after) {}

    /** Neighbours that one side has added or moved to a spot. */
    private static final class Run {
        final Slot slot;
        final Spot spot;
        final List<Member> members = new ArrayList<>();

        /** The index in the ancestor of the member in place that follows the run. */
        int next = Integer.MAX_VALUE;

        Run(Slot slot, Spot spot) {
            this.slot = slot;
            this.spot = spot;
        }
    }

    /** Merges a flat list. */
    static <T> Ordering<T> of(Three<List<T>> versions, Likeness<T> likeness) {
        return new Ordering<>(
                versions,
                side -> Alignment.of(versions.base(), versions.in(side), likeness),
                likeness,
                new Nesting<T>() {});
    }

    /** @param alignments gives the alignment from the ancestor to a side */
    Ordering(Three<List<T>> versions, Function<Side, Alignment> alignments, Likeness<T> likeness, Nesting<T> nesting) {
        this.versions = versions;
        this.likeness = likeness;
        this.nesting = nesting;
        Alignment ours = alignments.apply(Side.OURS);
        Alignment theirs = alignments.apply(Side.THEIRS);
        commonAnchors = new int[versions.base().size()];
        for (T value : versions.base()) {
            int index = base.size();
            Slot slot = slotOf(value, base);
            base.add(new Member(index));
            slot.inBase.add(base.get(index));
            slot.last = ours.isInPlace(index) && theirs.isInPlace(index) ? index : slot.last;
            commonAnchors[index] = slot.last;
        }
        Map<String, Member> added = new HashMap<>();
        read(Side.OURS, ours, added);
        read(Side.THEIRS, theirs, added);
        allSlots().forEach(slot -> slot.runs.values().removeIf(this::attachToMovedMember));
        allSlots().forEach(this::arrange);
    }

    private Stream<Slot> allSlots() {
        return Stream.concat(Stream.of(top), slots.values().stream().flatMap(List::stream));
    }

    private Slot slotOf(T value, List<Member> version) {
        if (nesting.parent(value) < 0) {
            return top;
        }
        List<Slot> own = slots.computeIfAbsent(version.get(nesting.parent(value)), parent -> new ArrayList<>());
        while (own.size() <= nesting.slot(value)) {
            own.add(new Slot());
        }
        return own.get(nesting.slot(value));
    }

    /** @param added our additions by their ids, since one that both sides have added is one member */
    private void read(Side side, Alignment alignment, Map<String, Member> added) {
        List<Member> members = new ArrayList<>();
        Map<Member, Run> runs = new HashMap<>();
        sides.put(side, members);
        placed.put(side, runs);
        allSlots().forEach(slot -> {
            slot.last = -1;
            slot.open = null;
        });
        for (T value : versions.in(side)) {
            int origin = alignment.oldIndex(members.size());
            Member member = origin >= 0 ? base.get(origin) : addition(side, value, added);
            member.setIndex(side, members.size());
            Slot slot = slotOf(value, members);
            members.add(member);
            Run run = slot.open;
            if (alignment.isInPlace(origin)) {
                if (run != null) {
                    run.next = origin;
                }
                slot.last = origin;
                slot.open = null;
            } else {
                run = slot.runs.computeIfAbsent(new Spot(side, slot.last), spot -> new Run(slot, spot));
                run.members.add(member);
                runs.put(member, run);
                slot.open = run;
            }
        }
    }

    private Member addition(Side side, T value, Map<String, Member> added) {
        String id = likeness.id(value);
        String key = id.isEmpty() && nesting.holdsOthers(value) ? "\0" + likeness.hash(value) : id;
        Member twin = side == Side.THEIRS ? added.remove(key) : null;
        Member member = twin != null ? twin : new Member(-1);
        if (side == Side.OURS && !key.isEmpty()) {
            added.putIfAbsent(key, member);
        }
        return member;
    }

    private Optional<Run> runOf(Side side, Member member) {
        Run run = placed.getOrDefault(side, Map.of()).get(member);
        return run == null ? Optional.empty() : Optional.of(run);
    }

    /** What one side has added in the middle of a passage that the other side has moved goes along with that passage. */
    private boolean attachToMovedMember(Run run) {
        Side side = run.spot.side();
        if (run.spot.after() < 0 || !run.members.stream().allMatch(member -> member.base() < 0 && !member.isInBoth())) {
            return false;
        }
        Member previous = base.get(run.spot.after());
        Optional<Run> moved = runOf(side.other(), previous);
        boolean endsSlot = run.next == Integer.MAX_VALUE;
        boolean follows = moved.isPresent()
                && (nesting.dependsOn(value(side, run.members.get(0)), value(side, previous))
                        || (endsSlot ? run.slot != top : moved.equals(runOf(side.other(), base.get(run.next)))));
        if (follows) {
            followers.put(previous, run.members);
        }
        return follows;
    }

    private T value(Side side, Member member) {
        return versions.in(side).get(member.in(side));
    }

    private void arrange(Slot slot) {
        addRuns(slot, -1);
        for (Member member : slot.inBase) {
            if (runOf(Side.OURS, member).isEmpty() && runOf(Side.THEIRS, member).isEmpty()) {
                slot.merged.add(new Placement(member, Optional.empty()));
            }
            addRuns(slot, member.base());
        }
    }

    private void addRuns(Slot slot, int after) {
        Run ours = slot.runs.get(new Spot(Side.OURS, after));
        Run theirs = slot.runs.get(new Spot(Side.THEIRS, after));
        if (ours != null && theirs != null) {
            interleave(ours, theirs);
        } else if (ours != null) {
            add(ours, 0, ours.members.size());
        } else if (theirs != null) {
            add(theirs, 0, theirs.members.size());
        }
    }

    /** Both sides have put something at one spot. What they have in common comes once. */
    private void interleave(Run ours, Run theirs) {
        int[] partners = CommonSymbols.match(symbols(ours), symbols(theirs));
        IntPredicate same = i -> partners[i] >= 0 && unite(ours.members.get(i), theirs.members.get(partners[i]));
        boolean theirsFirst = theirs.next != ours.next ? theirs.next < ours.next : splitOff(theirs) > splitOff(ours);
        int own = 0;
        int other = 0;
        for (int i = 0; i <= partners.length; i++) {
            if (i == partners.length || same.test(i)) {
                int partner = i == partners.length ? theirs.members.size() : partners[i];
                add(theirs, other, theirsFirst ? partner : other);
                add(ours, own, i);
                add(theirs, theirsFirst ? partner : other, partner);
                add(ours, i, Math.min(i + 1, partners.length));
                own = i + 1;
                other = partner + 1;
            }
        }
    }

    private double splitOff(Run run) {
        if (run.spot.after() < 0) {
            return 0;
        }
        T whole = versions.base().get(run.spot.after());
        double similarity = likeness.fingerprint(whole)
                .similarity(likeness.fingerprint(value(run.spot.side(), run.members.get(0))));
        return similarity < SPLIT_OFF
                        || likeness.haveSameContent(whole, value(run.spot.side(), base.get(run.spot.after())))
                ? 0
                : similarity;
    }

    private boolean isLoneAddition(Member member) {
        return member.base() < 0 && !member.isInBoth() && !slots.containsKey(member);
    }

    private int[] symbols(Run run) {
        return run.members.stream()
                .mapToInt(member ->
                        isLoneAddition(member) ? likeness.hash(value(run.spot.side(), member)) : member.hashCode())
                .toArray();
    }

    /** Makes one member of two equal additions, and returns whether the two are now the same. */
    private boolean unite(Member ours, Member theirs) {
        if (isLoneAddition(ours)
                && isLoneAddition(theirs)
                && likeness.haveSameContent(value(Side.OURS, ours), value(Side.THEIRS, theirs))) {
            ours.setIndex(Side.THEIRS, theirs.in(Side.THEIRS));
            members(Side.THEIRS).set(theirs.in(Side.THEIRS), ours);
            return true;
        }
        return ours == theirs;
    }

    private void add(Run run, int from, int to) {
        Side side = run.spot.side();
        for (Member member : run.members.subList(from, to)) {
            Optional<Run> other = runOf(side.other(), member);
            if (other.isPresent() && (other.get().slot != run.slot || commonAnchor(other.get()) != commonAnchor(run))) {
                run.slot.merged.add(new Placement(member, Optional.of(side)));
            } else if (run.slot.shared.add(member)) {
                run.slot.merged.add(new Placement(member, Optional.empty()));
                followers
                        .getOrDefault(member, List.of())
                        .forEach(follower -> run.slot.merged.add(new Placement(follower, Optional.empty())));
            }
        }
    }

    private int commonAnchor(Run run) {
        return run.spot.after() < 0 ? -1 : commonAnchors[run.spot.after()];
    }

    /** The members of one side, by their indexes there. */
    List<Member> members(Side side) {
        return sides.getOrDefault(side, List.of());
    }

    /** The members of the ancestor, by their indexes there. */
    List<Member> baseMembers() {
        return base;
    }

    /** The outermost list. */
    List<Placement> top() {
        return top.merged;
    }

    /** The lists within a member. Empty ones at the end may be missing. */
    List<List<Placement>> slots(Member parent) {
        List<Slot> own = slots.get(parent);
        return own == null ? List.of() : own.stream().map(slot -> slot.merged).toList();
    }

    /**
     * The members of a flat list that stay. It is a conflict if one side has deleted a member that the other has edited, or if the two
     * have moved it to different places.
     */
    List<Member> kept(Verdict verdict, BiPredicate<Member, Side> isEdited) {
        List<Member> kept = new ArrayList<>();
        for (Placement placement : top.merged) {
            Member member = placement.member();
            boolean stays = placement.only().isPresent()
                    ? placement.only().get() == verdict.conflict()
                    : member.base() < 0
                            || member.isInBoth()
                            || member.holder()
                                    .filter(side -> isEdited.test(member, side) && side == verdict.conflict())
                                    .isPresent();
            if (stays) {
                kept.add(member);
            }
        }
        return kept;
    }
}
