package org.blocksmith.tools.internal.shared;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;

/**
 * One list of blocks as the file has it, which is how the API shows it: the document's own list, or that of a slot. It translates
 * between its indexes and positions and those of the {@link BlockTree}. In a stored position, the fields of a container's descendants
 * count as the container's own, in reading order. The blocks of a flat container are members of the list.
 */
public final class StoredList {
    private final BlockTree tree;
    private final ConfiguredTools tools;
    private final int from;
    private final int to;

    /** The stretches of the tree that hold no member of the list: where each starts and ends, and how many members precede it. */
    private final List<Gap> gaps = new ArrayList<>();

    private final Map<Integer, int[]> firstFields = new HashMap<>();
    private int skipped;

    private record Gap(int start, int end, int members) {}

    public StoredList(BlockTree tree, ConfiguredTools tools, int slot) {
        this.tree = tree;
        this.tools = tools;
        from = slot + 1;
        to = tree.endOf(slot);
        if (tree.isFiller(from)) {
            skip(from, to);
        }
        tree.markers().filter(marker -> marker >= from && marker < to).forEach(marker -> {
            if (gaps.isEmpty() || marker >= gaps.get(gaps.size() - 1).end()) {
                boolean inData =
                        tree.isSlot(marker) && !tree.declaration(marker).isFlat();
                skip(marker, inData ? tree.after(marker - 1) : tree.isFiller(marker + 1) ? marker + 2 : marker + 1);
            }
        });
    }

    private void skip(int start, int end) {
        gaps.add(new Gap(start, end, start - from - skipped));
        skipped += end - start;
    }

    /** The slot whose stored list has the block as a member. */
    public static int slotOf(BlockTree tree, int index) {
        int slot = tree.slotOf(index);
        while (slot != BlockTree.TOP && tree.declaration(slot).isFlat()) {
            slot = tree.slotOf(tree.headAt(slot));
        }
        return slot;
    }

    public int size() {
        return to - from - skipped;
    }

    public Document document() {
        return from == 0 ? tree.fold() : Document.of(tree.fold(from, to));
    }

    /** The last gap for which the test holds. It must hold for all gaps before that one. */
    private Optional<Gap> lastGap(Predicate<Gap> test) {
        int low = 0;
        int high = gaps.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (test.test(gaps.get(middle))) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == 0 ? Optional.empty() : Optional.of(gaps.get(low - 1));
    }

    /** Where in the tree a member is. For the list's size, that is the list's end. */
    public int treeIndex(int member) {
        return lastGap(gap -> gap.members() <= member)
                .map(gap -> gap.end() + member - gap.members())
                .orElse(from + member);
    }

    /** The member that is the block, or that holds it. For a block outside the list, it is the nearest. */
    public int member(int index) {
        int inside = Math.max(from, Math.min(index, to - 1));
        return Math.max(
                0,
                lastGap(gap -> gap.start() <= inside)
                        .map(gap -> inside < gap.end() ? gap.members() - 1 : gap.members() + inside - gap.end())
                        .orElse(inside - from));
    }

    /** Whether the block at the index of the tree has others in its data. */
    public boolean holdsInData(int index) {
        return tree.isHead(index) && !tree.declaration(index + 1).isFlat();
    }

    /** How many fields the block adds to its member. */
    public int fieldCount(int index) {
        return tree.isMarker(index) || tree.isFiller(index)
                ? 0
                : tools.content(tree.document().block(index)).fields().size();
    }

    /** For a container and each block in it, the number that its first field has in the container. The total comes last. */
    private int[] firstFields(int head) {
        return firstFields.computeIfAbsent(head, key -> {
            int[] first = new int[tree.after(head) - head + 1];
            for (int i = 1; i < first.length; i++) {
                first[i] = first[i - 1] + fieldCount(head + i - 1);
            }
            return first;
        });
    }

    /** The stored position for one of the tree. A filler is not stored, so a position in one is that of the text before it. */
    public Position stored(Position position) {
        int index = position.block();
        if (index < from || size() == 0) {
            return Position.startOf(0);
        }
        int member = member(index);
        int holder = treeIndex(member);
        if (index >= to || !holdsInData(holder) && index != holder || index >= tree.after(holder)) {
            return endOf(member, holdsInData(holder) ? tree.after(holder) - 1 : holder);
        }
        if (!holdsInData(holder)) {
            return position.inBlock(member);
        }
        return fieldCount(index) == 0
                ? endOf(member, index)
                : new Position(member, firstFields(holder)[index - holder] + position.field(), position.offset());
    }

    /** The end of the member's last text that lies at or before the index. */
    private Position endOf(int member, int index) {
        for (int block = index; block >= treeIndex(member); block--) {
            if (fieldCount(block) > 0) {
                return stored(tools.content(tree.document().block(block)).end(block));
            }
        }
        return Position.startOf(member);
    }

    /** The position of the tree for a stored one. What lies past an end stays past that end. */
    public Position unfolded(Position position) {
        if (position.block() >= size()) {
            return new Position(to - 1, Integer.MAX_VALUE, 0);
        }
        int holder = treeIndex(Math.max(0, position.block()));
        if (!holdsInData(holder)) {
            return position.inBlock(holder);
        }
        int[] first = firstFields(holder);
        int field = Math.max(0, position.field());
        for (int i = 0; i < first.length - 1; i++) {
            if (field < first[i + 1]) {
                return new Position(holder + i, field - first[i], position.offset());
            }
        }
        return field == 0 ? Position.startOf(holder) : new Position(tree.after(holder) - 1, Integer.MAX_VALUE, 0);
    }

    /** Blocks that are selected within a member's data have no stored indexes, so they come out as the range of their text. */
    public Selection stored(Selection selection) {
        if (selection instanceof TextSelection text) {
            return stored(text);
        }
        int first = selection.firstBlock();
        int end = tree.after(selection.lastBlock());
        OptionalInt text = IntStream.range(first, end)
                .filter(index -> fieldCount(index) > 0)
                .findFirst();
        if (first >= from && first < to && treeIndex(member(first)) != first && text.isPresent()) {
            return new TextSelection(stored(Position.startOf(text.getAsInt())), endOf(member(first), end - 1));
        }
        return selection.currentBlock() == first && first < selection.lastBlock()
                ? new BlockSelection(member(end - 1), member(first))
                : new BlockSelection(member(first), member(end - 1));
    }

    public TextSelection stored(TextSelection range) {
        return new TextSelection(stored(range.anchor()), stored(range.head()));
    }

    public Selection unfolded(Selection selection) {
        if (selection instanceof TextSelection text) {
            return unfolded(text);
        }
        int head = selection.currentBlock();
        return new BlockSelection(nearest(selection.firstBlock() + selection.lastBlock() - head), nearest(head));
    }

    public TextSelection unfolded(TextSelection range) {
        return new TextSelection(unfolded(range.anchor()), unfolded(range.head()));
    }

    private int nearest(int member) {
        return size() == 0 ? from : treeIndex(Math.max(0, Math.min(member, size() - 1)));
    }

    /** How many blocks from this one on are members that hold nothing, so that they keep their distances. */
    int plainRun(int index) {
        if (index >= to
                || lastGap(gap -> gap.start() <= index)
                        .filter(gap -> index < gap.end())
                        .isPresent()) {
            return 0;
        }
        int next = lastGap(gap -> gap.start() <= index)
                .map(gap -> Collections.binarySearch(gaps, gap, Comparator.comparingInt(Gap::start)) + 1)
                .orElse(0);
        int end = next < gaps.size() ? gaps.get(next).start() : to;
        return end - index - (holdsInData(end - 1) ? 1 : 0);
    }
}
