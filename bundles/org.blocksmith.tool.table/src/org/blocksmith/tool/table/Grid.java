package org.blocksmith.tool.table;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;

/** A table's cells. It is as wide as its longest row; each change returns the table's new data. */
record Grid(JsonObject data, int rows, int columns) {
    private static final Json BLANK = new JsonString("");

    static Grid of(JsonObject data) {
        JsonArray content = data.array("content");
        int columns = content.items().stream()
                .mapToInt(row -> row.asArray().size())
                .max()
                .orElse(0);
        return new Grid(data, columns == 0 ? 0 : content.size(), columns);
    }

    /** Every row at full width, with a string in every cell. */
    JsonArray content() {
        return rows == 0
                ? JsonArray.EMPTY
                : data.array("content")
                        .map(row -> JsonArray.of(IntStream.range(0, columns)
                                .mapToObj(row.asArray()::get)
                                .map(cell -> cell instanceof JsonString ? cell : new JsonString(cell.asText()))
                                .toList()));
    }

    boolean isRowEmpty(int row) {
        return data.array("content").get(row).asArray().items().stream()
                .allMatch(cell -> cell.asText().isEmpty());
    }

    JsonObject addRow(int at) {
        return editRows(all -> all.add(at, JsonArray.of(Collections.nCopies(Math.max(1, columns), BLANK))));
    }

    JsonObject addColumn(int at) {
        return editColumns(cells -> cells.add(at, BLANK));
    }

    JsonObject editRows(Consumer<List<Json>> change) {
        return data.with("content", content().edit(change));
    }

    JsonObject editColumns(Consumer<List<Json>> change) {
        return data.with("content", content().map(row -> row.asArray().edit(change)));
    }
}
