package org.blocksmith.tool.table;

import java.util.stream.IntStream;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;

/** A table's cells. It is as wide as its longest row. */
record Grid(JsonObject data, int rows, int columns) {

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
}
