package org.blocksmith.review.internal.merge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.review.internal.structure.BlockLikeness;
import org.blocksmith.review.internal.structure.ListItems;
import org.blocksmith.review.internal.structure.TableCells;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Merges three versions of one block, without the blocks in it and without its id. */
final class BlockMerge {
    private final Three<Block> blocks;
    private final Three<BlockContent> contents;
    private final ConfiguredTools tools;
    private final Verdict verdict;

    private BlockMerge(Three<Block> blocks, ConfiguredTools tools, Verdict verdict) {
        this.blocks = blocks;
        this.tools = tools;
        this.verdict = verdict;
        contents = blocks.map(tools::content);
    }

    /** If the tool cannot read the result, although it could read both sides, that is a conflict too. */
    static Block merge(Three<Block> blocks, ConfiguredTools tools, Verdict verdict) {
        BlockMerge merge = new BlockMerge(blocks, tools, verdict);
        return merge.merge()
                .filter(merged ->
                        !tools.content(merged).isStub() || !merge.contents.allMatch(content -> !content.isStub()))
                .orElseGet(() -> blocks.in(verdict.conflict()));
    }

    private Optional<Block> merge() {
        if (contents.allMatch(content -> content.itemList().isPresent() && content.hasText())) {
            return Optional.of(list(contents.map(ListItems::new)));
        }
        Three<Optional<TableCells>> tables = contents.map(TableCells::of);
        if (tables.allMatch(Optional::isPresent)) {
            return TableMerge.withMergedCells(tables.map(Optional::orElseThrow), verdict)
                    .map(this::byKey);
        }
        boolean sameKeys = contents.allMatch(content -> textKeys(content).equals(textKeys(contents.base())));
        if (sameKeys
                || blocks.allMatch(block -> block.type().equals(blocks.base().type()))) {
            return Optional.of(byKey(blocks));
        }
        return converted();
    }

    private static Set<List<String>> textKeys(BlockContent content) {
        return content.fields().stream().map(field -> field.path().keys()).collect(Collectors.toSet());
    }

    /** The settings are merged first, since they decide what is stored about an item. */
    private Block list(Three<ListItems> lists) {
        ListItems empty = new ListItems(tools.content(byKey(lists.map(list -> list.with(List.of())))));
        Block merged = empty.with(ListMerge.merge(lists, verdict));
        return lists.ours().sharesOlderShapeWith(lists.theirs()) ? inOlderShape(merged) : merged;
    }

    /**
     * A tool writes its newest shape, which the program that wrote both sides may not read. Merging by key keeps their shape, but knows
     * nothing of items, so its result counts only if it is the same list.
     */
    private Block inOlderShape(Block merged) {
        Block stored = new BlockMerge(blocks, tools, verdict.forTrial()).byKey(blocks);
        BlockContent content = tools.content(stored);
        return content.itemList().isPresent() && BlockLikeness.equalButForId(new ListItems(content).rewritten(), merged)
                ? stored
                : merged;
    }

    /** One side has converted the block. If the other has changed only text and tunes, its words are merged into the new type. */
    private Optional<Block> converted() {
        Side converter = blocks.ours().type().equals(blocks.base().type()) ? Side.THEIRS : Side.OURS;
        BlockContent target = contents.in(converter);
        BlockContent edited = contents.in(converter.other());
        if (!edited.block().type().equals(blocks.base().type())
                || !edited.fields().equals(contents.base().fields())
                || !withoutText(edited).equals(withoutText(contents.base()))) {
            return Optional.empty();
        }
        JsonObject data = target.data();
        for (int i = 0; i < edited.fields().size(); i++) {
            int field = i;
            if (edited.stored(field).equals(contents.base().stored(field))) {
                continue;
            }
            if (field > target.lastField() || !TextMerge.isAllRead(edited.stored(field))) {
                return Optional.empty();
            }
            data = target.fields()
                    .get(field)
                    .write(data, TextMerge.merge(contents.map(content -> content.text(field)), verdict));
        }
        JsonObject merged = data;
        return Optional.of(
                byKey(blocks.map(block -> block.withType(target.block().type()).withData(merged))));
    }

    private static JsonObject withoutText(BlockContent content) {
        return JsonPath.setAll(
                content.data(),
                content.fields().stream()
                        .collect(Collectors.toMap(Field::path, field -> JsonNull.NULL, (one, other) -> one)));
    }

    private Block byKey(Three<Block> versions) {
        Map<List<String>, Field.Format> formats = new HashMap<>();
        for (Side side : Side.values()) {
            contents.in(side)
                    .fields()
                    .forEach(field -> formats.putIfAbsent(field.path().keys(), field.format()));
        }
        JsonObject merged = new JsonMerge(verdict, keys -> formatAt(keys, formats))
                .objects(versions.map(block -> block.toJson().with("tunes", block.tunes()))
                        .map(this::withOurId));
        Block block = Block.identified(blocks.ours().id(), merged);
        return block.withTunes(block.tunes());
    }

    private JsonObject withOurId(JsonObject stored) {
        JsonObject ours = blocks.ours().toJson();
        return ours.has("id") ? stored.with("id", ours.get("id")) : stored.without("id");
    }

    /** Besides the tool's fields, the content of an atom's entry is text, as that of a footnote is. */
    private static Optional<Field.Format> formatAt(List<String> keys, Map<List<String>, Field.Format> fields) {
        if (keys.size() == 3 && keys.get(0).equals("tunes") && keys.get(2).equals("content")) {
            return Optional.of(Field.Format.HTML);
        }
        Field.Format format = keys.get(0).equals("data") ? fields.get(keys.subList(1, keys.size())) : null;
        return format == null ? Optional.empty() : Optional.of(format);
    }
}
