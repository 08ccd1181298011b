package org.blocksmith.review.internal.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.review.internal.structure.Node;
import org.blocksmith.review.internal.structure.NoteNumbers;
import org.blocksmith.review.internal.structure.Outline;
import org.blocksmith.review.internal.structure.Threads;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Markers;

/**
 * The merge of two versions of a document that have a common ancestor. The result is always a whole document. What could not be merged
 * is in it twice, within a {@link Conflict}. It never changes, and is safe for any thread.
 *
 * @param document the result, which remembers the text of the file that it is written into
 * @param properties the merged keys beside its blocks
 * @param conflicts how many conflicts this merge has made
 */
public record Merge(Document document, JsonObject properties, int conflicts) {
    private static final String TIME = "time";
    private static final String VERSION = "version";

    /** Merges documents as they are stored. The work is for a background thread. */
    public static Merge of(Document base, Document ours, Document theirs, ConfiguredTools tools) {
        Three<Document> documents = new Three<>(base, ours, theirs);
        Optional<Document> whole = documents.winner(Merge::areStoredAlike).map(documents::in);
        if (whole.isPresent()) {
            return new Merge(whole.get(), whole.get().properties(), 0);
        }
        Three<Outline> outlines = documents.map(document -> new Outline(BlockTree.unfold(document, tools)));
        TreeMerge tree = new TreeMerge(outlines, tools);
        List<MergedBlock> top = new ArrayList<>();
        JsonObject properties = properties(documents.map(Document::properties), top, tools);
        int conflicts = top.size();
        top.addAll(tree.merge());
        if (top.isEmpty()
                && !outlines.allMatch(outline -> new Threads(outline).ids().isEmpty())) {
            // Comments whose blocks are all gone still need one to be stored in.
            top.add(new MergedBlock(Optional.of(new Member(-1)), tools.createDefault(RichText.EMPTY), List.of()));
        }
        List<MergedBlock> all = new ArrayList<>(top.size());
        MergedBlock.flatten(top, all);
        renumber(all, outlines, tools);
        CommentMerge.settle(outlines, tree.ordering(), all, tools);
        List<Block> unfolded = new ArrayList<>(all.size());
        unfold(top, new HashSet<>(2 * all.size()), unfolded, tools);
        return new Merge(BlockTree.of(ours, unfolded).fold(), properties, conflicts + tree.conflicts());
    }

    /** The text of the merged file. What was not changed has the bytes that it had in ours. */
    public String toJson() {
        return document.toJson(properties);
    }

    private static boolean areStoredAlike(Document one, Document other) {
        return one.size() == other.size()
                && one.properties().without(TIME).equals(other.properties().without(TIME))
                && IntStream.range(0, one.size())
                        .allMatch(index -> one.block(index)
                                .toJson()
                                .equals(other.block(index).toJson()));
    }

    /** The later time counts, and our version if both have another. For any other key that clashes, a conflict is added. */
    private static JsonObject properties(Three<JsonObject> all, List<MergedBlock> conflicts, ConfiguredTools tools) {
        JsonObject ours = new JsonMerge(new Verdict(Side.OURS)).objects(all);
        JsonObject theirs = new JsonMerge(new Verdict(Side.THEIRS)).objects(all);
        Stream.concat(ours.keys().stream(), theirs.keys().stream())
                .distinct()
                .filter(key -> !key.equals(TIME)
                        && !key.equals(VERSION)
                        && !ours.get(key).equals(theirs.get(key)))
                .forEach(key -> conflicts.add(new MergedBlock(
                        Optional.empty(),
                        Conflict.head(Conflict.Reason.PROPERTY, key),
                        List.of(shown(ours, key, tools), shown(theirs, key, tools)))));
        return theirs.number(TIME, 0) > ours.number(TIME, 0) ? ours.with(TIME, theirs.get(TIME)) : ours;
    }

    private static List<MergedBlock> shown(JsonObject properties, String key, ConfiguredTools tools) {
        Json value = properties.get(key);
        Block block = tools.createDefault(RichText.of(value instanceof JsonString ? value.asText() : value.toJson()));
        return properties.has(key)
                ? List.of(new MergedBlock(
                        Optional.empty(), Block.fromJson(block.toJson().without("id")), List.of()))
                : List.of();
    }

    /** Footnotes keep their numbers if they are just those of one side, whatever these are. */
    private static void renumber(List<MergedBlock> blocks, Three<Outline> outlines, ConfiguredTools tools) {
        List<Mark> atoms = atoms(blocks.stream().map(MergedBlock::block), tools);
        if (!atoms.isEmpty()
                && Stream.of(Side.values())
                        .noneMatch(side -> atoms.equals(
                                atoms(outlines.in(side).nodes().stream().map(Node::block), tools)))) {
            Map<String, Integer> counts = new HashMap<>();
            blocks.forEach(merged -> merged.setBlock(
                    NoteNumbers.numbered(merged.block(), tools, tune -> counts.merge(tune, 1, Integer::sum))));
        }
    }

    private static List<Mark> atoms(Stream<Block> blocks, ConfiguredTools tools) {
        return blocks.filter(BlockAtoms::mayHaveEntries)
                .flatMap(block -> BlockAtoms.withEntries(tools.content(block)).stream())
                .map(placed -> placed.atom().mark())
                .toList();
    }

    private static void unfold(List<MergedBlock> blocks, Set<String> ids, List<Block> into, ConfiguredTools tools) {
        for (MergedBlock merged : blocks) {
            Block block = merged.block();
            while (!ids.add(block.id())) {
                String stored = block.toJson().text("id");
                block = stored.isEmpty() ? Block.fromJson(block.toJson()) : block.withId(stored + Conflict.SECOND_ID);
            }
            into.add(block);
            for (List<MergedBlock> slot : merged.slots()) {
                into.add(Markers.slot(
                        block,
                        Conflict.is(block)
                                ? Conflict.SLOTS
                                : tools.slots(block.type()).orElseThrow()));
                unfold(slot, ids, into, tools);
            }
            if (!merged.slots().isEmpty()) {
                into.add(Markers.end());
            }
        }
    }
}
