package org.blocksmith.editing.internal.commands;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.tools.internal.shared.CellRange;
import org.blocksmith.tools.internal.shared.TableLayout;

/** Neighbouring rows or columns of the table at an index, from {@code first} up to {@code end}, with the commands for them. */
public record TableLines(int block, Axis axis, int first, int end) {
    /** The rows or the columns that the cells lie in. */
    public static TableLines of(CellSelection cells, Axis axis) {
        CellRange range = axis.asRows(cells.range());
        return new TableLines(cells.block(), axis, range.top(), range.bottom());
    }

    /** The lines that a handle stands for: those that are selected if its own is among them, and else its own. */
    public static TableLines at(Transaction transaction, int block, Axis axis, int index) {
        return CellSelection.rectangle(transaction, transaction.selection())
                .filter(cells ->
                        cells.block() == block && axis.asRows(cells.range()).rows() < axis.count(cells.layout()))
                .map(cells -> of(cells, axis))
                .filter(lines -> index >= lines.first && index < lines.end)
                .orElse(new TableLines(block, axis, index, index + 1));
    }

    public int size() {
        return end - first;
    }

    /** The table's layout, unless the table has changed since, and no longer has these lines. */
    private Optional<TableLayout> layout(Transaction transaction) {
        return block < transaction.document().size()
                ? transaction.content(block).table().filter(layout -> end <= axis.count(layout))
                : Optional.empty();
    }

    /** Selects the lines. If a merged cell would draw others in, only the caret goes to them. */
    public void select(Transaction transaction) {
        layout(transaction).ifPresent(layout -> {
            CellRange range =
                    axis.asRows(new CellRange(first, 0, end, axis.other().count(layout)));
            int own = range.fields(layout.columns())
                    .filter(field -> range.contains(layout.cellOf(field)))
                    .findFirst()
                    .orElse(layout.fieldAt(range.top(), range.left()));
            CellSelection.select(transaction, block, layout.widened(range).equals(range) ? range : layout.cellOf(own));
        });
    }

    /** Adds as many blank lines as these are, before them (-1) or after them (1). An empty table gets its first cell. */
    public boolean insert(Transaction transaction, int side) {
        int gap = side < 0 ? first : end;
        int across = caretAcross(transaction);
        boolean done = rearrange(
                transaction,
                order -> order.addAll(gap, Collections.nCopies(Math.max(1, size()), TableDraft.Line.BLANK)));
        if (done) {
            placeCaret(transaction, gap, across);
        }
        return done;
    }

    public void duplicate(Transaction transaction) {
        Optional<CellRange> selected = selectedRange(transaction);
        if (rearrange(
                transaction,
                order -> order.addAll(
                        end,
                        IntStream.range(first, end)
                                .mapToObj(index -> new TableDraft.Line(index, true))
                                .toList()))) {
            follow(transaction, selected, size());
        }
    }

    /** Deletes the lines, and the table if it has no others. */
    public void delete(Transaction transaction) {
        int count = layout(transaction).map(axis::count).orElse(0);
        int across = caretAcross(transaction);
        if (size() == count) {
            transaction.select(BlockSelection.of(block));
            Ranges.delete(transaction);
        } else if (rearrange(transaction, order -> order.subList(first, end).clear())) {
            placeCaret(transaction, Math.min(first, count - size() - 1), across);
        }
    }

    /** Moves the lines back (-1) or on (1), past one line or one merged cell. */
    public void nudge(Transaction transaction, int direction) {
        moveTo(transaction, direction < 0 ? first - 1 : end + 1);
    }

    /** The gap that the lines would go to. It is the given one, or the next beyond it that tears no other merged cell. */
    public int freeGap(TableLayout layout, int gap) {
        Predicate<CellRange> foreign = merge -> merge.bottom() <= first || merge.top() >= end;
        List<CellRange> merges =
                layout.merges().stream().map(axis::asRows).filter(foreign).toList();
        IntPredicate tears = index -> merges.stream().anyMatch(merge -> merge.top() < index && index < merge.bottom());
        return IntStream.iterate(gap, index -> index + (gap < first ? -1 : 1))
                .dropWhile(tears)
                .findFirst()
                .orElse(gap);
    }

    /** Moves the lines into the gap before the line with this index. */
    public void moveTo(Transaction transaction, int wanted) {
        Optional<TableLayout> layout = layout(transaction)
                .filter(found -> wanted >= 0 && wanted <= axis.count(found) && (wanted < first || wanted > end));
        if (layout.isEmpty()) {
            return;
        }
        int gap = freeGap(layout.get(), wanted);
        Optional<CellRange> selected = selectedRange(transaction)
                .filter(range -> CellSelection.rectangle(transaction, transaction.selection())
                        .isPresent());
        boolean done = rearrange(
                transaction,
                order -> Collections.rotate(
                        order.subList(Math.min(gap, first), Math.max(gap, end)), gap < first ? size() : -size()));
        if (done) {
            follow(transaction, selected, gap < first ? gap - first : gap - end);
        }
    }

    private boolean rearrange(Transaction transaction, Consumer<List<TableDraft.Line>> change) {
        return layout(transaction)
                .filter(layout -> {
                    TableDraft draft = new TableDraft(transaction.content(block), layout);
                    List<TableDraft.Line> order = TableDraft.Line.kept(0, axis.count(layout));
                    change.accept(order);
                    draft.rearrange(axis, order);
                    if (layout.rows() == 0) {
                        draft.growTo(1, 1);
                    }
                    return draft.commit(transaction, block);
                })
                .isPresent();
    }

    /** The selected cells, if they lie within these lines. */
    private Optional<CellRange> selectedRange(Transaction transaction) {
        return CellSelection.of(transaction)
                .filter(cells -> cells.block() == block)
                .map(cells -> axis.asRows(cells.range()))
                .filter(range -> range.top() >= first && range.bottom() <= end);
    }

    private void follow(Transaction transaction, Optional<CellRange> selected, int distance) {
        selected.ifPresent(range -> CellSelection.select(transaction, block, axis.asRows(range.shifted(distance, 0))));
    }

    /** For rows, the column that the selection begins in, and the other way round. */
    private int caretAcross(Transaction transaction) {
        return selectedRange(transaction).map(CellRange::left).orElse(0);
    }

    private void placeCaret(Transaction transaction, int line, int across) {
        CellSelection.select(transaction, block, axis.asRows(CellRange.of(line, across)));
    }
}
