package org.blocksmith.live.internal.writing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blocksmith.live.internal.layout.Keys;
import org.blocksmith.live.internal.layout.Shown;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;

/** A node as it is to be. {@link Drafting} makes it from a block, and {@link Matching} says which node of the room it is. */
final class Draft {
    final NewBlock block;

    /** All that it stands for, with its texts and elements. */
    final Json json;

    /** The last key of the pointer to its array. It is empty for a block. */
    final String list;

    final Map<String, DraftText> texts = new LinkedHashMap<>();
    final Map<String, List<Draft>> lists = new LinkedHashMap<>();

    /** The ids of the columns, by the pointer to their rows. */
    final Map<String, List<String>> columns = new LinkedHashMap<>();

    /** The pointers to the slots that lie directly in it, by their numbers within the block. */
    final Map<Integer, String> slots = new LinkedHashMap<>();

    /** The keys of its record, but for its place. */
    JsonObject content = JsonObject.EMPTY;

    Optional<Shown> old = Optional.empty();

    Draft(NewBlock block, Json json, String list) {
        this.block = block;
        this.json = json;
        this.list = list;
    }

    boolean isRow() {
        return content.has(Keys.CELLS);
    }

    /** Adds all the elements within it, each before its own. */
    void addElementsTo(List<Draft> all) {
        lists.values()
                .forEach(elements -> elements.forEach(element -> {
                    all.add(element);
                    element.addElementsTo(all);
                }));
    }
}
