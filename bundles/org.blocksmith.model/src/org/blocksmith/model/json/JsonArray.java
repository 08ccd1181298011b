package org.blocksmith.model.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A JSON array.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public final class JsonArray implements Json, Iterable<Json> {
    public static final JsonArray EMPTY = new JsonArray(new ArrayList<>());

    /** It is never handed out. A read-only wrapper in its place would make each access to an item several times slower. */
    private final List<Json> items;

    private JsonArray(List<Json> items) {
        this.items = items;
    }

    public static JsonArray of(List<? extends Json> items) {
        return items.isEmpty() ? EMPTY : new JsonArray(new ArrayList<Json>(items));
    }

    public static JsonArray of(Json... items) {
        return of(Arrays.asList(items));
    }

    public int size() {
        return items.size();
    }

    public boolean isEmpty() {
        return items.isEmpty();
    }

    /** The item, or {@link JsonNull#NULL} outside the array. */
    public Json get(int index) {
        return index >= 0 && index < items.size() ? items.get(index) : JsonNull.NULL;
    }

    public List<Json> items() {
        return Collections.unmodifiableList(items);
    }

    /** A copy with one item replaced. An index past the end pads the array with nulls. */
    public JsonArray with(int index, Json item) {
        return edit(copy -> {
            while (copy.size() <= index) {
                copy.add(JsonNull.NULL);
            }
            copy.set(index, item);
        });
    }

    /** A copy whose items were changed by {@code change}, which must not keep the list. */
    public JsonArray edit(Consumer<List<Json>> change) {
        List<Json> copy = new ArrayList<>(items);
        change.accept(copy);
        return new JsonArray(copy);
    }

    /** A copy with each item replaced by the function's result. */
    public JsonArray map(UnaryOperator<Json> change) {
        List<Json> changed = items;
        for (int i = 0; i < items.size(); i++) {
            Json item = change.apply(items.get(i));
            if (item != items.get(i)) {
                changed = changed == items ? new ArrayList<>(items) : changed;
                changed.set(i, item);
            }
        }
        return changed == items ? this : new JsonArray(changed);
    }

    @Override
    public Iterator<Json> iterator() {
        return items().iterator();
    }

    @Override
    public JsonArray asArray() {
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || other instanceof JsonArray array && items.equals(array.items);
    }

    @Override
    public int hashCode() {
        return items.hashCode();
    }

    @Override
    public String toString() {
        return toJson();
    }
}
