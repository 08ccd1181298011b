package org.blocksmith.review.internal.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/**
 * The ids of footnotes, and of other atoms with entries. Markdown and DOCX do not keep them, so the same note has another id in each
 * reading of such a file. That is no more a change than the id of a block is.
 */
final class NoteIds {
    private NoteIds() {}

    /** The two versions of a block, where each note of the old one has the id of a new note that says the same. */
    static Both<Block> shared(Both<Block> blocks, ConfiguredTools tools) {
        if (!BlockAtoms.mayHaveEntries(blocks.old()) || !BlockAtoms.mayHaveEntries(blocks.now())) {
            return blocks;
        }
        BlockContent content = tools.content(blocks.old());
        List<BlockAtoms.Placed> olds = BlockAtoms.withEntries(content);
        List<BlockAtoms.Placed> news = BlockAtoms.withEntries(tools.content(blocks.now()));
        Set<String> oldIds = olds.stream().map(NoteIds::id).collect(Collectors.toSet());
        Set<String> newIds = news.stream().map(NoteIds::id).collect(Collectors.toSet());
        Map<JsonObject, Deque<Atom>> unpaired = new HashMap<>();
        news.stream()
                .filter(placed -> !oldIds.contains(id(placed)))
                .forEach(placed -> unpaired.computeIfAbsent(said(placed), any -> new ArrayDeque<>())
                        .add(placed.atom()));
        List<BlockAtoms.Placed> renamed = new ArrayList<>();
        for (BlockAtoms.Placed placed : olds) {
            Deque<Atom> same = newIds.contains(id(placed)) ? null : unpaired.get(said(placed));
            renamed.add(
                    same == null || same.isEmpty()
                            ? placed
                            : new BlockAtoms.Placed(
                                    placed.field(), placed.offset(), renamed(placed.atom(), same.remove())));
        }
        Set<JsonObject> entries =
                olds.stream().map(placed -> placed.atom().entry()).collect(Collectors.toSet());
        return renamed.equals(olds)
                ? blocks
                : new Both<>(BlockAtoms.write(content, renamed, entries::contains), blocks.now());
    }

    private static String id(BlockAtoms.Placed placed) {
        return placed.atom().mark().attribute(BlockAtoms.ID);
    }

    private static JsonObject said(BlockAtoms.Placed placed) {
        JsonObject entry = placed.atom().entry();
        return JsonObject.of(placed.tune(), entry.has("content") ? entry.get("content") : entry.without("id"));
    }

    /** Other keys of the entry, such as its label in Markdown, stay as they are and so are still compared. */
    private static Atom renamed(Atom atom, Atom partner) {
        JsonObject entry = partner.entry().has("id")
                ? atom.entry().with("id", partner.entry().get("id"))
                : atom.entry().without("id");
        return new Atom(partner.mark(), entry);
    }
}
