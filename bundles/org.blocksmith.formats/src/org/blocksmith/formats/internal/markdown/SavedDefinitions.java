package org.blocksmith.formats.internal.markdown;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.export.internal.MarkdownSettings;
import org.blocksmith.export.internal.NoteLabels;
import org.blocksmith.formats.Loss;
import org.blocksmith.model.Block;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.paste.internal.markdown.MarkdownSyntax;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.MarkdownTune;
import org.blocksmith.tools.internal.shared.Unfolding;
import org.commonmark.node.Paragraph;

/**
 * The definitions of links and footnotes in one save. They have no blocks, and stay where they stand. A footnote's is
 * patched when its text was edited, and goes with its last marker. New ones follow the last that there is.
 */
final class SavedDefinitions {
    private final MarkdownFile file;
    private final ConfiguredTools tools;
    private final Respelling respelling;
    private final Consumer<Loss> losses;
    private final NoteLabels labels;
    private final NavigableMap<Integer, Definition> byOffset = new TreeMap<>();

    /** Our spelling of the footnotes that may have changed, by their labels, as they were read and as they are now. */
    private final Map<String, String> before;

    private final Map<String, String> after;
    private final Set<String> inUse;

    SavedDefinitions(
            MarkdownFile file,
            List<Block> blocks,
            ConfiguredTools tools,
            Respelling respelling,
            Consumer<Loss> losses) {
        this.file = file;
        this.tools = tools;
        this.respelling = respelling;
        this.losses = losses;
        Set<String> keys = new HashSet<>();
        // Of two definitions with one label, the first counts.
        file.definitions().stream()
                .filter(found -> keys.add(found.key()))
                .forEach(found -> byOffset.put(found.start(), found));
        List<Block> old = file.document().blocks();
        List<JsonObject> entries = NoteLabels.entries(blocks, tools);
        labels = new NoteLabels(
                entries,
                NoteLabels.entries(old, tools),
                byOffset.values().stream()
                        .filter(Definition::isNote)
                        .map(Definition::label)
                        .collect(Collectors.toSet()));
        inUse = entries.stream().map(labels::of).collect(Collectors.toSet());
        before = notes(old, blocks, new NoteLabels());
        after = notes(blocks, old, labels);
    }

    /** The footnotes of those blocks that the others do not have just so. */
    private Map<String, String> notes(List<Block> blocks, List<Block> others, NoteLabels named) {
        Set<Block> same = others.stream().filter(BlockAtoms::mayHaveEntries).collect(Collectors.toSet());
        List<Block> changed = new Unfolding(tools)
                .ofDocument(blocks).stream()
                        .filter(block -> BlockAtoms.mayHaveEntries(block)
                                && !(same.contains(block) && keepLabels(List.of(block))))
                        .toList();
        return respelling
                .write(changed, new MarkdownSettings(file.style(), named, true, false), loss -> {})
                .notes();
    }

    NoteLabels labels() {
        return labels;
    }

    /** Whether the footnotes of the blocks have the labels that they were read with. */
    boolean keepLabels(List<Block> blocks) {
        return NoteLabels.entries(blocks, tools).stream()
                .allMatch(entry -> labels.of(entry).equals(entry.text(MarkdownTune.LABEL)));
    }

    private boolean isEdited(Definition definition) {
        String label = definition.label();
        return definition.isNote()
                && before.containsKey(label)
                && after.containsKey(label)
                && !after.getOrDefault(label, "").equals(before.get(label));
    }

    private boolean isGone(Definition definition) {
        return definition.isNote() && before.containsKey(definition.label()) && !inUse.contains(definition.label());
    }

    /** Whether an edited footnote is defined within a block, from where it must then move to the others. */
    boolean hasChangedNoteWithin(int start, int end) {
        return byOffset.subMap(start, end).values().stream().anyMatch(this::isEdited);
    }

    /** The pieces with the definitions among them. */
    List<Piece> among(List<Piece> pieces) {
        List<Piece> all = new ArrayList<>();
        int next = 0;
        for (int index = 0; index < pieces.size(); index++) {
            int first = pieces.get(index).first();
            // Definitions do not follow a piece that was moved up.
            boolean isInOrder = index + 1 == pieces.size()
                    || pieces.get(index + 1).first() < 0
                    || pieces.get(index + 1).first() > first;
            for (; isInOrder && next < first; next++) {
                outermost(next).ifPresent(all::add);
            }
            all.add(pieces.get(index));
            // Before a piece that was moved up, they stay with the one that they followed. New blocks come before them.
            if (first >= 0
                    && next == first
                    && index + 1 < pieces.size()
                    && pieces.get(index + 1).first() > first) {
                for (next = pieces.get(index).last() + 1;
                        next < pieces.get(index + 1).first()
                                && file.passages().get(next).isDefinition();
                        next++) {
                    outermost(next).ifPresent(all::add);
                }
            }
        }
        for (; next < file.passages().size(); next++) {
            outermost(next).ifPresent(all::add);
        }
        int lastNote = IntStream.range(0, all.size())
                .filter(index -> all.get(index).text().startsWith("[^") && isOutermost(all.get(index)))
                .max()
                .orElse(all.size() - 1);
        all.addAll(
                lastNote + 1,
                missing(all).stream()
                        .map(text -> Piece.added(text.replace("\n", file.lineEnd(0))))
                        .toList());
        return all;
    }

    private boolean isOutermost(Piece piece) {
        return piece.first() >= 0 && file.passages().get(piece.first()).isDefinition();
    }

    /** The piece for a passage that is a definition and stays. */
    private Optional<Piece> outermost(int index) {
        Passage passage = file.passages().get(index);
        Optional<Definition> definition = byOffset.subMap(passage.start(), passage.end()).values().stream()
                .findFirst();
        if (!passage.isDefinition() || definition.filter(this::isGone).isPresent()) {
            return Optional.empty();
        }
        String source = file.text().substring(passage.start(), passage.end());
        String text = definition
                .filter(this::isEdited)
                .map(note -> patched(note.label(), source, file.lineEnd(passage.start())))
                .orElse(source);
        return Optional.of(new Piece(text, index, index, text.equals(source), text::stripLeading));
    }

    private String patched(String label, String source, String lineEnd) {
        String now = after.getOrDefault(label, "");
        return respelling
                .patch(source, before.getOrDefault(label, ""), now, lineEnd, note -> "x[^" + label + "]\n\n" + note)
                .orElseGet(() -> {
                    if (MarkdownSyntax.blocksOf(source).stream()
                            .flatMap(note -> MarkdownSyntax.children(note).stream())
                            .anyMatch(block -> !(block instanceof Paragraph))) {
                        losses.accept(Loss.of(Labels.of(SavedDefinitions.class).get("markdown.note", label)));
                    }
                    return now.replace("\n", lineEnd);
                });
    }

    /** The definitions that stood within blocks which were written anew or deleted, and those of new footnotes. */
    private List<String> missing(List<Piece> pieces) {
        Set<String> present = new HashSet<>();
        for (Piece piece : pieces) {
            Collection<Definition> own = piece.isKept()
                    ? byOffset.subMap(
                                    file.passages().get(piece.first()).start(),
                                    file.passages().get(piece.last()).end())
                            .values()
                    : Definition.in(MarkdownSyntax.blocksOf(piece.text()), piece.text());
            own.forEach(definition -> present.add(definition.key()));
        }
        List<String> missing = new ArrayList<>();
        for (Definition definition : byOffset.values()) {
            if (!isGone(definition) && !isEdited(definition) && present.add(definition.key())) {
                missing.add(definition.text());
            }
        }
        after.forEach((label, text) -> {
            if (present.add(MarkdownSyntax.key("^" + label))) {
                missing.add(text);
            }
        });
        return missing;
    }
}
