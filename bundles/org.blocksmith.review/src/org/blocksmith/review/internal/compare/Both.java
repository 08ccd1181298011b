package org.blocksmith.review.internal.compare;

import java.util.Objects;
import java.util.function.Function;

/** A value of the old version and its counterpart in the new one. */
record Both<T>(T old, T now) {
    T in(Version version) {
        return version == Version.OLD ? old : now;
    }

    <R> Both<R> map(Function<T, R> function) {
        return new Both<>(function.apply(old), function.apply(now));
    }

    boolean areEqual() {
        return Objects.equals(old, now);
    }
}
