package org.blocksmith.export.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.blocksmith.model.internal.Trees;
import org.jsoup.nodes.Element;

/**
 * Keeps a container's own words between its slots in plain text, such as the label before each version of a conflict. The container is
 * written with a stand-in for each slot, and its text is then cut at those.
 */
final class ContainerText {
    /** Stands before and after the index of a slot. It is random, so that no document can have it. */
    private final String bracket =
            "slot" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + "x";

    /** The parts that wait for a marker of the unfolded document, by its index. */
    private final Map<Integer, String> waiting = new HashMap<>();

    /** Safe for any thread. The other methods are called on one, in reading order. */
    Element standIn(int slot) {
        return Trees.element("p").text(bracket + slot + bracket);
    }

    /**
     * Returns the text before the container's first slot, and keeps the rest for {@link #partAt}.
     *
     * @param end the index of the marker that ends the container
     */
    String divide(String text, int end) {
        // Texts and the indexes of slots take turns.
        String[] parts = text.split(bracket, -1);
        for (int i = 2; i < parts.length; i += 2) {
            waiting.merge(i + 1 < parts.length ? Integer.parseInt(parts[i + 1]) : end, parts[i], String::concat);
        }
        return parts.length == 1 ? text : parts[0].stripTrailing();
    }

    /** The words that stand before a slot, or at the end of a container. */
    String partAt(int marker) {
        String part = waiting.remove(marker);
        return part == null ? "" : part.strip();
    }
}
