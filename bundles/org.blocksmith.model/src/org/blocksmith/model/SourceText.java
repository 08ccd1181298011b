package org.blocksmith.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.blocksmith.model.internal.ChunkedList;
import org.blocksmith.model.internal.JsonSplicer;
import org.blocksmith.model.internal.MemberOffsets;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.eclipse.jdt.annotation.Nullable;

/** The text that a document was read from, and the blocks that it gave. */
final class SourceText {
    private static final Labels LABELS = Labels.of(SourceText.class);

    private final String text;
    private final JsonObject properties;
    private final JsonArray entries;
    private final ChunkedList<Block> blocks;
    /** Where the root's members and the blocks stand, from the first save on. */
    private volatile @Nullable List<MemberOffsets> scanned;

    private SourceText(String text, JsonObject properties, JsonArray entries) throws InputException {
        this.text = text;
        this.properties = properties;
        this.entries = entries;
        List<Block> read = new ArrayList<>(entries.size());
        Set<String> ids = new HashSet<>(entries.size() * 2);
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i) instanceof JsonObject json) {
                Block block = Block.fromJson(json);
                read.add(ids.add(block.id()) ? block : new Block(Block.newId(), json));
            } else if (entries.get(i) != JsonNull.NULL) {
                int start = scan().get(1).members().get(i).start();
                throw new InputException(LABELS.get("document.entry", i + 1), InputException.lineAt(text, start));
            }
        }
        if (!read.isEmpty()
                && read.stream()
                        .allMatch(block ->
                                block.type().isEmpty() && !block.toJson().has("data"))) {
            throw new InputException(LABELS.get("document.untyped"), 1);
        }
        blocks = ChunkedList.of(read);
    }

    static SourceText read(String input) throws InputException {
        String text = input.startsWith("\ufeff") ? input.substring(1) : input;
        Json root = Json.parse(text);
        if (root instanceof JsonArray bare) {
            if (bare.items().stream()
                    .anyMatch(item -> item != JsonNull.NULL && !item.asObject().has("type"))) {
                throw new InputException(LABELS.get("document.untyped"), 1);
            }
            int end = text.stripTrailing().length();
            return new SourceText(
                    "{\"blocks\": " + text.substring(0, end) + "}" + text.substring(end), JsonObject.EMPTY, bare);
        }
        if (root.asObject().get("blocks") instanceof JsonArray entries) {
            return new SourceText(text, root.asObject().without("blocks"), entries);
        }
        throw new InputException(LABELS.get("document.foreign"), 1);
    }

    JsonObject properties() {
        return properties;
    }

    ChunkedList<Block> blocks() {
        return blocks;
    }

    private List<MemberOffsets> scan() {
        List<MemberOffsets> known = scanned;
        if (known == null) {
            MemberOffsets root = MemberOffsets.scan(text, 0);
            known = List.of(
                    root,
                    MemberOffsets.scan(text, root.member("blocks").orElseThrow().valueStart()));
            scanned = known;
        }
        return known;
    }

    /** For each block, the index of the entry that it was read from, or -1. */
    private int[] origins(List<Block> current) {
        Map<String, Integer> byId = new HashMap<>(entries.size() * 2);
        int next = 0;
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i) != JsonNull.NULL) {
                byId.put(blocks.get(next++).id(), i);
            }
        }
        return current.stream()
                .mapToInt(block -> byId.getOrDefault(block.id(), -1))
                .toArray();
    }

    int[] lines(List<Block> current) {
        List<MemberOffsets.Member> members = scan().get(1).members();
        int[] newlines = IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) == '\n')
                .toArray();
        return Arrays.stream(origins(current))
                .map(entry -> entry < 0
                        ? 0
                        : -Arrays.binarySearch(newlines, members.get(entry).start()))
                .toArray();
    }

    String write(List<Block> current, long time) {
        boolean edited = !current.equals(blocks);
        if (!edited && blocks.size() == entries.size()) {
            return text;
        }
        return write(current, edited && properties.has("time") ? properties.with("time", time) : properties);
    }

    String write(List<Block> current, JsonObject newProperties) {
        MemberOffsets root = scan().get(0);
        JsonSplicer splicer = new JsonSplicer(root);
        MemberOffsets.Member blocksMember = root.member("blocks").orElseThrow();
        List<MemberOffsets.Member> members = root.members();
        splicer.copy(0, members.get(0).start());
        boolean first = true;
        for (int i = 0; i < members.size(); i++) {
            MemberOffsets.Member member = members.get(i);
            String key = member.key();
            if (key.equals("blocks") || newProperties.has(key)) {
                splicer.copy(first ? member.start() : members.get(i - 1).end(), member.valueStart());
                first = false;
                if (member.equals(blocksMember)) {
                    writeBlocks(splicer, current);
                } else if (properties.get(key).equals(newProperties.get(key))) {
                    splicer.copy(member.valueStart(), member.end());
                } else {
                    splicer.print(newProperties.get(key));
                }
            }
        }
        newProperties.keys().stream()
                .filter(key -> !properties.has(key))
                .forEach(key -> splicer.append(root, key, newProperties.get(key)));
        splicer.copy(members.get(members.size() - 1).end(), text.length());
        return splicer.result();
    }

    private void writeBlocks(JsonSplicer splicer, List<Block> current) {
        List<JsonObject> values = current.stream().map(Block::toJson).toList();
        if (entries.isEmpty()) {
            splicer.print(JsonArray.of(values));
        } else {
            int[] origins = origins(current);
            splicer.array(scan().get(1), values, i -> origins[i], entries::get);
        }
    }
}
