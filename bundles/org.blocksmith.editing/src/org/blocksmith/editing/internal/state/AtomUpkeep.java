package org.blocksmith.editing.internal.state;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mark;
import org.blocksmith.model.Step;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/**
 * Keeps each atom that has an entry in a tune, such as a footnote, together with that entry. Commands move only text. Before a transaction
 * is committed, this moves the entries to the blocks that now have their atoms, gives copies ids of their own, and has the atoms numbered.
 */
public final class AtomUpkeep {
    private final ConfiguredTools tools;

    /** The blocks whose atoms may have gone elsewhere, in the order in which the transaction met them. */
    private final List<Block> sources = new ArrayList<>();

    /** The blocks with entries that the transaction has both made and replaced, such as a copy that it has then split. */
    private final List<Block> interim = new ArrayList<>();

    private final Set<Block> written = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Atom> brought = new ArrayList<>();
    private boolean needed;

    AtomUpkeep(ConfiguredTools tools) {
        this.tools = tools;
    }

    /** Is told of each step, with the document before it. */
    void note(Step step, Document before) {
        if (step instanceof Step.Move move) {
            needed |= before.blocks().subList(move.from(), move.from() + move.count()).stream()
                    .anyMatch(this::hasAtoms);
        } else if (step instanceof Step.Replace replace) {
            replace.removed().stream()
                    .filter(BlockAtoms::mayHaveEntries)
                    .forEach(block -> (written.contains(block) ? interim : sources).add(block));
            written.addAll(replace.inserted());
            needed = needed
                    || (replace.removed().stream().anyMatch(BlockAtoms::mayHaveEntries)
                                    || replace.inserted().stream().anyMatch(BlockAtoms::mayHaveEntries))
                            && !keepsAtoms(replace);
        }
    }

    /** Is told of a block that takes the place of another without a step, and has the same text and entries. */
    void noteRetuned(Block old, Block now) {
        if (written.contains(old)) {
            written.add(now);
        }
    }

    private boolean hasAtoms(Block block) {
        return BlockAtoms.mayHaveEntries(block)
                && !BlockAtoms.withEntries(tools.content(block)).isEmpty();
    }

    /** An ordinary key changes one block and none of its atoms, and must not cost a pass over the document. */
    private boolean keepsAtoms(Step.Replace step) {
        if (step.removed().size() != 1 || step.inserted().size() != 1) {
            // A block that is split off may have copies of entries whose atoms have stayed behind.
            return step.removed().stream().noneMatch(this::hasAtoms)
                    && step.inserted().stream().noneMatch(BlockAtoms::mayHaveEntries);
        }
        Block old = step.removed().get(0);
        BlockContent now = tools.content(step.inserted().get(0));
        OptionalInt typed = now.onlyFieldChangedSince(old);
        if (typed.isPresent()) {
            Field field = now.fields().get(typed.getAsInt());
            return List.copyOf(BlockAtoms.in(field.read(old.data())).values())
                    .equals(List.copyOf(
                            BlockAtoms.in(now.text(typed.getAsInt())).values()));
        }
        return identities(now).equals(identities(tools.content(old)));
    }

    /** What an entry says beside its id has no bearing on any other. */
    private static List<Atom> identities(BlockContent content) {
        return atoms(content).stream()
                .map(atom -> atom.entry().has("id")
                        ? new Atom(atom.mark(), JsonObject.of("id", atom.entry().get("id")))
                        : atom)
                .toList();
    }

    private static List<Atom> atoms(BlockContent content) {
        return BlockAtoms.withEntries(content).stream()
                .map(BlockAtoms.Placed::atom)
                .toList();
    }

    /** Is told of atoms that come from outside the document, so that their entries are known wherever their text lands. */
    void bring(List<Atom> atoms) {
        brought.addAll(atoms);
        needed |= !atoms.isEmpty();
    }

    /** Adds the steps that the transaction so far calls for. */
    void settle(Transaction transaction) {
        if (needed) {
            List<Atom> known = new ArrayList<>(brought);
            sources.forEach(block -> known.addAll(atoms(tools.content(block))));
            addInterimAtoms(known);
            Pass pass = new Pass(known);
            List<Block> blocks = transaction.document().blocks();
            for (int index = 0; index < blocks.size(); index++) {
                Block block = blocks.get(index);
                if (BlockAtoms.mayHaveEntries(block) || !known.isEmpty() && written.contains(block)) {
                    transaction.restate(index, pass.settled(tools.content(block), written.contains(block)));
                }
            }
        }
        needed = false;
        sources.clear();
        interim.clear();
        written.clear();
        brought.clear();
    }

    /** Between two steps a marker may stand beside another's entry, so only the atoms count whose ids agree. */
    private void addInterimAtoms(List<Atom> known) {
        Set<Atom> seen = new HashSet<>(known);
        for (Block block : interim) {
            for (Atom atom : atoms(tools.content(block))) {
                String id = atom.mark().attribute(BlockAtoms.ID);
                if (!id.isEmpty() && id.equals(atom.entry().text("id")) && seen.add(atom)) {
                    known.add(atom);
                }
            }
        }
    }

    /** A block that was cut out of others, with the entries of just those of their atoms that it has. */
    public static Block withOwnEntries(BlockContent part, List<Atom> known) {
        Set<JsonObject> entries = known.stream().map(Atom::entry).collect(Collectors.toCollection(HashSet::new));
        List<BlockAtoms.Placed> atoms = new ArrayList<>();
        for (BlockAtoms.Placed placed : BlockAtoms.withEntries(part)) {
            entries.add(placed.atom().entry());
            atoms.add(new BlockAtoms.Placed(
                    placed.field(),
                    placed.offset(),
                    known.stream()
                            .filter(atom -> atom.mark().equals(placed.atom().mark()))
                            .findFirst()
                            .orElse(placed.atom())));
        }
        return BlockAtoms.write(part, atoms, entries::contains);
    }

    /** The atom with the same id in its mark and its entry. It keeps the one that it has if the test accepts that. */
    static Atom identified(Atom atom, Predicate<String> isFree) {
        String id = atom.mark().attribute(BlockAtoms.ID);
        while (id.isEmpty() || !isFree.test(id)) {
            id = Block.of("", JsonObject.EMPTY).id();
        }
        return new Atom(
                atom.mark().with(BlockAtoms.ID, id),
                atom.entry().has("id")
                        ? atom.entry().with("id", id)
                        : JsonObject.of("id", id).withAll(atom.entry()));
    }

    /** One walk through the document. */
    private final class Pass {
        /** The entries by the marks of their atoms. Only atoms without ids can have equal marks and yet differ. */
        private final Map<Mark, Deque<JsonObject>> byMark = new HashMap<>();

        private final Set<JsonObject> travelling = new HashSet<>();
        private final Set<String> ids = new HashSet<>();
        private final Map<String, Integer> numbers = new HashMap<>();

        Pass(List<Atom> known) {
            known.forEach(atom -> byMark.computeIfAbsent(atom.mark(), mark -> new ArrayDeque<>())
                    .add(atom.entry()));
            known.forEach(atom -> travelling.add(atom.entry()));
        }

        /** An entry that had no atom before the transaction stays, since it may be all that is left of someone's words. */
        Block settled(BlockContent content, boolean changed) {
            List<BlockAtoms.Placed> found = BlockAtoms.withEntries(content);
            Set<JsonObject> own =
                    found.stream().map(placed -> placed.atom().entry()).collect(Collectors.toSet());
            List<BlockAtoms.Placed> atoms = new ArrayList<>();
            for (BlockAtoms.Placed placed : found) {
                Atom atom = identified(changed ? withKnownEntry(placed.atom()) : placed.atom(), ids::add);
                int number = numbers.merge(placed.tune(), 1, Integer::sum);
                atoms.add(new BlockAtoms.Placed(
                        placed.field(),
                        placed.offset(),
                        tools.askAtom(atom.mark(), tool -> tool.numbered(atom, number), atom)));
            }
            return content.isStub()
                    ? content.block()
                    : BlockAtoms.write(
                            content, atoms, entry -> own.contains(entry) || changed && travelling.contains(entry));
        }

        private Atom withKnownEntry(Atom atom) {
            Deque<JsonObject> entries = byMark.get(atom.mark());
            boolean isSure = !atom.mark().attribute(BlockAtoms.ID).isEmpty()
                    && atom.entry().has("id");
            return isSure || entries == null
                    ? atom
                    : new Atom(atom.mark(), entries.size() > 1 ? entries.remove() : entries.element());
        }
    }
}
