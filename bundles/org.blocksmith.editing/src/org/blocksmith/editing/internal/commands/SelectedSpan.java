package org.blocksmith.editing.internal.commands;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.BlockContent;

/** The part of one text field that a selection covers. */
public record SelectedSpan(BlockContent content, Position start, RichText text, int end) {

    /** The selection's spans in reading order, made as they are asked for. */
    public static Stream<SelectedSpan> all(Transaction transaction) {
        Selection selection = transaction.selection();
        return IntStream.rangeClosed(selection.firstBlock(), selection.lastBlock())
                .boxed()
                .flatMap(index -> inBlock(transaction.content(index), index, selection));
    }

    static Stream<SelectedSpan> inBlock(BlockContent content, int index, Selection selection) {
        Position from = selection instanceof TextSelection text && text.firstBlock() == index
                ? text.from()
                : Position.startOf(index);
        Position to = selection instanceof TextSelection text && text.lastBlock() == index
                ? text.to()
                : new Position(index, Integer.MAX_VALUE, 0);
        return IntStream.rangeClosed(from.field(), Math.min(to.field(), content.lastField()))
                .mapToObj(field -> {
                    RichText text = content.text(field);
                    return new SelectedSpan(
                            content,
                            new Position(index, field, field == from.field() ? from.offset() : 0),
                            text,
                            field == to.field() ? to.offset() : text.length());
                });
    }

    /** The block with new text in the fields of its spans. */
    static Block edit(BlockContent content, Stream<SelectedSpan> spans, Function<SelectedSpan, RichText> change) {
        Map<JsonPath, Json> changes = new HashMap<>();
        spans.forEach(span -> {
            RichText changed = change.apply(span);
            if (!changed.equals(span.text)) {
                changes.put(
                        span.field().path(),
                        new JsonString(span.field().format().write(changed)));
            }
        });
        return changes.isEmpty() ? content.block() : content.block().withData(JsonPath.setAll(content.data(), changes));
    }

    /** Gives every selected field new text, in one step. The selection stays. */
    static void editAll(Transaction transaction, Function<SelectedSpan, RichText> change) {
        Selection selection = transaction.selection();
        List<Block> blocks = IntStream.rangeClosed(selection.firstBlock(), selection.lastBlock())
                .mapToObj(index -> {
                    BlockContent content = transaction.content(index);
                    return edit(content, inBlock(content, index, selection), change);
                })
                .toList();
        transaction.replace(selection.firstBlock(), blocks.size(), blocks);
    }

    public Field field() {
        return content.fields().get(start.field());
    }

    public RichText selected() {
        return text.slice(start.offset(), end);
    }

    public boolean isEmpty() {
        return start.offset() == end;
    }
}
