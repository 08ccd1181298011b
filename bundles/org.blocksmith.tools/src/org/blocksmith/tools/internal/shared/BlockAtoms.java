package org.blocksmith.tools.internal.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Atom;

/** The atoms in the text of a block, each with the entry that the block's tunes have for it. */
public final class BlockAtoms {
    /** The attribute of an atom that names its tune. */
    public static final String TUNE = "data-tune";

    /** The attribute of an atom that has the id of its entry. */
    public static final String ID = "data-id";

    /** An atom with its place in the block. */
    public record Placed(int field, int offset, Atom atom) {
        public String tune() {
            return atom.mark().attribute(TUNE);
        }
    }

    private BlockAtoms() {}

    /** Whether the block has a tune that could hold entries. It is quick, and reads no text. */
    public static boolean mayHaveEntries(Block block) {
        JsonObject tunes = block.tunes();
        return !tunes.isEmpty()
                && tunes.values().stream().anyMatch(value -> value instanceof JsonArray array && array.size() > 0);
    }

    /** The atom at an offset of a field. */
    public static Optional<Atom> at(BlockContent content, int field, int offset) {
        return content.text(field)
                .atomAt(offset)
                .map(mark -> !mark.attributes().containsKey(TUNE)
                        ? Atom.of(mark)
                        : withEntries(content).stream()
                                .filter(placed -> placed.field() == field && placed.offset() == offset)
                                .map(Placed::atom)
                                .findFirst()
                                .orElse(Atom.of(mark)));
    }

    /** The marks of the atoms in a text, by their offsets in reading order. */
    public static Map<Integer, Mark> in(RichText text) {
        Map<Integer, Mark> atoms = new LinkedHashMap<>();
        int start = 0;
        for (RichText.Run run : text.text().contains(RichText.OBJECT) ? text.runs() : List.<RichText.Run>of()) {
            for (int at = run.text().indexOf(RichText.OBJECT);
                    at >= 0;
                    at = run.text().indexOf(RichText.OBJECT, at + 1)) {
                int offset = start + at;
                run.marks().stream().filter(Mark::isAtom).findFirst().ifPresent(mark -> atoms.put(offset, mark));
            }
            start += run.text().length();
        }
        return atoms;
    }

    /** The atoms that name a tune, in reading order. */
    public static List<Placed> withEntries(BlockContent content) {
        List<Placed> atoms = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        for (int index = 0; index <= content.lastField(); index++) {
            int field = index;
            if (content.stored(field).contains(TUNE)) {
                in(content.text(field)).forEach((offset, mark) -> {
                    if (mark.attributes().containsKey(TUNE)) {
                        int ordinal = counts.merge(mark.attribute(TUNE), 1, Integer::sum) - 1;
                        atoms.add(new Placed(field, offset, new Atom(mark, entry(content.block(), mark, ordinal))));
                    }
                });
            }
        }
        return atoms;
    }

    /** Older documents have no ids, and there the entries stand in the order of their atoms. */
    private static JsonObject entry(Block block, Mark mark, int ordinal) {
        List<Json> entries = block.tunes().array(mark.attribute(TUNE)).items();
        String id = mark.attribute(ID);
        return entries.stream()
                .filter(entry -> !id.isEmpty() && entry.asObject().text("id").equals(id))
                .findFirst()
                .or(() -> entries.stream()
                        .skip(ordinal)
                        .limit(1)
                        .filter(entry -> id.isEmpty() || !entry.asObject().has("id"))
                        .findFirst())
                .map(BlockAtoms::asEntry)
                .orElse(JsonObject.EMPTY);
    }

    /**
     * The block with other atoms in the places of those that it has, and with their entries in the same order.
     *
     * @param drops tells which of the stored entries to leave out. The others follow those of the atoms.
     */
    public static Block write(BlockContent content, List<Placed> atoms, Predicate<JsonObject> drops) {
        Map<Integer, RichText> texts = new HashMap<>();
        Map<String, List<Json>> entries = new LinkedHashMap<>();
        for (Placed placed : atoms) {
            RichText text = texts.containsKey(placed.field())
                    ? texts.getOrDefault(placed.field(), RichText.EMPTY)
                    : content.text(placed.field());
            if (!text.atomAt(placed.offset()).equals(Optional.of(placed.atom().mark()))) {
                texts.put(placed.field(), text.editMarks(placed.offset(), placed.offset() + 1, marks -> {
                    marks.removeIf(Mark::isAtom);
                    marks.add(placed.atom().mark());
                }));
            }
            if (!placed.tune().isEmpty()) {
                entries.computeIfAbsent(placed.tune(), tune -> new ArrayList<>())
                        .add(placed.atom().entry());
            }
        }
        JsonObject tunes = content.block().tunes();
        for (String tune : Stream.concat(tunes.keys().stream(), entries.keySet().stream())
                .distinct()
                .toList()) {
            List<Json> stored = tunes.array(tune).items();
            List<Json> kept = new ArrayList<>(entries.getOrDefault(tune, List.of()));
            stored.stream().filter(entry -> !drops.test(asEntry(entry))).forEach(kept::add);
            tunes = kept.equals(stored)
                    ? tunes
                    : kept.isEmpty() ? tunes.without(tune) : tunes.with(tune, JsonArray.of(kept));
        }
        JsonObject data = content.data();
        for (Map.Entry<Integer, RichText> text : texts.entrySet()) {
            data = content.fields().get(text.getKey()).write(data, text.getValue());
        }
        return (texts.isEmpty() ? content.block() : content.block().withData(data)).withTunes(tunes);
    }

    /** Older documents store an entry as nothing but its content. */
    public static JsonObject asEntry(Json stored) {
        return stored instanceof JsonObject object ? object : JsonObject.of("content", stored.asText());
    }

    /** What screen readers and tooltips call an atom. One without a tool is called by its content. */
    public static String name(Atom atom, ConfiguredTools tools) {
        return tools.askAtom(
                atom.mark(), tool -> tool.name(atom), atom.mark().content().text());
    }
}
