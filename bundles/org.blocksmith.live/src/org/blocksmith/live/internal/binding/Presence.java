package org.blocksmith.live.internal.binding;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.blocksmith.editing.internal.state.RemoteChange;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.editing.internal.state.Visibility;
import org.blocksmith.live.internal.blocks.Points;
import org.blocksmith.model.json.JsonObject;

/** Who else is in the room and where, and the name and colour that we have there. */
final class Presence {
    /** White text can be read on each, and each can be seen on a light page and on a dark one. */
    private static final List<Integer> COLORS =
            List.of(0x2f6fde, 0xd1381f, 0x1b8549, 0x9a4fd6, 0xb25e00, 0x0b7f91, 0xcc2f7b, 0x6d7a12, 0x6a63e0, 0x9c6644);

    private static final Pattern COLOR = Pattern.compile("#\\p{XDigit}{6}");

    /** More peers than this are not shown, so that a room cannot flood the page. */
    private static final int MOST = 200;

    private final Exchange exchange;
    private final Points points;
    private final long client;
    private final Map<Long, Peer> peers = new TreeMap<>();
    private String author = "";
    private int color;
    private boolean isIntroduced;
    private boolean changed;

    Presence(Exchange exchange, Points points, long client) {
        this.exchange = exchange;
        this.points = points;
        this.client = client;
    }

    List<Peer> peers() {
        return List.copyOf(peers.values());
    }

    /** Whether the peers have changed since the last call. */
    boolean takeChange() {
        boolean was = changed;
        changed = false;
        return was;
    }

    /** Newcomers take a colour that nobody has. */
    void introduce(String name) {
        if (!isIntroduced) {
            isIntroduced = true;
            color = freeColor().orElse(COLORS.get((int) (client % COLORS.size())));
        }
        author = name;
        exchange.introduce(JsonObject.of("name", name).with("color", String.format(Locale.ROOT, "#%06x", color)));
    }

    private Optional<Integer> freeColor() {
        return COLORS.stream()
                .filter(free -> peers.values().stream().noneMatch(peer -> peer.color() == free))
                .findFirst();
    }

    /** Takes the selections along through a change of the editor. */
    void follow(StateChange change, Visibility after) {
        if (change.changesDocument()) {
            for (Peer peer : peers()) {
                put(peer.at(peer.selection()
                        .map(old -> RemoteChange.follow(
                                old,
                                change.before().document(),
                                change.after().document(),
                                change.mapping().get()))
                        .map(after::clamp)));
            }
        }
    }

    private void put(Peer peer) {
        changed |= !peer.equals(peers.put(peer.id(), peer));
    }

    void update(Map<Long, JsonObject> news, Visibility editor) {
        news.forEach((id, json) -> {
            if (!json.has("name")) {
                changed |= peers.remove(id) != null;
            } else if (peers.size() < MOST || peers.containsKey(id)) {
                int given = COLOR.matcher(json.text("color")).matches()
                        ? Integer.parseInt(json.text("color").substring(1), 16)
                        : COLORS.get(Math.floorMod(id, COLORS.size()));
                Peer known = peers.get(id);
                JsonObject selection = json.object("selection");
                boolean isEarly = selection.values().stream()
                        .anyMatch(point -> point.asObject().flag("early"));
                put(new Peer(
                        id,
                        json.text("name"),
                        given,
                        isEarly && known != null
                                ? known.selection()
                                : points.fromJson(editor.tree(), selection).map(editor::clamp)));
            }
        });
        // Of two who have taken the same colour at once, the one with the higher id gives way.
        if (isIntroduced && peers.values().stream().anyMatch(peer -> peer.color() == color && peer.id() < client)) {
            freeColor().ifPresent(free -> {
                color = free;
                introduce(author);
            });
        }
    }
}
