package org.blocksmith.tools.internal.comments;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** The comments of a whole document. */
public final class DocumentComments {
    private DocumentComments() {}

    /** The threads of an unfolded list of blocks, in the order of their places. */
    public static List<PlacedThread> in(Document unfolded, ConfiguredTools tools) {
        Map<String, List<Entry>> byId = new LinkedHashMap<>();
        for (int index = 0; index < unfolded.size(); index++) {
            if (CommentTune.isIn(unfolded.block(index))) {
                for (CommentThread thread : CommentTune.read(unfolded.block(index))) {
                    byId.computeIfAbsent(thread.id(), id -> new ArrayList<>()).add(new Entry(index, thread));
                }
            }
        }
        return byId.values().stream()
                .map(entries -> place(entries, unfolded, tools))
                .filter(placed -> !placed.thread().messages().isEmpty())
                .sorted(Comparator.comparing(placed -> placed.ranges().isEmpty()
                        ? Position.startOf(placed.block())
                        : placed.ranges().get(0).from()))
                .toList();
    }

    /** What one block stores of a thread. */
    private record Entry(int block, CommentThread thread) {}

    private static PlacedThread place(List<Entry> entries, Document unfolded, ConfiguredTools tools) {
        List<TextSelection> ranges = new ArrayList<>();
        StringJoiner quoted = new StringJoiner(" ");
        for (Entry entry : entries) {
            for (Quotation stored : entry.thread().quotations()) {
                Optional<Quotation> found = entry.thread().isGone()
                        ? Optional.empty()
                        : QuotationFinder.find(stored, tools.content(unfolded.block(entry.block())));
                quoted.add(found.orElse(stored).text());
                found.ifPresent(now -> {
                    Position start = new Position(entry.block(), now.field(), now.offset());
                    ranges.add(new TextSelection(start, start.at(now.end())));
                });
            }
        }
        CommentThread thread = joined(entries.stream().map(Entry::thread).toList());
        boolean onBlock = entries.stream()
                .anyMatch(entry ->
                        !entry.thread().isGone() && entry.thread().quotations().isEmpty());
        return new PlacedThread(
                thread,
                ranges.isEmpty() ? entries.get(0).block() : ranges.get(0).firstBlock(),
                ranges,
                quoted.toString(),
                ranges.isEmpty() && !onBlock);
    }

    /** What the entries of one thread say together. Several have messages where a block was copied, as in a merge conflict. */
    public static CommentThread joined(List<CommentThread> entries) {
        List<CommentThread> speaking =
                entries.stream().filter(entry -> !entry.messages().isEmpty()).toList();
        CommentThread first = (speaking.isEmpty() ? entries : speaking).get(0).withoutPlace();
        return speaking.size() < 2
                ? first
                : first.withMessages(speaking.stream()
                        .flatMap(entry -> entry.messages().stream())
                        .distinct()
                        .toList());
    }

    /** The stored document without any comment, also in the blocks of containers that have no tool here. */
    public static Document removed(Document stored) {
        return stored.replace(
                0,
                stored.size(),
                stored.blocks().stream().map(DocumentComments::removed).toList());
    }

    /** The block without its comments and those of the blocks in its data. It is the same block if it has none. */
    public static Block removed(Block block) {
        Json bare = withoutTune(block.toJson());
        return bare == block.toJson() ? block : Block.identified(block.id(), bare.asObject());
    }

    private static Json withoutTune(Json value) {
        if (value instanceof JsonObject object) {
            JsonObject tunes = object.object("tunes");
            JsonObject rest = tunes.without(CommentTune.NAME);
            JsonObject bare =
                    rest == tunes ? object : rest.isEmpty() ? object.without("tunes") : object.with("tunes", rest);
            return bare.map((key, member) -> withoutTune(member));
        }
        JsonArray array = value.asArray();
        for (int i = 0; i < array.size(); i++) {
            Json bare = withoutTune(array.get(i));
            array = bare == array.get(i) ? array : array.with(i, bare);
        }
        return array == value.asArray() ? value : array;
    }
}
