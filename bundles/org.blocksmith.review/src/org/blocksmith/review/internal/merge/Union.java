package org.blocksmith.review.internal.merge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.review.internal.structure.BlockLikeness;
import org.blocksmith.review.internal.structure.ListItems;
import org.blocksmith.review.internal.structure.TableCells;
import org.blocksmith.tools.Cell;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.internal.comments.CommentThread;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.CellRange;
import org.blocksmith.tools.internal.shared.TableLayout;

/** Keeps both versions of a list or a table in one block, in which only the items or rows that differ come twice. */
final class Union {
    private Union() {}

    /** The result is empty for other blocks, and for versions that differ in more than their items or rows. */
    static Optional<Block> of(BlockContent mine, BlockContent theirs) {
        if (mine.itemList().isPresent() && theirs.itemList().isPresent()) {
            return ofLists(new ListItems(mine), new ListItems(theirs));
        }
        return TableCells.of(mine).flatMap(own -> TableCells.of(theirs).flatMap(other -> ofTables(own, other)));
    }

    private static Optional<Block> ofLists(ListItems mine, ListItems theirs) {
        if (!haveSameSettings(mine.with(List.of()), theirs.with(List.of()))) {
            return Optional.empty();
        }
        List<Item> items = new ArrayList<>();
        mine.alignWith(theirs).forEach((own, other) -> {
            if (own >= 0) {
                items.add(mine.items().get(own));
            }
            if (other >= 0
                    && (own < 0
                            || !mine.items()
                                    .get(own)
                                    .stored()
                                    .equals(theirs.items().get(other).stored()))) {
                items.add(theirs.items().get(other));
            }
        });
        return Optional.of(withThreadsOf(theirs.content().block(), mine.with(items)));
    }

    private static Optional<Block> ofTables(TableCells mine, TableCells theirs) {
        TableCells.Lines lines = mine.alignWith(theirs);
        if (mine.columns() != theirs.columns()
                || !IntStream.range(0, mine.columns())
                        .allMatch(column -> lines.columns().newIndex(column) == column)
                || !haveSameSettings(mine.withoutCells(), theirs.withoutCells())) {
            return Optional.empty();
        }
        List<JsonArray> ownRows = mine.allRows();
        List<JsonArray> otherRows = theirs.allRows();
        List<List<Cell>> cells = new ArrayList<>();
        IntStream.Builder origins = IntStream.builder();
        ObjIntConsumer<JsonArray> add = (row, origin) -> {
            origins.add(origin);
            cells.add(IntStream.range(0, row.size())
                    .mapToObj(column -> mine.cell(row.get(column).asText(), origin, column))
                    .toList());
        };
        lines.rows().forEach((own, other) -> {
            if (own >= 0) {
                add.accept(ownRows.get(own), own);
            }
            if (other >= 0 && (own < 0 || !ownRows.get(own).equals(otherRows.get(other)))) {
                add.accept(otherRows.get(other), -1);
            }
        });
        List<CellRange> merges = mine.mergesIn(
                origins.build().toArray(), IntStream.range(0, mine.columns()).toArray());
        return mine.with(
                        cells,
                        new TableLayout(
                                cells.size(),
                                mine.layout().columnSettings(),
                                mine.layout().hasHeadingColumn(),
                                merges))
                .map(block -> withThreadsOf(theirs.content().block(), block));
    }

    private static boolean haveSameSettings(Block one, Block other) {
        return BlockLikeness.equalButForId(CommentTune.write(one, List.of()), CommentTune.write(other, List.of()));
    }

    private static Block withThreadsOf(Block other, Block block) {
        Map<String, CommentThread> threads = new LinkedHashMap<>();
        Stream.of(block, other)
                .flatMap(each -> CommentTune.read(each).stream())
                .forEach(thread -> threads.putIfAbsent(thread.id(), thread));
        return CommentTune.write(block, List.copyOf(threads.values()));
    }
}
