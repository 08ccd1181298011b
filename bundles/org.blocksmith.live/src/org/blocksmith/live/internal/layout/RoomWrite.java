package org.blocksmith.live.internal.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonBoolean;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.review.internal.align.RisingRun;

/** Collects one change to a room. The tree that it is made for stays as it is meanwhile. */
public final class RoomWrite {
    private final NodeTree tree;
    private final Identifiers identifiers;
    private final boolean undoable;
    private final Map<String, JsonObject> created = new LinkedHashMap<>();
    private final Map<String, Optional<String>> overrides = new LinkedHashMap<>();
    private final Map<String, TextEdit> edits = new LinkedHashMap<>();
    private final Map<String, Integer> splits = new HashMap<>();
    private final Set<String> displaced = new HashSet<>();
    private boolean movesNodes;

    /** The change as it is sent. Its texts are those that the edits make of the tree's. */
    public record Result(RoomChanges changes, Map<String, TextEdit> edits) {
        /** The argument for the script's {@code write}, with these edits in the place of its own. */
        public JsonObject toJson(Map<String, TextEdit> actualEdits) {
            return JsonObject.of("records", pairs(changes.records(), JsonString::new))
                    .with(
                            "overrides",
                            pairs(
                                    changes.overrides(),
                                    json -> json.<Json>map(JsonString::new).orElse(JsonNull.NULL)))
                    .with("texts", pairs(actualEdits, TextEdit::toJson));
        }

        /** A change that only makes nodes, in parts of so many. Each text is in the part that has the node of its first piece. */
        public List<Result> divided(int size) {
            List<Result> parts = new ArrayList<>();
            changes.records().forEach((id, json) -> {
                if (parts.isEmpty()
                        || parts.get(parts.size() - 1).changes.records().size() == size) {
                    parts.add(new Result(new RoomChanges(), new LinkedHashMap<>()));
                }
                Result part = parts.get(parts.size() - 1);
                part.changes.records().put(id, json);
                Optional.ofNullable(edits.get(id)).ifPresent(edit -> part.edits.put(id, edit));
            });
            return parts;
        }

        private static <T> JsonArray pairs(Map<String, T> map, Function<T, Json> value) {
            return JsonArray.of(map.entrySet().stream()
                    .map(entry -> JsonArray.of(new JsonString(entry.getKey()), value.apply(entry.getValue())))
                    .toList());
        }
    }

    /**
     * @param undoable whether new nodes are made as gone, and then brought in by an override. Undo takes back that override and leaves the
     *     node, since others may have written into it.
     */
    public RoomWrite(NodeTree tree, Identifiers identifiers, boolean undoable) {
        this.tree = tree;
        this.identifiers = identifiers;
        this.undoable = undoable;
    }

    public NodeTree tree() {
        return tree;
    }

    /** A new node, which must yet be {@linkplain #arrange arranged}. */
    public String create() {
        return create("");
    }

    /** A new node for a piece of the text that has this piece. */
    public String createPieceBeside(String piece) {
        return create(Piece.textOf(piece) + ".");
    }

    private String create(String prefix) {
        String id = prefix + identifiers.nextId();
        while (tree.has(id)) {
            id = prefix + identifiers.nextId();
        }
        created.put(id, JsonObject.EMPTY);
        return id;
    }

    /** Gives a key of a node's record a value, or none. Within objects, only what differs is overridden. */
    public void set(String id, String key, Optional<Json> value) {
        JsonObject made = created.get(id);
        if (made != null) {
            created.put(id, value.map(json -> made.with(key, json)).orElseGet(() -> made.without(key)));
        } else {
            differ(id, Pointers.child("", key), member(tree.recordOf(id), key), value);
        }
    }

    private static Optional<Json> member(JsonObject object, String key) {
        return object.has(key) ? Optional.of(object.get(key)) : Optional.empty();
    }

    private void differ(String id, String pointer, Optional<Json> old, Optional<Json> wanted) {
        if (old.equals(wanted)) {
            return;
        }
        if (wanted.orElse(JsonNull.NULL) instanceof JsonObject now
                && old.orElse(JsonObject.EMPTY) instanceof JsonObject was
                && !now.isEmpty()) {
            Stream.concat(was.keys().stream(), now.keys().stream())
                    .distinct()
                    .forEach(key -> differ(id, Pointers.child(pointer, key), member(was, key), member(now, key)));
            return;
        }
        tree.find(id)
                .ifPresent(node -> node.overrides
                        .subMap(pointer + "/", pointer + "0")
                        .keySet()
                        .forEach(inner -> overrides.put(id + inner, Optional.empty())));
        overrides.put(id + pointer, Optional.of(wanted.map(Json::toJson).orElse("")));
    }

    public void remove(String id) {
        set(id, Keys.GONE, Optional.of(JsonBoolean.of(true)));
    }

    /** Makes a node stay that is gone and yet shown, and likewise those around it. */
    public void keep(String id) {
        for (String node = id; tree.has(node); node = Node.parent(tree.place(node))) {
            keepAlone(node);
        }
    }

    /** The same without those around it, for a node that may be about to move. */
    public void keepAlone(String id) {
        set(id, Keys.GONE, Optional.empty());
    }

    public void edit(String text, TextEdit edit) {
        if (!edit.isEmpty()) {
            edits.computeIfAbsent(text, id -> new TextEdit()).addAll(edit);
        }
    }

    /** Notes that a new node has the text that was split off at an offset of the one before it. */
    public void noteSplit(String id, int offset) {
        if (created.containsKey(id)) {
            splits.putIfAbsent(id, offset);
        }
    }

    /** Says that the node is to get a new place when it is arranged, even if moving its neighbours would do. */
    public void displace(String id) {
        displaced.add(id);
    }

    public void arrange(Holder holder, List<String> ids) {
        arrange(holder, Optional.empty(), ids, Optional.empty());
    }

    /** Puts the nodes into a holder in this order, between two that stay where they are. As few as possible get a new place. */
    public void arrange(Holder holder, Optional<String> previous, List<String> ids, Optional<String> next) {
        String low = previous.flatMap(tree::place).map(Place::order).orElse("");
        String high = next.flatMap(tree::place).map(Place::order).orElse("");
        List<String> orders = ids.stream()
                .map(id -> tree.place(id)
                        .filter(place -> place.holder().equals(holder) && !displaced.contains(id))
                        .map(Place::order)
                        .filter(order -> order.compareTo(low) > 0 && (high.isEmpty() || order.compareTo(high) < 0))
                        .orElse(""))
                .toList();
        List<String> sorted = orders.stream().sorted().distinct().toList();
        BitSet staying = RisingRun.of(orders.stream()
                .mapToInt(order -> order.isEmpty() ? -1 : Collections.binarySearch(sorted, order))
                .toArray());
        String last = low;
        for (int from = 0; from < ids.size(); from++) {
            int stays = staying.nextSetBit(from);
            String bound = stays < 0 ? high : orders.get(stays);
            for (; from < (stays < 0 ? ids.size() : stays); from++) {
                Integer offset = splits.get(ids.get(from));
                last = offset == null ? identifiers.between(last, bound) : identifiers.afterSplit(last, offset, bound);
                set(ids.get(from), Keys.PLACE, Optional.of(new Place(holder, last).toJson()));
                movesNodes = true;
            }
            last = bound;
        }
    }

    /** Gives a node another holder, in which it keeps its order. */
    public void moveInto(String id, Holder holder) {
        set(id, Keys.PLACE, tree.place(id).map(place -> new Place(holder, place.order()).toJson()));
    }

    public Result result() {
        if (movesNodes) {
            // A move may break a cycle, and the node that has given way there must not jump because of that.
            tree.reverted()
                    .forEach(node -> overrides.putIfAbsent(
                            node.id + "/" + Keys.PLACE,
                            node.place.map(place -> place.toJson().toJson())));
        }
        RoomChanges changes = new RoomChanges();
        changes.overrides().putAll(overrides);
        created.forEach((id, made) -> {
            boolean startsGone = undoable && made.has(Keys.VALUE);
            changes.records().put(id, (startsGone ? made.with(Keys.GONE, true) : made).toJson());
            if (startsGone) {
                changes.overrides().put(id + "/" + Keys.GONE, Optional.of(""));
            }
        });
        edits.forEach((id, edit) -> changes.texts().put(id, tree.text(id).apply(edit)));
        return new Result(changes, edits);
    }
}
