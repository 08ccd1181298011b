package org.blocksmith.tool.table;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.model.json.JsonString;

/**
 * A table's cells. It is as wide as its longest row. Some tools keep the heading row apart from the {@code content}, in {@code header}, and
 * that counts as the first row here.
 */
record Grid(JsonObject data, boolean hasHeader, int rows, int columns) {
    static Grid of(JsonObject data) {
        JsonArray content = data.array("content");
        boolean hasHeader = holdsHeader(data);
        int columns = hasHeader ? data.array("header").size() : 0;
        for (int row = 0; row < content.size(); row++) {
            columns = Math.max(columns, content.get(row).asArray().size());
        }
        return new Grid(data, hasHeader, columns == 0 ? 0 : content.size() + (hasHeader ? 1 : 0), columns);
    }

    static boolean areCells(JsonArray row) {
        for (int column = 0; column < row.size(); column++) {
            if (row.get(column) instanceof JsonObject || row.get(column) instanceof JsonArray) {
                return false;
            }
        }
        return true;
    }

    private static boolean holdsHeader(JsonObject data) {
        return !data.array("header").isEmpty() && areCells(data.array("header"));
    }

    static boolean hasHeadingRow(JsonObject data) {
        return holdsHeader(data) || data.flag("withHeadings");
    }

    /** Where a row is stored. */
    JsonPath path(int row) {
        return hasHeader && row == 0
                ? JsonPath.of("header")
                : JsonPath.of("content").index(hasHeader ? row - 1 : row);
    }

    /** Every row at full width, with a string in every cell. */
    List<JsonArray> cells() {
        List<JsonArray> all = new ArrayList<>(rows);
        for (int row = 0; row < rows; row++) {
            JsonArray stored = path(row).get(data).asArray();
            List<Json> cells = new ArrayList<>(columns);
            for (int column = 0; column < columns; column++) {
                Json cell = stored.get(column);
                cells.add(cell instanceof JsonString ? cell : new JsonString(cell.asText()));
            }
            all.add(JsonArray.of(cells));
        }
        return all;
    }

    /** The data with these rows, in the shape that it has. */
    JsonObject with(List<JsonArray> all) {
        return hasHeader ? withHeader(all) : data.with("content", JsonArray.of(all));
    }

    private JsonObject withHeader(List<JsonArray> all) {
        return data.with("header", all.get(0)).with("content", JsonArray.of(all.subList(1, all.size())));
    }

    /** The data with its first row as headings, or as an ordinary row. A table that has a {@code header} moves the row in or out of it. */
    JsonObject withHeadingRow(boolean on) {
        if (on) {
            return rows > 0 && (hasHeader || data.get("header").equals(JsonArray.EMPTY))
                    ? withHeader(cells())
                    : data.with("withHeadings", true);
        }
        JsonObject plain =
                hasHeader ? data.with("header", JsonArray.EMPTY).with("content", JsonArray.of(cells())) : data;
        return plain.with("withHeadings", false);
    }
}
