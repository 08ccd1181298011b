package org.blocksmith.paste.internal.markdown;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.paste.internal.PastedNotes;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.AtomTool;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.MarkdownTune;
import org.jsoup.nodes.Element;

/** Turns the marks and atoms of an {@link InlineText} into those of the installed tools. */
final class ToolSpelling {
    /** What Markdown says with signs of its own. Other marks come from HTML, and need no tool. */
    private static final Set<String> OWN_MARKS = Set.of("a", "b", "i", "s", "code", "img");

    private final ConfiguredTools tools;
    private final NoteTexts notes;
    private final ImportReport report;
    private final boolean keepsAll;
    private final Map<String, JsonObject> entries = new HashMap<>();
    private final List<ConfiguredTool<InlineTool>> offered;
    private int noteCount;

    /**
     * @param keepsAll whether HTML that could run script, and marks that the configuration does not offer, stay
     * @param notesBefore how many markers of footnotes come before the text that is to be spelled
     */
    ToolSpelling(ConfiguredTools tools, NoteTexts notes, ImportReport report, boolean keepsAll, int notesBefore) {
        noteCount = notesBefore;
        this.tools = tools;
        this.notes = notes;
        this.report = report;
        this.keepsAll = keepsAll;
        offered = tools.inlineTools(tools.defaultType());
    }

    RichText spell(RichText text) {
        return spell(text, false);
    }

    private RichText spell(RichText text, boolean inNote) {
        List<RichText.Run> runs = new ArrayList<>();
        // Its closing tag goes with a link that is taken out.
        boolean dropsCloser = false;
        for (RichText.Run run : text.runs()) {
            if (run.marks().isEmpty()) {
                runs.add(run);
                continue;
            }
            Set<Mark> marks = new LinkedHashSet<>();
            Optional<Mark> atom = Optional.empty();
            for (Mark mark : run.marks()) {
                if (!mark.isAtom()) {
                    spell(mark).ifPresent(marks::add);
                } else if (atom.isEmpty()) {
                    atom = Optional.of(mark);
                }
            }
            String source = atom.filter(mark -> mark.tag().equals(InlineText.SOURCE))
                    .map(InlineText::spelledOut)
                    .orElse("");
            if (atom.isEmpty()) {
                runs.add(new RichText.Run(run.text(), marks));
            } else if (dropsCloser && source.equalsIgnoreCase("</a>")) {
                dropsCloser = false;
            } else if (!keepsAll && !source.isEmpty() && !RawHtml.isInert(source)) {
                report.add("script");
                dropsCloser = source.matches("(?is)<a\\s.*");
            } else {
                for (int i = 0; i < run.text().length(); i++) {
                    runs.add(atomRun(atom.get(), marks, inNote));
                }
            }
        }
        return RichText.of(runs);
    }

    private RichText.Run atomRun(Mark atom, Set<Mark> around, boolean inNote) {
        String value = atom.attribute(InlineText.VALUE);
        Optional<Mark> own = switch (atom.tag()) {
            case InlineText.NOTE -> inNote ? Optional.empty() : note(value);
            case InlineText.FORMULA ->
                claimed(new Element("code")
                        .attr("class", atom.attributes().containsKey(InlineText.DISPLAY) ? "math display" : "math")
                        .attr("role", "math")
                        .text(value));
            case InlineText.SOURCE -> claimed(new Element(InlineText.SOURCE).attr(RawHtml.ATTRIBUTE, value));
            default -> Optional.of(atom).filter(picture -> keepsAll || isOffered(tools.owner(picture)));
        };
        if (own.isEmpty()) {
            report.add("asText", InlineText.spelledOut(atom));
            return new RichText.Run(InlineText.spelledOut(atom).replace('\n', ' '), around);
        }
        Set<Mark> marks = new LinkedHashSet<>(around);
        marks.add(own.get());
        return new RichText.Run(RichText.OBJECT, marks);
    }

    private Optional<Mark> spell(Mark mark) {
        Optional<ConfiguredTool<InlineTool>> owner = tools.owner(mark);
        boolean needsTool = OWN_MARKS.contains(mark.tag()) || owner.isPresent();
        if (needsTool && !keepsAll && !isOffered(owner)) {
            report.add("noMark", mark.tag());
            return Optional.empty();
        }
        if (owner.isEmpty() || !mark.attributes().isEmpty()) {
            return Optional.of(mark);
        }
        Mark own = owner.get().ask(tool -> tool.normalize(mark).orElse(mark), mark);
        return Optional.of(own.tag().equals(mark.tag()) ? own : mark);
    }

    private boolean isOffered(Optional<ConfiguredTool<InlineTool>> owner) {
        return owner.isPresent() && offered.contains(owner.get());
    }

    private Stream<ConfiguredTool<InlineTool>> atomTools() {
        return (keepsAll ? tools.inlineTools() : offered)
                .stream().filter(configured -> configured.contribution().isAtom());
    }

    private Optional<Mark> claimed(Element element) {
        return atomTools()
                .flatMap(configured ->
                        configured.ask(tool -> ((AtomTool) tool).onPaste(element), Optional.<Mark>empty()).stream())
                .findFirst();
    }

    /** Each marker has an entry of its own. Those of one note share a label, by which an export makes them one again. */
    private Optional<Mark> note(String label) {
        return atomTools()
                .flatMap(configured -> configured.ask(PastedNotes::noteMark, Optional.<Mark>empty()).stream())
                .findFirst()
                .map(blank -> {
                    int number = ++noteCount;
                    String id = Block.of("", JsonObject.EMPTY).id();
                    Atom empty = new Atom(blank.with(BlockAtoms.ID, id), JsonObject.of("id", id));
                    RichText text = spell(notes.text(label, report), true);
                    Atom note = tools.askAtom(
                            empty.mark(),
                            tool -> tool.numbered(tool.source().orElseThrow().write(empty, text), number),
                            empty);
                    entries.put(id, note.entry().with(MarkdownTune.LABEL, notes.label(label)));
                    return note.mark();
                });
    }

    /** The block with the entries for the markers in its text. */
    Block withEntries(Block block) {
        if (entries.isEmpty()) {
            return block;
        }
        Map<String, List<Json>> byTune = new LinkedHashMap<>();
        for (BlockAtoms.Placed placed : BlockAtoms.withEntries(tools.content(block))) {
            Optional.ofNullable(entries.remove(placed.atom().mark().attribute(BlockAtoms.ID)))
                    .ifPresent(entry -> byTune.computeIfAbsent(placed.tune(), tune -> new ArrayList<>())
                            .add(entry));
        }
        JsonObject tunes = block.tunes();
        for (Map.Entry<String, List<Json>> tune : byTune.entrySet()) {
            tunes = tunes.with(tune.getKey(), JsonArray.of(tune.getValue()));
        }
        return block.withTunes(tunes);
    }
}
