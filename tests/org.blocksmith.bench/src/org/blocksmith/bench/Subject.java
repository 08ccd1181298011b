package org.blocksmith.bench;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import org.blocksmith.model.Position;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;

/**
 * A document to measure, as window.js describes it.
 *
 * @param blocks how many blocks the file has at its top level
 * @param caret where the typing goes
 * @param rows the names of the measurements to take
 * @param runs how many samples each median has
 */
record Subject(String name, Path file, int blocks, Position caret, Set<String> rows, int runs) {
    static Subject of(Json description) {
        JsonObject json = description.asObject();
        JsonObject caret = json.object("caret");
        return new Subject(
                json.text("name"),
                Path.of(json.text("file")),
                (int) json.number("blocks", 0),
                new Position((int) caret.number("block", 0), (int) caret.number("field", 0), (int)
                        caret.number("offset", 0)),
                json.array("rows").items().stream().map(Json::asText).collect(Collectors.toSet()),
                (int) json.number("runs", 0));
    }

    boolean wants(String row) {
        return rows.contains(row);
    }
}
