package org.blocksmith.export.internal;

import java.util.Map;

/**
 * Which of Markdown's equal spellings to write.
 *
 * @param bullets the markers of lists without numbers, by depth. A depth that is missing has that of the one above it.
 * @param numbers the same for numbered lists
 * @param emphasis the sign around italic text
 * @param strong the sign that stands twice around bold text
 * @param fence the sign of the lines around code
 */
public record MarkdownStyle(
        Map<Integer, Marker> bullets, Map<Integer, Marker> numbers, char emphasis, char strong, char fence) {
    public static final MarkdownStyle USUAL = new MarkdownStyle(Map.of(), Map.of(), '*', '*', '`');

    /**
     * How the items of a list begin.
     *
     * @param indent the spaces before the marker, from 0 to 3
     * @param gap the spaces after it, from 1 to 4
     * @param counts false for a list whose items all have the same number
     */
    public record Marker(char sign, int indent, int gap, boolean counts) {
        /** The marker for a list right after one with this marker, which would otherwise be read as the same list. */
        Marker other() {
            return new Marker(sign == '.' ? ')' : sign == ')' ? '.' : sign == '-' ? '*' : '-', 0, gap, counts);
        }
    }

    /** The same style, but its outermost lists have the other markers and are not set in. */
    public MarkdownStyle withOtherMarkers() {
        return new MarkdownStyle(
                Map.of(0, marker(false, 0).other()), Map.of(0, marker(true, 0).other()), emphasis, strong, fence);
    }

    Marker marker(boolean numbered, int depth) {
        for (int above = depth; above >= 0; above--) {
            Marker known = (numbered ? numbers : bullets).get(above);
            if (known != null) {
                return above == depth ? known : new Marker(known.sign(), 0, known.gap(), known.counts());
            }
        }
        return new Marker(numbered ? '.' : '-', 0, 1, true);
    }
}
