package org.blocksmith.core.internal.comments;

/** Moves cards apart that would overlap, and keeps their order. */
final class CardStack {
    private CardStack() {}

    /**
     * Changes the wanted tops of the cards into their places. A card gives way downwards, except to the fixed one.
     *
     * @param fixed the card that stays where it wants to be, or -1
     */
    static void spread(int[] tops, int[] heights, int fixed, int gap) {
        for (int i = 1; i < tops.length; i++) {
            if (i != fixed) {
                tops[i] = Math.max(tops[i], tops[i - 1] + heights[i - 1] + gap);
            }
        }
        for (int i = fixed - 1; i >= 0; i--) {
            tops[i] = Math.min(tops[i], tops[i + 1] - gap - heights[i]);
        }
    }
}
