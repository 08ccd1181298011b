package org.blocksmith.review.internal.structure;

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
 * The ids within a block: those of footnotes and other atoms with entries, and the keys that a container draws at random, as a toggle
 * does. Markdown and DOCX do not keep them, so each reading of such a file gives other ones. That is no more a change than the id of a
 * block is.
 */
public final class InnerIds {
    private InnerIds() {}

    /** The block with the ids that another version of it has. A note gets that of a note there which says the same. */
    public static Block adopted(Block block, Block other, ConfiguredTools tools) {
        return withRandomKeysOf(other, withNoteIdsOf(other, block, tools), tools);
    }

    /** A key is taken to be random if two copies of the same data differ in it. */
    private static Block withRandomKeysOf(Block other, Block block, ConfiguredTools tools) {
        if (!block.type().equals(other.type()) || tools.slots(block.type()).isEmpty()) {
            return block;
        }
        return tools.content(block)
                .ask(
                        tool -> {
                            JsonObject first = tool.forCopy(block.data());
                            JsonObject second = tool.forCopy(block.data());
                            JsonObject data = block.data();
                            for (String key : block.data().keys()) {
                                if (other.data().has(key) && !first.get(key).equals(second.get(key))) {
                                    data = data.with(key, other.data().get(key));
                                }
                            }
                            return block.withData(data);
                        },
                        block);
    }

    private static Block withNoteIdsOf(Block other, Block block, ConfiguredTools tools) {
        if (!BlockAtoms.mayHaveEntries(block) || !BlockAtoms.mayHaveEntries(other)) {
            return block;
        }
        BlockContent content = tools.content(block);
        List<BlockAtoms.Placed> olds = BlockAtoms.withEntries(content);
        List<BlockAtoms.Placed> news = BlockAtoms.withEntries(tools.content(other));
        Set<String> oldIds = olds.stream().map(InnerIds::id).collect(Collectors.toSet());
        Set<String> newIds = news.stream().map(InnerIds::id).collect(Collectors.toSet());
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
        return renamed.equals(olds) ? block : BlockAtoms.write(content, renamed, entries::contains);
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
