package org.blocksmith.review.internal.merge;

import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/** A value in the common ancestor, and in the two versions that have come from it. */
record Three<T>(T base, T ours, T theirs) {
    T in(Side side) {
        return side == Side.OURS ? ours : theirs;
    }

    <R> Three<R> map(Function<T, R> function) {
        return new Three<>(function.apply(base), function.apply(ours), function.apply(theirs));
    }

    boolean allMatch(Predicate<T> test) {
        return test.test(base) && test.test(ours) && test.test(theirs);
    }

    /** The side whose value is the merged one. There is none if both have changed it, and differently. */
    Optional<Side> winner(BiPredicate<T, T> equal) {
        return equal.test(base, theirs) || equal.test(ours, theirs)
                ? Optional.of(Side.OURS)
                : equal.test(base, ours) ? Optional.of(Side.THEIRS) : Optional.empty();
    }

    Optional<Side> winner() {
        return winner(Objects::equals);
    }

    /** The merged value, which is ours if both sides have changed it. */
    T preferringOurs() {
        return in(winner().orElse(Side.OURS));
    }
}
