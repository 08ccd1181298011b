package org.blocksmith.live.internal.layout;

import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.eclipse.jdt.annotation.Nullable;

/** One node of a {@link NodeTree}: the record that it was made with, the overrides that have changed it since, and its children. */
final class Node {
    /** How the children of a node are sorted. */
    record Rank(String order, String id) implements Comparable<Rank> {
        @Override
        public int compareTo(Rank other) {
            int byOrder = order.compareTo(other.order);
            return byOrder != 0 ? byOrder : id.compareTo(other.id);
        }
    }

    final String id;
    final NavigableMap<Rank, Node> children = new TreeMap<>();

    /** By pointer, so that an override of an object comes before those within it. An empty value removes the key. */
    final NavigableMap<String, Optional<Json>> overrides = new TreeMap<>();

    /** The place in the record as it was made. It is empty until that record has arrived. */
    Optional<Place> original = Optional.empty();

    /** The place that the overrides ask for. */
    Optional<Place> wanted = Optional.empty();

    /** The place that it has, which is the original one if the wanted one would put it within itself. */
    Optional<Place> place = Optional.empty();

    /** What the node shows, or null if that must be worked out again. It is empty for a node that shows nothing. */
    @Nullable
    Optional<Shown> shown;

    /** What it showed, if all that has changed since is what some of its children show. */
    Optional<Outdated> outdated = Optional.empty();

    record Outdated(Shown shown, Set<Node> children) {}

    private JsonObject base = JsonObject.EMPTY;
    private JsonObject current = JsonObject.EMPTY;

    Node(String id) {
        this.id = id;
    }

    /** Returns false, and keeps the earlier record, if this one has no place. */
    boolean setBase(Json json) {
        Optional<Place> given = Place.fromJson(json.asObject().get(Keys.PLACE));
        if (given.isPresent()) {
            base = json.asObject();
            original = given;
        }
        return given.isPresent();
    }

    void applyOverrides() {
        Json result = base;
        for (Map.Entry<String, Optional<Json>> override : overrides.entrySet()) {
            result = Pointers.set(result, override.getKey(), override.getValue());
        }
        current = result.asObject();
        wanted = overrides.isEmpty() || original.isEmpty()
                ? original
                : Place.fromJson(current.get(Keys.PLACE)).or(() -> original);
    }

    /** Notes that the node must be worked out anew. */
    void invalidate() {
        shown = null;
        outdated = Optional.empty();
    }

    /** Notes that a child, which keeps its place, shows something else. */
    void invalidate(Node child) {
        Optional<Shown> known = shown;
        if (known != null) {
            outdated = known.map(old -> new Outdated(old, new HashSet<>()));
        }
        outdated.ifPresent(old -> old.children().add(child));
        shown = null;
    }

    /** The record with its overrides. */
    JsonObject current() {
        return current;
    }

    boolean isGone() {
        return current.flag(Keys.GONE);
    }

    Rank rank() {
        return new Rank(place.map(Place::order).orElse(""), id);
    }

    static String parent(Optional<Place> place) {
        return place.map(known -> known.holder().node()).orElse("");
    }
}
