package org.blocksmith.review.internal.merge;

/** One of the two versions that are merged. */
enum Side {
    OURS,
    THEIRS;

    Side other() {
        return this == OURS ? THEIRS : OURS;
    }
}
