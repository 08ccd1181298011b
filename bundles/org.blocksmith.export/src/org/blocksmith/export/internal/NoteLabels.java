package org.blocksmith.export.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.paste.internal.markdown.MarkdownSyntax;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.MarkdownTune;
import org.blocksmith.tools.internal.shared.Unfolding;

/**
 * Gives the footnotes of a document their labels in Markdown. A note keeps the one that it was read with, and notes with
 * the same label and text are one note. Any other gets the first number that is free.
 */
public final class NoteLabels {
    private static final Pattern PLAIN = Pattern.compile("[^\\s\\[\\]\\\\<|`$]{1,100}");

    private final Map<JsonObject, String> labels = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private int lastNumber;

    /** Takes each note's label as it is stored. */
    public NoteLabels() {}

    /**
     * @param entries those of the document's notes, in reading order
     * @param read the entries that were read from the file. Of copies that now differ, the unchanged one keeps the label.
     * @param defined the labels that the file defines
     */
    public NoteLabels(List<JsonObject> entries, List<JsonObject> read, Set<String> defined) {
        Set<List<String>> original = read.stream().map(NoteLabels::identity).collect(Collectors.toSet());
        Map<String, List<String>> owners = new HashMap<>();
        entries.stream()
                .map(NoteLabels::identity)
                .filter(original::contains)
                .forEach(note -> owners.putIfAbsent(note.get(0), note));
        for (JsonObject entry : entries) {
            List<String> note = identity(entry);
            if (PLAIN.matcher(entry.text(MarkdownTune.LABEL)).matches()
                    || defined.contains(entry.text(MarkdownTune.LABEL))) {
                owners.putIfAbsent(note.get(0), note);
            }
        }
        taken.addAll(owners.keySet());
        defined.forEach(label -> taken.add(MarkdownSyntax.key(label)));
        for (JsonObject entry : entries) {
            List<String> note = identity(entry);
            labels.computeIfAbsent(
                    entry, key -> note.equals(owners.get(note.get(0))) ? entry.text(MarkdownTune.LABEL) : fresh());
        }
    }

    private static List<String> identity(JsonObject entry) {
        return List.of(MarkdownSyntax.key(entry.text(MarkdownTune.LABEL)), entry.text("content"));
    }

    /** The entries of the footnotes in these blocks and in those that they hold. */
    public static List<JsonObject> entries(List<Block> blocks, ConfiguredTools tools) {
        return new Unfolding(tools)
                .ofDocument(blocks).stream()
                        .filter(BlockAtoms::mayHaveEntries)
                        .flatMap(block -> BlockAtoms.withEntries(tools.content(block)).stream())
                        .map(placed -> placed.atom().entry())
                        .filter(entry -> !entry.isEmpty())
                        .toList();
    }

    public String of(JsonObject entry) {
        return labels.getOrDefault(entry, entry.text(MarkdownTune.LABEL));
    }

    /** A label that no note has. */
    String fresh() {
        String label;
        do {
            label = Integer.toString(++lastNumber);
        } while (!taken.add(label));
        return label;
    }
}
