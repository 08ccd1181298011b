package org.blocksmith.live.internal.writing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.blocksmith.live.internal.layout.Pointers;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.tools.Field;

/** Where the text fields and the slots lie in a block's JSON, as a tree of keys and indexes. */
final class Shape {
    /** The shape of a value that has neither. */
    static final Shape PLAIN = new Shape();

    private final Map<Object, Shape> inner = new HashMap<>(2);
    private int field = -1;
    private int slot = -1;

    static Shape of(NewBlock block) {
        Shape root = new Shape();
        List<Field> fields = block.content().fields();
        for (int field = 0; field < fields.size(); field++) {
            root.reach(fields.get(field).path()).field = field;
        }
        List<JsonPath> slots = block.slotPaths();
        for (int slot = 0; slot < slots.size(); slot++) {
            root.reach(slots.get(slot)).slot = slot;
        }
        return root;
    }

    private Shape reach(JsonPath path) {
        Shape shape = inner.computeIfAbsent("data", key -> new Shape());
        for (Object step : path.steps()) {
            shape = shape.inner.computeIfAbsent(step, key -> new Shape());
        }
        return shape;
    }

    /** The shape at a key of an object or an index of an array. */
    Shape at(Object step) {
        return inner.getOrDefault(step, PLAIN);
    }

    boolean hasInner() {
        return !inner.isEmpty();
    }

    /** The index of the field that the value is, or -1. */
    int field() {
        return field;
    }

    /** Tells the pointer and the number of each slot that is reached by keys alone. The data need not have it yet. */
    void slots(String pointer, BiConsumer<String, Integer> found) {
        if (slot >= 0) {
            found.accept(pointer, slot);
        }
        inner.forEach((step, shape) -> {
            if (step instanceof String key) {
                shape.slots(Pointers.child(pointer, key), found);
            }
        });
    }
}
