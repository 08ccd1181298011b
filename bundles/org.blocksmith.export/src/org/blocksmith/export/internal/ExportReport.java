package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.blocksmith.model.Labels;

/** Collects what one export loses. Blocks are named by their indexes in the unfolded document. */
final class ExportReport {
    private static final Labels LABELS = Labels.of(ExportReport.class);

    private final Set<Integer> skipped = new TreeSet<>();
    private final Map<Integer, Set<String>> removed = new TreeMap<>();
    private final Map<Integer, Set<String>> flattened = new TreeMap<>();

    /** The block has no export. */
    void skipped(int index) {
        skipped.add(index);
    }

    /** An element, an attribute or a CSS property was taken out as unsafe. */
    void removed(int index, String markup) {
        removed.computeIfAbsent(index, key -> new LinkedHashSet<>()).add(markup);
    }

    /** The format cannot say something. The index is -1 for what holds for the whole document. */
    void flattened(int index, String message) {
        flattened.computeIfAbsent(index, key -> new LinkedHashSet<>()).add(message);
    }

    /** Adds what another report has noted as {@link #flattened}. */
    void addFlattened(ExportReport other) {
        other.flattened.forEach((index, all) -> all.forEach(message -> flattened(index, message)));
    }

    Set<Integer> skipped() {
        return skipped;
    }

    Map<Integer, Set<String>> removed() {
        return removed;
    }

    /** All of it in words for users. */
    Map<Integer, List<String>> messages() {
        Map<Integer, List<String>> messages = new TreeMap<>();
        IntFunction<List<String>> of = index -> messages.computeIfAbsent(index, key -> new ArrayList<>());
        skipped.forEach(index -> of.apply(index).add(LABELS.get("loss.skipped")));
        removed.forEach((index, all) -> of.apply(index).add(LABELS.get("loss.stripped", String.join(", ", all))));
        flattened.forEach((index, all) -> of.apply(index).addAll(all));
        return messages;
    }
}
