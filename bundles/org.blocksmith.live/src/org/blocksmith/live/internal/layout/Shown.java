package org.blocksmith.live.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;

/** What a node shows: the JSON that it stands for, and the texts and nodes that this is made of. A node gets a new one whenever anything within it changes. */
public final class Shown {
    private final String id;
    private final JsonObject source;
    private final Json json;
    private final Parts parts;
    private final int height;

    /**
     * The children that are shown, by their pointers.
     *
     * @param columns the ids of the columns, for each list that has rows
     */
    public record Parts(
            Map<String, ShownText> texts,
            Map<String, List<Shown>> lists,
            Map<String, List<String>> columns,
            List<Shown> following) {}

    /**
     * A value within the JSON, as the node that has it and the pointer into that node's value.
     *
     * @param column the id of the column that it lies in, or else empty
     */
    public record Location(Shown owner, String pointer, String column) {
        /** The pieces there. A field has none until somebody writes into it. */
        public Optional<ShownText> text() {
            return Optional.ofNullable(owner.parts.texts().get(pointer));
        }

        /** What the node's own value has there, apart from texts and elements. */
        public Json own() {
            return Pointers.get(owner.source.get(Keys.VALUE), pointer).orElse(JsonNull.NULL);
        }

        public List<Shown> elements() {
            return owner.parts.lists().getOrDefault(pointer, List.of());
        }
    }

    Shown(String id, JsonObject source, Json json, Parts parts, int height) {
        this.id = id;
        this.source = source;
        this.json = json;
        this.parts = parts;
        this.height = height;
    }

    public String id() {
        return id;
    }

    /** The node's record, with its overrides. */
    public JsonObject source() {
        return source;
    }

    /** The JSON. In that of a row, the cells are still an object, since only its parent knows the columns. */
    public Json json() {
        return json;
    }

    public Parts parts() {
        return parts;
    }

    /** A copy with another version of an element, given the array that the JSON then has. */
    Shown withElement(String pointer, int index, Shown element, JsonArray array) {
        List<Shown> list = new ArrayList<>(parts.lists().get(pointer));
        list.set(index, element);
        Map<String, List<Shown>> lists = new HashMap<>(parts.lists());
        lists.put(pointer, list);
        return new Shown(
                id,
                source,
                Pointers.set(json, pointer, Optional.of(array)),
                new Parts(parts.texts(), lists, parts.columns(), parts.following()),
                height);
    }

    /** How deep the JSON is at most. */
    int height() {
        return height;
    }

    /** Finds the value at a path into a block's data. The result is empty if the path leads through an array that is not made of nodes. */
    public Optional<Location> locate(JsonPath path) {
        Shown owner = this;
        String pointer = "/data";
        List<String> columns = List.of();
        String column = "";
        for (Object step : path.steps()) {
            if (!(step instanceof Integer index)) {
                pointer = Pointers.child(pointer, step.toString());
            } else if (owner.source.has(Keys.CELLS)
                    && pointer.equals(owner.source.text(Keys.CELLS))
                    && index < columns.size()) {
                column = columns.get(index);
                pointer = Pointers.child(pointer, column);
            } else {
                Location list = new Location(owner, pointer, column);
                if (index >= list.elements().size() || !list.own().asArray().isEmpty()) {
                    return Optional.empty();
                }
                columns = owner.parts.columns().getOrDefault(pointer, List.of());
                owner = list.elements().get(index);
                pointer = "";
            }
        }
        return Optional.of(new Location(owner, pointer, column));
    }
}
