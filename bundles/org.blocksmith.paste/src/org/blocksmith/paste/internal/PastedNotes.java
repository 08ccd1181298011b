package org.blocksmith.paste.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.blocksmith.model.Block;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.InlineReader;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.paste.internal.html.Loss;
import org.blocksmith.sanitize.internal.BlockCleaner;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.AtomTool;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.jsoup.nodes.Element;

/**
 * Makes atoms of a page's footnotes. Their markers go through the block tools with the text, and each block then gets
 * the entries for the markers that it has. The tool for notes is the atom whose entry in a tune holds prose.
 */
public final class PastedNotes {
    private final ConfiguredTools tools;
    private final Optional<Mark> blank;
    private final Map<String, Note> waiting = new LinkedHashMap<>();
    private int count;

    private record Note(Mark mark, int number, Element content) {}

    PastedNotes(ConfiguredTools tools) {
        this.tools = tools;
        blank = tools.inlineTools().stream()
                .filter(configured -> configured.contribution().isAtom())
                .flatMap(configured -> configured.ask(PastedNotes::noteMark, Optional.<Mark>empty()).stream())
                .findFirst();
    }

    /** The mark of a new footnote, if this is the tool for them. */
    public static Optional<Mark> noteMark(InlineTool tool) {
        return tool instanceof AtomTool atoms
                        && atoms.source().filter(AtomTool.Source::takesMarks).isPresent()
                ? Optional.of(atoms.mark())
                        .filter(mark -> !mark.attribute(BlockAtoms.TUNE).isEmpty())
                : Optional.empty();
    }

    /** The function that gives the marker for a note's content, if a tool has notes. */
    Optional<Function<Element, Element>> marker() {
        return blank.map(mark -> content -> marker(mark, content));
    }

    private Element marker(Mark unnumbered, Element content) {
        String id = Block.of("", JsonObject.EMPTY).id();
        Atom atom = Atom.of(unnumbered.with(BlockAtoms.ID, id));
        int number = ++count;
        Mark mark = tools.askAtom(atom.mark(), tool -> tool.numbered(atom, number), atom)
                .mark();
        waiting.put(id, new Note(mark, number, content));
        return new Element("span").html(RichText.ofAtom(mark).toHtml()).child(0);
    }

    /** The content of each note, once. */
    List<Element> contents() {
        return waiting.values().stream().map(Note::content).distinct().toList();
    }

    /** The blocks with their entries. A note whose marker no block has kept follows them as a default block. */
    List<Block> attach(List<Block> blocks, BlockCleaner cleaner, Set<Loss> losses) {
        List<Block> all = new ArrayList<>();
        blocks.forEach(block -> all.add(waiting.isEmpty() ? block : withEntries(block, cleaner)));
        for (Note note : waiting.values()) {
            losses.add(Loss.NOTE);
            all.add(tools.createDefault(RichText.of(note.number() + ". ").concat(text(note, cleaner))));
        }
        return all;
    }

    private Block withEntries(Block block, BlockCleaner cleaner) {
        List<Json> entries = new ArrayList<>();
        for (BlockAtoms.Placed placed : BlockAtoms.withEntries(tools.content(block))) {
            Optional.ofNullable(waiting.remove(placed.atom().mark().attribute(BlockAtoms.ID)))
                    .ifPresent(note -> entries.add(entry(note, text(note, cleaner))));
        }
        return entries.isEmpty()
                ? block
                : block.withTunes(
                        block.tunes().with(blank.orElseThrow().attribute(BlockAtoms.TUNE), JsonArray.of(entries)));
    }

    private JsonObject entry(Note note, RichText text) {
        Atom empty = new Atom(note.mark(), JsonObject.of("id", note.mark().attribute(BlockAtoms.ID)));
        return tools.askAtom(
                        note.mark(),
                        tool -> tool.numbered(tool.source().orElseThrow().write(empty, text), note.number()),
                        empty)
                .entry();
    }

    private RichText text(Note note, BlockCleaner cleaner) {
        return cleaner.enter(InlineReader.read(note.content()).strip(), tools.defaultType())
                .strip();
    }
}
