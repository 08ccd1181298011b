package org.blocksmith.tool.table;

import java.util.List;
import java.util.stream.IntStream;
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
        JsonArray header = data.array("header");
        boolean hasHeader = holdsHeader(data);
        int columns = Math.max(
                hasHeader ? header.size() : 0,
                content.items().stream()
                        .mapToInt(row -> row.asArray().size())
                        .max()
                        .orElse(0));
        return new Grid(data, hasHeader, columns == 0 ? 0 : content.size() + (hasHeader ? 1 : 0), columns);
    }

    static boolean areCells(JsonArray row) {
        return row.items().stream().noneMatch(cell -> cell instanceof JsonObject || cell instanceof JsonArray);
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
        return IntStream.range(0, rows)
                .mapToObj(row -> path(row).get(data).asArray())
                .map(row -> JsonArray.of(IntStream.range(0, columns)
                        .mapToObj(row::get)
                        .map(cell -> cell instanceof JsonString ? cell : new JsonString(cell.asText()))
                        .toList()))
                .toList();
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
