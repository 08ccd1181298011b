package org.blocksmith.review.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Step;
import org.blocksmith.review.internal.align.Alignment;
import org.blocksmith.review.internal.structure.BlockLikeness;
import org.blocksmith.review.internal.structure.Node;
import org.blocksmith.review.internal.structure.Outline;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.Markers;

/** The blocks of two versions with their partners, and the steps that take a whole block from one version to the other. */
final class PairedOutlines {
    private final Both<Outline> outlines;
    private final Alignment alignment;

    PairedOutlines(Both<Outline> outlines) {
        this.outlines = outlines;
        alignment = outlines.old().alignWith(outlines.now());
    }

    Outline in(Version version) {
        return outlines.in(version);
    }

    Optional<Node> partner(Version version, Node node) {
        int partner = version == Version.OLD ? alignment.newIndex(node.number()) : alignment.oldIndex(node.number());
        return partner < 0 ? Optional.empty() : Optional.of(in(version.other()).node(partner));
    }

    /** Whether the node has a partner in the same slot, and has kept its order there. */
    boolean isInPlace(Version version, Node node) {
        return alignment.isInPlace(version == Version.OLD ? node.number() : alignment.oldIndex(node.number()));
    }

    /** The node at an index of the tree, or else the nearest one before it, or else the first. */
    Optional<Node> nodeNear(Version version, int treeIndex) {
        List<Node> nodes = in(version).nodes();
        int low = 0;
        int high = nodes.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (nodes.get(middle).treeIndex() <= treeIndex) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return nodes.isEmpty() ? Optional.empty() : Optional.of(nodes.get(low));
    }

    /** The index that follows the node and all that it holds. */
    int after(Version version, Node node) {
        return node.slots().isEmpty()
                ? node.treeIndex() + 1
                : in(version).tree().after(node.treeIndex());
    }

    /** The index in the tree {@code into} at which a node of the other version belongs. */
    private int placeFor(Node node, Version into) {
        List<Node> siblings = in(into.other()).siblings(node);
        for (int i = siblings.indexOf(node) - 1; i >= 0; i--) {
            if (isInPlace(into.other(), siblings.get(i))) {
                return after(into, partner(into.other(), siblings.get(i)).orElseThrow());
            }
        }
        return node.parent()
                .map(parent -> partner(into.other(), parent)
                        .map(own -> node.slot() < own.slots().size()
                                ? in(into).tree().slots(own.treeIndex()).get(node.slot()) + 1
                                : after(into, own))
                        .orElseGet(() -> placeFor(parent, into)))
                .orElse(0);
    }

    /** Moves a block to where the other version has it. That cannot be done while the place lies within the block. */
    List<Step> move(Both<Node> nodes, Version into) {
        int from = nodes.in(into).treeIndex();
        int count = after(into, nodes.in(into)) - from;
        int place = placeFor(nodes.in(into.other()), into);
        if (place >= from && place <= from + count) {
            return List.of();
        }
        int to = place < from ? place : place - count;
        Step move = new Step.Move(from, to, count);
        List<Block> filler = fillerAt(into, place);
        return filler.isEmpty() ? List.of(move) : List.of(move, new Step.Replace(to + count, filler, List.of()));
    }

    /** The line that stands in an empty slot gives way to the first block that goes there. */
    private List<Block> fillerAt(Version version, int index) {
        BlockTree tree = in(version).tree();
        return tree.isFiller(index) ? List.of(tree.document().block(index)) : List.of();
    }

    /**
     * Puts the other version's block in the place of ours, where either may be missing. The blocks in a container go with it, except
     * for those that the other version has elsewhere: they have changes of their own.
     */
    List<Step> replace(Optional<Node> own, Optional<Node> other, Version into) {
        List<Block> inserted = new ArrayList<>();
        other.ifPresent(node -> copy(into.other(), node, own, inserted));
        own.ifPresent(node -> rescue(into, node, other, inserted));
        int from = own.map(Node::treeIndex).orElseGet(() -> placeFor(other.orElseThrow(), into));
        int to = own.map(node -> after(into, node))
                .orElse(from + fillerAt(into, from).size());
        return List.of(
                new Step.Replace(from, in(into).tree().document().blocks().subList(from, to), inserted));
    }

    private boolean hasPartnerOutside(Version version, Node node, Optional<Node> container) {
        return partner(version, node)
                .filter(partner -> container
                        .filter(around -> partner.treeIndex() >= around.treeIndex()
                                && partner.treeIndex() < after(version.other(), around))
                        .isEmpty())
                .isPresent();
    }

    private void copy(Version source, Node node, Optional<Node> replaced, List<Block> into) {
        BlockTree tree = in(source).tree();
        Block block = partner(source, node)
                .map(own -> CommentTune.write(withIdOf(own.block(), node.block()), CommentTune.read(own.block())))
                .orElse(node.block());
        into.add(block);
        for (List<Node> slot : node.slots()) {
            into.add(Markers.slot(block, tree.declaration(node.treeIndex() + 1)));
            slot.stream()
                    .filter(child -> !hasPartnerOutside(source, child, replaced))
                    .forEach(child -> copy(source, child, replaced, into));
        }
        if (!node.slots().isEmpty()) {
            into.add(Markers.end());
        }
    }

    /** The other version as it is stored, where each block has the id of its partner in this one. */
    Document otherWithIdsOf(Version into) {
        BlockTree source = in(into.other()).tree();
        List<Block> blocks = new ArrayList<>(source.document().blocks());
        for (Node node : in(into.other()).nodes()) {
            partner(into.other(), node).map(Node::block).ifPresent(own -> {
                Block block = BlockLikeness.equalButForId(own, node.block()) ? own : withIdOf(own, node.block());
                blocks.set(node.treeIndex(), block);
                if (!node.slots().isEmpty()) {
                    source.slots(node.treeIndex())
                            .forEach(slot -> blocks.set(slot, Markers.withOwner(blocks.get(slot), block)));
                }
            });
        }
        return BlockTree.of(source.document(), blocks).fold();
    }

    private static Block withIdOf(Block own, Block other) {
        return Block.identified(
                own.id(),
                own.toJson().has("id") ? other.toJson().with("id", own.toJson().get("id")) : other.toJson());
    }

    private void rescue(Version version, Node container, Optional<Node> replacement, List<Block> into) {
        container.children().forEach(child -> {
            if (hasPartnerOutside(version, child, replacement)) {
                into.addAll(in(version).tree().document().blocks().subList(child.treeIndex(), after(version, child)));
            } else {
                rescue(version, child, replacement, into);
            }
        });
    }
}
