package org.blocksmith.live.internal.writing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.Step;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.CellRange;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.TableLayout;

/**
 * Mends the widths, alignments and merged cells of tables. Their tune counts rows and columns, so it no longer fits if two people have each
 * added one. It is then made again from the one that this editor had, by where the cells have gone.
 */
public final class TableMending {
    private TableMending() {}

    /** The tree after somebody else's change, or the same tree if all is well. */
    public static BlockTree mended(
            Document before, BlockTree after, List<Step> steps, Mapping mapping, ConfiguredTools tools) {
        BlockTree mended = after;
        for (Step step : steps) {
            for (Block old : step instanceof Step.Replace replace ? replace.removed() : List.<Block>of()) {
                int index = TableLayout.isIn(old) ? after.document().indexOf(old.id()) : -1;
                if (index >= 0) {
                    Block now = after.document().block(index);
                    Optional<Block> fitted = tools.content(now)
                            .table()
                            .filter(layout -> TableLayout.isIn(now) && !layout.isStoredIn(now))
                            .flatMap(size ->
                                    carriedOver(tools.content(old), before.indexOf(old.id()), index, size, mapping))
                            .map(layout -> layout.storeIn(now));
                    mended = fitted.isEmpty()
                            ? mended
                            : mended.apply(new Step.Replace(index, List.of(now), List.of(fitted.get())));
                }
            }
        }
        return mended;
    }

    private static Optional<TableLayout> carriedOver(
            BlockContent old, int oldIndex, int index, TableLayout size, Mapping mapping) {
        return old.table()
                .filter(layout -> layout.isStoredIn(old.block()) && size.columns() > 0)
                .map(layout -> {
                    IntFunction<Optional<CellRange>> cell = field -> mapping.follow(new Position(
                                    oldIndex, field, old.text(field).length()))
                            .filter(end -> end.block() == index)
                            .map(end -> CellRange.of(end.field() / size.columns(), end.field() % size.columns()));
                    List<TableLayout.Column> columns =
                            new ArrayList<>(Collections.nCopies(size.columns(), TableLayout.Column.PLAIN));
                    for (int field = 0; field <= old.lastField(); field++) {
                        TableLayout.Column settings = layout.column(field % layout.columns());
                        cell.apply(field).ifPresent(now -> columns.set(now.left(), settings));
                    }
                    List<CellRange> merges = layout.merges().stream()
                            .flatMap(merge -> merge
                                    .fields(layout.columns())
                                    .mapToObj(cell)
                                    .flatMap(Optional::stream)
                                    .reduce(CellRange::union)
                                    .stream())
                            .toList();
                    return new TableLayout(size.rows(), columns, size.hasHeadingColumn(), merges);
                });
    }
}
