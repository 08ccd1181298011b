package org.blocksmith.live.internal.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;

/** Lines up the cells of rows under the columns of their table. A row that was added together with a column gets a blank cell there. */
final class Rows {
    private final List<Node> columns;

    Rows(List<Node> columns) {
        this.columns = columns;
    }

    /** A column that is gone stays for as long as a row has text in it. */
    static Rows shown(List<Node> all, List<Shown> rows) {
        Set<String> used = new HashSet<>();
        if (all.stream().anyMatch(Node::isGone)) {
            rows.forEach(row -> used.addAll(columnsWithText(row)));
        }
        return new Rows(all.stream()
                .filter(column -> !column.isGone() || used.contains(column.id))
                .toList());
    }

    static boolean useSameColumns(Shown one, Shown other) {
        return columnsWithText(one).equals(columnsWithText(other));
    }

    private static Set<String> columnsWithText(Shown row) {
        Set<String> used = new HashSet<>();
        String cells = row.source().text(Keys.CELLS);
        row.parts().texts().forEach((pointer, text) -> {
            if (row.source().has(Keys.CELLS) && !text.isEmpty() && pointer.startsWith(cells + "/")) {
                used.add(Pointers.keys(pointer.substring(cells.length())).get(0));
            }
        });
        return used;
    }

    List<String> columnIds() {
        return columns.stream().map(column -> column.id).toList();
    }

    /** The element's JSON, with its cells as an array if it is a row. */
    Json stored(Shown element) {
        String pointer = element.source().text(Keys.CELLS);
        if (!element.source().has(Keys.CELLS)
                || !Pointers.isValid(pointer)
                || !(Pointers.get(element.json(), pointer).orElse(JsonNull.NULL) instanceof JsonObject byColumn)) {
            return element.json();
        }
        int count = columns.size();
        long length = Math.max(0, element.source().number(Keys.LENGTH, count));
        while (count > length && !byColumn.has(columns.get(count - 1).id)) {
            count--;
        }
        List<Json> cells = new ArrayList<>(count);
        for (Node column : columns.subList(0, count)) {
            cells.add(
                    byColumn.has(column.id)
                            ? byColumn.get(column.id)
                            : column.current().get(Keys.VALUE));
        }
        return Pointers.set(element.json(), pointer, Optional.of(JsonArray.of(cells)));
    }
}
