package org.blocksmith.review.internal.structure;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.review.internal.align.Alignment;
import org.blocksmith.review.internal.align.RisingRun;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.eclipse.jdt.annotation.Nullable;

/** The stored blocks of a tree, at every depth, in reading order. */
public final class Outline {
    private final BlockTree tree;
    private final List<Node> nodes;
    private final List<Node> top = new ArrayList<>();

    public Outline(BlockTree tree) {
        this.tree = tree;
        nodes = new ArrayList<>(tree.document().size());
        read(BlockTree.TOP, null, 0, top);
    }

    private void read(int marker, @Nullable Node parent, int slot, List<Node> into) {
        boolean plain = tree.isPlain();
        int end = tree.endOf(marker);
        for (int index = marker + 1; index < end; index = plain ? index + 1 : tree.after(index)) {
            if (!plain && tree.isFiller(index)) {
                continue;
            }
            Block block = tree.document().block(index);
            List<Integer> markers = plain ? List.of() : tree.slots(index);
            List<List<Node>> slots = markers.isEmpty() ? List.of() : new ArrayList<>();
            Block bare = CommentTune.write(block, List.of());
            if (!markers.isEmpty() && tree.declaration(index + 1).isFlat()) {
                bare = bare.withData(
                        bare.data().with(tree.declaration(index + 1).countKey(), 0));
            }
            Node node = new Node(nodes.size(), index, block, bare, parent, slot, slots);
            nodes.add(node);
            into.add(node);
            for (int i = 0; i < markers.size(); i++) {
                slots.add(new ArrayList<>());
                read(markers.get(i), node, i, slots.get(i));
            }
        }
    }

    public BlockTree tree() {
        return tree;
    }

    public List<Node> nodes() {
        return nodes;
    }

    public Node node(int number) {
        return nodes.get(number);
    }

    /** The outermost blocks. */
    public List<Node> top() {
        return top;
    }

    /** The node and those beside it in its slot. */
    public List<Node> siblings(Node node) {
        return node.parent().map(parent -> parent.slots().get(node.slot())).orElse(top);
    }

    /** Pairs the nodes with those of a newer version. A block is in place if it is in the same slot, and has kept its order there. */
    public Alignment alignWith(Outline newer) {
        Alignment pairs = Alignment.of(nodes, newer.nodes, new BlockLikeness());
        if (tree.isPlain() && newer.tree.isPlain()) {
            return pairs;
        }
        BitSet inPlace = new BitSet();
        Stream.concat(Stream.of(top), nodes.stream().flatMap(node -> node.slots().stream()))
                .forEach(slot -> {
                    int[] partners = slot.stream()
                            .mapToInt(node -> {
                                int partner = pairs.newIndex(node.number());
                                return partner >= 0 && inSameSlot(node, newer.node(partner), pairs) ? partner : -1;
                            })
                            .toArray();
                    RisingRun.of(partners).stream()
                            .forEach(i -> inPlace.set(slot.get(i).number()));
                });
        return pairs.withInPlace(inPlace);
    }

    private static boolean inSameSlot(Node old, Node now, Alignment pairs) {
        return old.slot() == now.slot()
                && old.parent()
                        .map(parent -> pairs.newIndex(parent.number()))
                        .equals(now.parent().map(Node::number));
    }
}
