package org.blocksmith.review.internal.merge;

/**
 * Settles the conflicts within one block in favour of one side, and remembers whether there was one. A block with a conflict is merged
 * once for each side, so that both of its versions have all the changes that did not clash.
 */
final class Verdict {
    private final Side preferred;
    private boolean conflicted;

    Verdict(Side preferred) {
        this.preferred = preferred;
    }

    /** A verdict in favour of the same side, whose conflicts do not count for this one. */
    Verdict forTrial() {
        return new Verdict(preferred);
    }

    /** Notes a conflict, and returns the side that wins it. */
    Side conflict() {
        conflicted = true;
        return preferred;
    }

    /** Merges a value that has no parts. */
    <T> T of(Three<T> values) {
        return values.in(values.winner().orElseGet(this::conflict));
    }

    boolean hadConflict() {
        return conflicted;
    }
}
