package org.blocksmith.live.internal.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Limits;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;

/** What a room holds, as a tree of nodes and the texts that they show. One thread uses it at a time. */
public final class NodeTree {
    private static final List<String> STRUCTURE = List.of(Keys.PLACE, Keys.GONE, Keys.COUNT);

    private final Node root = new Node("");
    private final Map<String, Node> nodes = new HashMap<>();
    private final Map<String, RoomText> texts = new HashMap<>();
    private final Set<Node> moved = new HashSet<>();
    private final Projection projection = new Projection(this);

    /** Where the document's own list has changed since {@link #takeGaps}, or a block in it has. */
    private final NavigableSet<Node.Rank> touched = new TreeSet<>();

    /** The nodes whose value or text has changed since then. */
    private final Set<Node> edited = new LinkedHashSet<>();

    private Set<Node> reverted = Set.of();
    private boolean flawed;

    /**
     * A stretch of the document's own list that may have changed, and the blocks that it now has.
     *
     * @param previous the id of the unchanged block before it, if there is one; {@code next} is the one after it
     */
    public record Gap(Optional<String> previous, Optional<String> next, List<Shown> blocks) {}

    public void apply(RoomChanges changes) {
        Set<Node> changed = new LinkedHashSet<>();
        changes.records().forEach((id, json) -> {
            boolean valid =
                    !id.isEmpty() && parse(json).filter(node(id)::setBase).isPresent();
            flawed |= !valid;
            if (valid) {
                changed.add(node(id));
            }
        });
        changes.overrides().forEach((key, json) -> override(key, json).ifPresent(changed::add));
        Set<Node> restructured = new LinkedHashSet<>();
        for (Node node : changed) {
            JsonObject old = node.current();
            node.applyOverrides();
            if (changes.records().containsKey(node.id)
                    || STRUCTURE.stream()
                            .anyMatch(key -> !old.get(key).equals(node.current().get(key)))) {
                restructured.add(node);
            } else {
                edit(node);
            }
        }
        placeAll(restructured);
        changes.texts().forEach(this::setText);
        for (Node node : changed) {
            String parent = Node.parent(node.place);
            flawed |= node.place.isEmpty()
                    || !parent.isEmpty() && node(parent).place.isEmpty();
        }
    }

    private Node node(String id) {
        return id.isEmpty() ? root : nodes.computeIfAbsent(id, Node::new);
    }

    private static Optional<Json> parse(String json) {
        try {
            return Optional.of(Json.parse(json));
        } catch (InputException malformed) {
            return Optional.empty();
        }
    }

    private Optional<Node> override(String key, Optional<String> json) {
        int slash = key.indexOf('/');
        Optional<Json> value = json.filter(text -> !text.isEmpty()).flatMap(NodeTree::parse);
        if (slash <= 0
                || !Pointers.isValid(key.substring(slash))
                || value.isEmpty() && !json.orElse("").isEmpty()) {
            flawed = true;
            return Optional.empty();
        }
        Node node = node(key.substring(0, slash));
        if (json.isPresent()) {
            node.overrides.put(key.substring(slash), value);
        } else {
            node.overrides.remove(key.substring(slash));
        }
        return Optional.of(node);
    }

    private void placeAll(Set<Node> changed) {
        boolean mayCycle = !reverted.isEmpty();
        for (Node node : changed) {
            boolean isMoved = !Node.parent(node.wanted).equals(Node.parent(node.original));
            mayCycle |= isMoved ? moved.add(node) || !node.wanted.equals(node.place) : moved.remove(node);
        }
        Set<Node> affected = new LinkedHashSet<>(changed);
        if (mayCycle) {
            affected.addAll(reverted);
            reverted = Cycles.reverted(moved, nodes);
            affected.addAll(reverted);
        }
        for (Node node : affected) {
            if (node.place.isPresent()) {
                restructure(node);
                node(Node.parent(node.place)).children.remove(node.rank());
            }
        }
        for (Node node : affected) {
            node.place = reverted.contains(node) ? node.original : node.wanted;
            node.place.ifPresent(place -> node(place.holder().node()).children.put(node.rank(), node));
        }
        affected.forEach(this::restructure);
    }

    private void setText(String id, RoomText text) {
        RoomText old = Objects.requireNonNullElseGet(texts.put(id, text), () -> new RoomText(id, List.of()));
        Set<String> pieces = new HashSet<>(text.pieceIds());
        pieces.addAll(old.pieceIds());
        for (String piece : pieces) {
            Optional<Piece> now = text.piece(piece).map(RoomText.Placed::piece);
            if (!now.equals(old.piece(piece).map(RoomText.Placed::piece))) {
                edit(node(piece));
                flawed |= now.filter(known -> known.length() > 0).isPresent()
                        && place(piece)
                                .filter(place -> place.holder().role().isText())
                                .isEmpty();
            }
        }
    }

    private void edit(Node node) {
        edited.add(node);
        invalidate(node);
    }

    private void restructure(Node node) {
        invalidate(node).ifPresent(touched::add);
        node(Node.parent(node.place)).invalidate();
    }

    /** Returns where the outermost block around the node stands. The way up is bounded, because a faulty client can make nodes that hold each other. */
    private Optional<Node.Rank> invalidate(Node changed) {
        changed.invalidate();
        Node node = changed;
        for (int depth = 0; depth <= Limits.JSON_DEPTH && node.place.isPresent(); depth++) {
            Node parent = node(Node.parent(node.place));
            if (parent == root) {
                return Optional.of(node.rank());
            }
            parent.invalidate(node);
            node = parent;
        }
        flawed |= node.place.isPresent();
        return Optional.empty();
    }

    /** Notes that something in the room does not follow the layout, and so cannot be shown. */
    public void noteFlaw() {
        flawed = true;
    }

    /** Whether there was such a thing since the last call. */
    public boolean takeFlaw() {
        boolean was = flawed;
        flawed = false;
        return was;
    }

    /** The ids of all nodes. */
    public Set<String> ids() {
        return Collections.unmodifiableSet(nodes.keySet());
    }

    public boolean has(String id) {
        return place(id).isPresent();
    }

    public Optional<Place> place(String id) {
        return find(id).flatMap(node -> node.place);
    }

    Optional<Node> find(String id) {
        return Optional.ofNullable(nodes.get(id));
    }

    /** The node's record with its overrides. */
    public JsonObject recordOf(String id) {
        return find(id).map(Node::current).orElse(JsonObject.EMPTY);
    }

    /** The nodes that stand elsewhere than their overrides say, because those form a cycle. */
    Set<Node> reverted() {
        return reverted;
    }

    /** A text that the room does not have is empty. */
    public RoomText text(String id) {
        RoomText text = texts.get(id);
        return text != null ? text : new RoomText(id, List.of());
    }

    /** The result is empty if the node shows nothing. */
    public Optional<Shown> shown(String id) {
        return find(id).flatMap(node -> projection.of(node, 0));
    }

    /** Up to so many of the blocks that are shown after this one in its list. */
    public List<String> shownAfter(String id, long count) {
        Node node = node(id);
        return node(Node.parent(node.place)).children.tailMap(node.rank(), false).values().stream()
                .filter(other -> other.place.map(Place::holder).equals(node.place.map(Place::holder))
                        && shown(other.id).isPresent())
                .limit(count)
                .map(other -> other.id)
                .toList();
    }

    /**
     * Offers the nodes whose value or text has changed, unless any has also come, gone or moved. If the taker can deal with them, they make no
     * gaps. That spares a key in a large container a look at all its blocks.
     */
    public <T> Optional<T> takeEdits(Function<List<String>, Optional<T>> taker) {
        Optional<T> taken = touched.isEmpty()
                ? taker.apply(edited.stream().map(node -> node.id).toList())
                : Optional.empty();
        taken.ifPresent(any -> edited.clear());
        return taken;
    }

    public boolean isGone(String id) {
        return find(id).filter(Node::isGone).isPresent();
    }

    /** The whole document as one gap. */
    public Gap takeAll() {
        touched.clear();
        edited.clear();
        return new Gap(Optional.empty(), Optional.empty(), blocks(root.children.values()));
    }

    /** What has changed in the document since the last call, in reading order. */
    public List<Gap> takeGaps() {
        edited.forEach(node -> invalidate(node).ifPresent(touched::add));
        edited.clear();
        List<Gap> gaps = new ArrayList<>();
        Node.Rank rank = touched.isEmpty() ? null : touched.first();
        while (rank != null) {
            Optional<Node> previous =
                    firstUnchanged(root.children.headMap(rank, false).descendingMap());
            Optional<Node> next = firstUnchanged(root.children.tailMap(rank, false));
            NavigableMap<Node.Rank, Node> rest = previous.map(node -> root.children.tailMap(node.rank(), false))
                    .orElse(root.children);
            Collection<Node> between = next.map(node -> rest.headMap(node.rank(), false))
                    .orElse(rest)
                    .values();
            gaps.add(new Gap(previous.map(node -> node.id), next.map(node -> node.id), blocks(between)));
            rank = next.isEmpty() ? null : touched.higher(next.get().rank());
        }
        touched.clear();
        return gaps;
    }

    private Optional<Node> firstUnchanged(Map<Node.Rank, Node> candidates) {
        for (Node node : candidates.values()) {
            if (!touched.contains(node.rank()) && blocks(List.of(node)).size() == 1) {
                return Optional.of(node);
            }
        }
        return Optional.empty();
    }

    private List<Shown> blocks(Collection<Node> members) {
        List<Shown> blocks = projection.elements(members, 0);
        flawed |= blocks.removeIf(block -> !(block.json() instanceof JsonObject));
        return blocks;
    }
}
