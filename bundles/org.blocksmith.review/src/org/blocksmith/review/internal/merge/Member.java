package org.blocksmith.review.internal.merge;

import java.util.Optional;

/** One block, item, row or column through all three versions. Its index in a version that lacks it is -1. */
final class Member {
    private final int base;
    private int ours = -1;
    private int theirs = -1;

    Member(int base) {
        this.base = base;
    }

    int base() {
        return base;
    }

    int in(Side side) {
        return side == Side.OURS ? ours : theirs;
    }

    void setIndex(Side side, int index) {
        ours = side == Side.OURS ? index : ours;
        theirs = side == Side.THEIRS ? index : theirs;
    }

    boolean isInBoth() {
        return ours >= 0 && theirs >= 0;
    }

    /** A side that has it, which is ours if both do. */
    Optional<Side> holder() {
        return ours >= 0 ? Optional.of(Side.OURS) : theirs >= 0 ? Optional.of(Side.THEIRS) : Optional.empty();
    }
}
