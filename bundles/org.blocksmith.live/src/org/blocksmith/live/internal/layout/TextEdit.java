package org.blocksmith.live.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;

/** Changes to one {@code Y.Text}. Their indexes are those of the text before any of them, and they are added in the order of the text. */
public final class TextEdit {
    private final List<Change> changes = new ArrayList<>();

    /**
     * Either inserts a run, or has a length.
     *
     * @param attributes those to set, with null for one to remove. Without any, the characters are deleted.
     */
    record Change(int at, int length, JsonObject attributes, Optional<Run> inserted) {
        int growth() {
            return inserted.map(Run::length).orElse(attributes.isEmpty() ? -length : 0);
        }
    }

    public void insert(int at, Run run) {
        changes.add(new Change(at, 0, JsonObject.EMPTY, Optional.of(run)));
    }

    public void delete(int at, int length) {
        if (length > 0) {
            changes.add(new Change(at, length, JsonObject.EMPTY, Optional.empty()));
        }
    }

    public void format(int at, int length, JsonObject attributes) {
        if (!attributes.isEmpty()) {
            changes.add(new Change(at, length, attributes, Optional.empty()));
        }
    }

    void add(Change change) {
        changes.add(change);
    }

    /** Adds changes that lie after these. */
    public void addAll(TextEdit later) {
        changes.addAll(later.changes);
    }

    List<Change> changes() {
        return changes;
    }

    public boolean isEmpty() {
        return changes.isEmpty();
    }

    /** The argument for {@code Y.Text.applyDelta}. */
    JsonArray toJson() {
        List<Json> delta = new ArrayList<>();
        int done = 0;
        for (Change change : changes) {
            if (change.at() > done) {
                delta.add(JsonObject.EMPTY.with("retain", change.at() - done));
            }
            delta.add(change.inserted()
                    .map(Run::toJson)
                    .orElseGet(() -> change.attributes().isEmpty()
                            ? JsonObject.EMPTY.with("delete", change.length())
                            : JsonObject.EMPTY
                                    .with("retain", change.length())
                                    .with("attributes", change.attributes())));
            done = change.at() + change.length();
        }
        return JsonArray.of(delta);
    }

    List<Run> applyTo(List<Run> runs) {
        List<Run> result = new ArrayList<>();
        int done = 0;
        for (Change change : changes) {
            result.addAll(Run.slice(runs, done, change.at()));
            done = change.at() + change.length();
            change.inserted().ifPresent(result::add);
            if (!change.attributes().isEmpty()) {
                Run.slice(runs, change.at(), done).forEach(run -> result.add(formatted(run, change.attributes())));
            }
        }
        result.addAll(Run.slice(runs, done, Integer.MAX_VALUE));
        return result;
    }

    private static Run formatted(Run run, JsonObject changed) {
        JsonObject attributes = run.attributes();
        for (String name : changed.keys()) {
            attributes = changed.get(name) == JsonNull.NULL
                    ? attributes.without(name)
                    : attributes.with(name, changed.get(name));
        }
        return new Run(run.text(), attributes, run.piece());
    }
}
