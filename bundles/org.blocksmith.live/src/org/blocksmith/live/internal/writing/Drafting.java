package org.blocksmith.live.internal.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.live.internal.layout.Keys;
import org.blocksmith.live.internal.layout.MarkAttributes;
import org.blocksmith.live.internal.layout.Pointers;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.shared.SlotDeclaration;

/**
 * Takes one block apart into the nodes that it is in a room. Each element of an array is a node of its own if the array has text fields or
 * slots within it, or has nothing but objects. Any other array is one value.
 */
final class Drafting {
    private static final Json BLANK = new JsonString("");

    private final NewBlock block;
    private final Optional<Grid> grid;
    private final List<String> columns;

    /** @param columns the ids of the grid's columns */
    Drafting(NewBlock block, Optional<Grid> grid, List<String> columns) {
        this.block = block;
        this.grid = grid;
        this.columns = columns;
    }

    Draft draft() {
        Draft root = new Draft(block, block.json(), "");
        if (block.scope().isWhole()) {
            fill(root, Shape.of(block));
            grid.ifPresent(found -> root.columns.put(Grid.pointer("/data", found.rows()), columns));
            block.declaration()
                    .filter(SlotDeclaration::isFlat)
                    .ifPresent(flat -> root.content = root.content.with(Keys.COUNT, flat.countKey()));
            return root;
        }
        JsonObject old = block.old().orElseThrow().inRoom().shown().source();
        JsonObject value = old.object(Keys.VALUE);
        JsonObject rest =
                bare(block.json().without("data"), Shape.PLAIN, "", root).asObject();
        root.content = old.with(Keys.VALUE, value.has("data") ? rest.with("data", value.get("data")) : rest);
        return root;
    }

    private void fill(Draft draft, Shape shape) {
        Json value = bare(draft.json, shape, "", draft);
        shape.slots("", (pointer, slot) -> draft.slots.put(slot, pointer));
        draft.content = JsonObject.of(Keys.VALUE, value).withAll(draft.content);
    }

    /** The value without its texts and elements, which are added to the draft. */
    private Json bare(Json value, Shape shape, String pointer, Draft draft) {
        if (value instanceof JsonObject object) {
            return object.map((key, inner) -> bare(inner, shape.at(key), Pointers.child(pointer, key), draft));
        }
        if (value instanceof JsonArray array) {
            return draft.isRow() && pointer.equals(draft.content.text(Keys.CELLS))
                    ? cells(array, shape, pointer, draft)
                    : elements(array, shape, pointer, draft);
        }
        return shape.field() < 0 ? value : text(value, shape.field(), pointer, draft);
    }

    private Json text(Json stored, int field, String pointer, Draft draft) {
        Field.Format format = block.content().fields().get(field).format();
        RichText text = format.read(stored.asText());
        draft.texts.put(pointer, new DraftText(new Position(block.index(), field, 0), format, text));
        if (text.isEmpty()) {
            return stored;
        }
        if (!stored.equals(new JsonString(format.write(MarkAttributes.toText(MarkAttributes.toRuns(text), format))))) {
            draft.content = draft.content.with(
                    Keys.SPELLING, draft.content.object(Keys.SPELLING).with(pointer, stored));
        }
        return BLANK;
    }

    private Json elements(JsonArray array, Shape shape, String pointer, Draft draft) {
        if (array.isEmpty() || !shape.hasInner() && !array.items().stream().allMatch(JsonObject.class::isInstance)) {
            return array;
        }
        Optional<Grid> rowsOf =
                grid.filter(found -> draft.json == block.json() && pointer.equals(Grid.pointer("/data", found.rows())));
        List<Draft> elements = new ArrayList<>();
        for (int index = 0; index < array.size(); index++) {
            Draft element = new Draft(block, array.get(index), Origins.listName(pointer));
            rowsOf.ifPresent(found -> element.content = JsonObject.of(Keys.CELLS, Grid.pointer("", found.cells())));
            fill(element, shape.at(index));
            elements.add(element);
        }
        draft.lists.put(pointer, elements);
        return JsonArray.EMPTY;
    }

    /** A cell that is nothing but its text is left out, since a missing one is blank. Only a row that is too short must say where it ends. */
    private Json cells(JsonArray array, Shape shape, String pointer, Draft row) {
        Json blank = blankCell();
        JsonObject cells = JsonObject.EMPTY;
        for (int index = 0; index < array.size(); index++) {
            String column = columns.get(index);
            Json cell = bare(array.get(index), shape.at(index), Pointers.child(pointer, column), row);
            cells = cell.equals(BLANK) && cell.equals(blank) ? cells : cells.with(column, cell);
        }
        if (array.size() < columns.size()) {
            row.content = row.content.with(Keys.LENGTH, array.size());
        }
        return cells;
    }

    /** What a row has in a column that was added at the same moment: an empty text, at the place where the first cell has its own. */
    Json blankCell() {
        Grid found = grid.orElseThrow();
        List<Object> steps = block.content().fields().get(0).path().steps();
        List<Object> within = steps.subList(found.rows().size() + found.cells().size() + 2, steps.size());
        return Pointers.set(JsonNull.NULL, Grid.pointer("", within), Optional.of(BLANK));
    }
}
