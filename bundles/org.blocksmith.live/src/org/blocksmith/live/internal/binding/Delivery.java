package org.blocksmith.live.internal.binding;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.blocksmith.live.internal.layout.Drift;
import org.blocksmith.live.internal.layout.RoomChanges;
import org.blocksmith.live.internal.layout.RoomText;
import org.blocksmith.live.internal.layout.RoomWrite;
import org.blocksmith.live.internal.layout.TextEdit;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;

/** What has changed in the room since the editor last took a delivery. */
final class Delivery {
    final RoomChanges changes = new RoomChanges();

    /** For each changed text, how it differs from the one that the editor has. */
    final Map<String, Drift> drifts = new HashMap<>();

    /** What the script has said of the peers that have come, moved or gone, by their ids. */
    final Map<Long, JsonObject> peers = new LinkedHashMap<>();

    /** Whether something that should be a text is none. */
    boolean hasFlaw;

    /** The version of the layout that the room says it has. */
    long version = RoomDocument.VERSION;

    /** Adds a result of the script's {@code take}. */
    void add(JsonObject taken) {
        version = taken.number("version", 0);
        for (Json pair : taken.array("records")) {
            changes.records().put(key(pair), pair.asArray().get(1).asText());
        }
        for (Json pair : taken.array("overrides")) {
            Json value = pair.asArray().get(1);
            changes.overrides().put(key(pair), value == JsonNull.NULL ? Optional.empty() : Optional.of(value.asText()));
        }
        taken.array("texts").forEach(this::addText);
        taken.array("peers").forEach(peer -> peers.put(peer.asObject().number("id", 0), peer.asObject()));
    }

    private static String key(Json pair) {
        return pair.asArray().get(0).asText();
    }

    private void addText(Json entry) {
        String id = key(entry);
        hasFlaw |= !(entry.asArray().get(1) instanceof JsonArray);
        changes.texts().put(id, RoomText.fromJson(id, entry.asArray().get(1).asArray()));
        Drift latest = entry.asArray().get(2) instanceof JsonArray ? Drift.IDENTITY : Drift.REPLACED;
        for (Json event : entry.asArray().get(2).asArray()) {
            latest = latest.then(Drift.fromJson(event.asArray()));
        }
        drifts.merge(id, latest, Drift::then);
        movePeers(id, latest);
    }

    private void movePeers(String text, Drift drift) {
        peers.replaceAll((peer, json) -> json.has("selection")
                ? json.with("selection", moved(json.object("selection"), Map.of(text, drift)))
                : json);
    }

    boolean isOnlyText() {
        return changes.records().isEmpty() && changes.overrides().isEmpty();
    }

    boolean isEmpty() {
        return changes.isEmpty() && peers.isEmpty() && version == RoomDocument.VERSION;
    }

    /**
     * Makes room for a change that the editor has made without knowing of this delivery. The delivery then leads from the editor's new state
     * to the room's.
     *
     * @return the change's edits, for the texts as the room has them
     */
    Map<String, TextEdit> rebase(RoomWrite.Result write) {
        write.changes().records().keySet().forEach(changes.records()::remove);
        write.changes().overrides().keySet().forEach(changes.overrides()::remove);
        Map<String, TextEdit> edits = new LinkedHashMap<>(write.edits());
        edits.replaceAll((id, edit) -> {
            RoomText text = changes.texts().get(id);
            if (text == null) {
                return edit;
            }
            Drift.Rebased rebased = drifts.getOrDefault(id, Drift.REPLACED).rebase(edit);
            drifts.put(id, rebased.drift());
            changes.texts().put(id, text.apply(rebased.edit()));
            return rebased.edit();
        });
        edits.forEach((id, edit) -> movePeers(id, Drift.of(edit)));
        return edits;
    }

    /** The editor has made a text that somebody else may have made first, and edited since. Only comparing can tell how. */
    void seeded(String id, RoomText text) {
        RoomText actual = changes.texts().get(id);
        if (actual != null) {
            drifts.put(id, Drift.between(text.characters(), actual.characters()));
        }
    }

    /** A selection that the editor has made without knowing of this delivery, for the texts as the room has them. */
    JsonObject rebase(JsonObject selection) {
        return moved(selection, drifts);
    }

    private static JsonObject moved(JsonObject selection, Map<String, Drift> by) {
        return selection.map((end, json) -> {
            JsonObject point = json.asObject();
            Drift drift = by.get(point.text("text"));
            return drift == null ? point : point.with("index", drift.map((int) point.number("index", 0)));
        });
    }
}
