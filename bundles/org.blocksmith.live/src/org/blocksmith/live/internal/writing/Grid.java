package org.blocksmith.live.internal.writing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blocksmith.live.internal.layout.Pointers;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.tools.internal.shared.BlockContent;

/**
 * How a table lies in its data, if that is an array of rows each of which has an array of cells.
 *
 * @param rows the way from the data to the array of rows
 * @param cells the way from a row to its array of cells
 */
record Grid(List<Object> rows, List<Object> cells, int rowCount, int columnCount) {
    static Optional<Grid> of(BlockContent content) {
        return content.table().filter(layout -> content.hasText()).flatMap(layout -> {
            List<Object> first = content.fields().get(0).path().steps();
            int[] indexes = IntStream.range(0, first.size())
                    .filter(i -> first.get(i) instanceof Integer)
                    .toArray();
            return indexes.length != 2
                    ? Optional.empty()
                    : Optional.of(new Grid(
                                    first.subList(0, indexes[0]),
                                    first.subList(indexes[0] + 1, indexes[1]),
                                    layout.rows(),
                                    layout.columns()))
                            .filter(grid -> grid.fits(content));
        });
    }

    private boolean fits(BlockContent content) {
        JsonArray stored = at(content.block().data(), rows).asArray();
        return stored.size() == rowCount
                && stored.items().stream()
                        .allMatch(row -> at(row, cells) instanceof JsonArray array && array.size() <= columnCount)
                && IntStream.range(0, content.fields().size()).allMatch(field -> {
                    List<Object> steps = content.fields().get(field).path().steps();
                    int column = rows.size() + 1 + cells.size();
                    return steps.size() > column
                            && steps.subList(0, rows.size()).equals(rows)
                            && steps.get(rows.size()).equals(field / columnCount)
                            && steps.subList(rows.size() + 1, column).equals(cells)
                            && steps.get(column).equals(field % columnCount);
                });
    }

    private static Json at(Json root, List<Object> keys) {
        return Pointers.get(root, pointer("", keys)).orElse(JsonNull.NULL);
    }

    static String pointer(String start, List<Object> keys) {
        String pointer = start;
        for (Object key : keys) {
            pointer = Pointers.child(pointer, key.toString());
        }
        return pointer;
    }
}
