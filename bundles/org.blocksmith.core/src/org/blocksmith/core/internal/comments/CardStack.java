package org.blocksmith.core.internal.comments;

import java.util.function.IntUnaryOperator;

/** Moves cards apart that would overlap, and keeps their order. */
final class CardStack {
    /** The top of a card that is pushed wholly off the page's upper edge. */
    static final int ABOVE = Integer.MIN_VALUE;

    private CardStack() {}

    /**
     * Changes the wanted tops of the cards into their places. A card gives way downwards, except to the fixed one.
     *
     * @param heights is asked only about cards that may be seen, since finding a height means typesetting the card
     * @param fixed the card that stays where it wants to be, or -1
     * @param room the page's height
     */
    static void spread(int[] tops, IntUnaryOperator heights, int fixed, int gap, int room) {
        for (int i = 1; i < tops.length; i++) {
            if (i != fixed) {
                tops[i] = Math.max(tops[i], tops[i - 1] + (tops[i - 1] < room ? heights.applyAsInt(i - 1) + gap : 0));
            }
        }
        for (int i = fixed - 1; i >= 0; i--) {
            tops[i] = tops[i + 1] <= 0 ? ABOVE : Math.min(tops[i], tops[i + 1] - gap - heights.applyAsInt(i));
        }
    }
}
