package org.blocksmith.review.internal.structure;

import java.util.List;
import org.blocksmith.model.Block;
import org.blocksmith.review.internal.align.Fingerprint;
import org.blocksmith.review.internal.align.Likeness;

/** Blocks are told apart by their stored ids, and otherwise by their content. A container's content includes the blocks in it. */
public final class BlockLikeness implements Likeness<Node> {
    @Override
    public String id(Node node) {
        return node.storedId();
    }

    @Override
    public int hash(Node node) {
        int hash = node.bare().data().hashCode();
        for (List<Node> slot : node.slots()) {
            for (Node child : slot) {
                hash = 31 * hash + hash(child);
            }
        }
        return hash;
    }

    @Override
    public boolean haveSameContent(Node one, Node other) {
        return equalButForId(one.bare(), other.bare())
                && (one.slots().isEmpty() && other.slots().isEmpty() || hash(one) == hash(other));
    }

    /** Whether the blocks are stored alike apart from their ids. Empty tunes are the same as none. */
    public static boolean equalButForId(Block one, Block other) {
        return one == other || hasAllOf(one, other, true) && hasAllOf(other, one, false);
    }

    private static boolean hasAllOf(Block one, Block other, boolean comparesValues) {
        for (String key : other.toJson().keys()) {
            boolean same = key.equals("id")
                    || (key.equals("tunes")
                            ? one.tunes().equals(other.tunes())
                            : one.toJson().has(key)
                                    && (!comparesValues
                                            || one.toJson()
                                                    .get(key)
                                                    .equals(other.toJson().get(key))));
            if (!same) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Fingerprint fingerprint(Node node) {
        Fingerprint print = new Fingerprint();
        addWords(node, print);
        return print;
    }

    private static void addWords(Node node, Fingerprint print) {
        print.addJson(node.bare().data());
        node.slots().forEach(slot -> slot.forEach(child -> addWords(child, print)));
    }

    @Override
    public boolean mayReplace(Node old, Node now) {
        return old.block().type().equals(now.block().type());
    }
}
