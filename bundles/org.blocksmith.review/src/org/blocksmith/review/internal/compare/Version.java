package org.blocksmith.review.internal.compare;

/** One of the two documents of a comparison. */
public enum Version {
    OLD,
    NEW;

    public Version other() {
        return this == OLD ? NEW : OLD;
    }
}
