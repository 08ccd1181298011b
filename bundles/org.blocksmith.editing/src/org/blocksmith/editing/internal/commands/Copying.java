package org.blocksmith.editing.internal.commands;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.state.AtomUpkeep;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.model.Step;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.CellRange;

/** Makes blocks of what is selected, for the clipboard and for dragging. */
public final class Copying {
    private Copying() {}

    /** The selection as blocks. Text within one field comes as a default block, and selected cells as a table of their own. */
    public static List<Block> blocks(Transaction transaction) {
        List<Block> blocks = CommentClips.withOwnComments(transaction, selected(transaction));
        // A block of which a part is copied must not take the notes of its other parts along.
        List<Atom> known = transaction.selection() instanceof TextSelection text
                ? Atoms.withEntriesIn(
                        Stream.of(text.firstBlock(), text.lastBlock())
                                .distinct()
                                .map(transaction.document()::block)
                                .toList(),
                        transaction.tools())
                : List.of();
        return known.isEmpty()
                ? blocks
                : blocks.stream()
                        .map(block ->
                                AtomUpkeep.withOwnEntries(transaction.tools().content(block), known))
                        .toList();
    }

    private static List<Block> selected(Transaction transaction) {
        Selection selection = transaction.selection();
        if (!(selection instanceof TextSelection text)) {
            return transaction
                    .tree()
                    .fold(
                            transaction.selectedBlocks().first(),
                            transaction.selectedBlocks().end());
        }
        Position from = text.from();
        Position to = text.to();
        if (from.sameField(to)) {
            return text.isCaret()
                    ? List.of()
                    : List.of(transaction
                            .tools()
                            .createDefault(transaction.text(from).slice(from.offset(), to.offset())));
        }
        Optional<CellSelection> cells = CellSelection.rectangle(transaction, text);
        if (cells.isPresent()) {
            return List.of(cells(transaction, cells.get()));
        }
        if (from.block() == to.block()) {
            return part(transaction, from, to);
        }
        List<Block> head =
                part(transaction, from, transaction.content(from.block()).end(from.block()));
        // A selection of whole lines ends with an empty one, which is of no particular kind.
        List<Block> tail = to.equals(Position.startOf(to.block()))
                        && !transaction.content(to.block()).isEmpty()
                ? List.of(transaction.tools().createDefault(RichText.EMPTY))
                : part(transaction, Position.startOf(to.block()), to);
        List<Block> all = transaction.document().blocks();
        BlockTree trimmed = transaction
                .tree()
                .apply(new Step.Replace(to.block(), List.of(all.get(to.block())), tail))
                .apply(new Step.Replace(from.block(), List.of(all.get(from.block())), head));
        int end = to.block() + head.size() + tail.size() - 1;
        return trimmed.fold(from.block(), Containers.pastEnds(trimmed, from.block(), end));
    }

    /** The block with only the text between two of its positions. */
    private static List<Block> part(Transaction transaction, Position from, Position to) {
        BlockContent content = transaction.content(from.block());
        if (content.itemList().isPresent()) {
            List<Item> items = content.items().subList(from.field(), to.field() + 1);
            int last = items.size() - 1;
            items.set(last, items.get(last).withText(content.text(to.field()).slice(0, to.offset())));
            items.set(0, items.get(0).withText(items.get(0).text().slice(from.offset())));
            return new ListBlocks(transaction, content, items).blocks();
        }
        Transaction scratch = transaction.fork();
        Ranges.deleteInBlock(scratch, to, content.end(to.block()));
        Ranges.deleteInBlock(scratch, Position.startOf(from.block()), from);
        BlockContent trimmed = scratch.content(from.block());
        return List.of(trimmed.table()
                .map(layout -> cells(
                        transaction,
                        new CellSelection(
                                from.block(),
                                trimmed,
                                layout,
                                layout.widened(new CellRange(
                                        layout.cellOf(from.field()).top(),
                                        0,
                                        layout.cellOf(to.field()).bottom(),
                                        layout.columns())))))
                .orElse(trimmed.block()));
    }

    /** A tool that cannot make so small a table gives its block with the other cells emptied. */
    private static Block cells(Transaction transaction, CellSelection cells) {
        TableDraft draft = new TableDraft(cells.content(), cells.layout());
        draft.crop(cells.range());
        return draft.write(transaction).orElseGet(() -> {
            Map<JsonPath, Json> blanks = new HashMap<>();
            IntStream.rangeClosed(0, cells.content().lastField())
                    .filter(field -> !cells.range().contains(cells.layout().cellOf(field)))
                    .forEach(field ->
                            blanks.put(cells.content().fields().get(field).path(), new JsonString("")));
            return cells.content()
                    .block()
                    .withData(JsonPath.setAll(cells.content().data(), blanks));
        });
    }

    /** The selection as plain text, where the text export would not do: a part of one field, or cells for a spreadsheet. */
    public static Optional<String> text(Transaction transaction) {
        Selection selection = transaction.selection();
        if (selection instanceof TextSelection text && text.anchor().sameField(text.head())) {
            return Optional.of(SelectedSpan.text(transaction).plainText());
        }
        return CellSelection.rectangle(transaction, selection).map(cells -> TabSeparated.write(cells.texts()));
    }
}
