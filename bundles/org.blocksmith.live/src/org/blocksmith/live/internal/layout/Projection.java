package org.blocksmith.live.internal.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.model.Limits;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonNumber;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;

/**
 * Works out what nodes show. A node that is gone still shows itself if it has text or a child that is shown. Whoever deleted it has deleted
 * all that they saw in it, so that was written by somebody else at the same moment, and must not be lost.
 */
final class Projection {
    /** A file wraps its blocks in an object and an array. */
    private static final int HIGHEST = Limits.JSON_DEPTH - 2;

    private final NodeTree tree;

    Projection(NodeTree tree) {
        this.tree = tree;
    }

    Optional<Shown> of(Node node, int depth) {
        Optional<Shown> known = node.shown;
        if (known == null) {
            known = depth > HIGHEST
                    ? Optional.empty()
                    : node.outdated.flatMap(old -> patched(old, depth)).or(() -> new Assembly(node, depth).result());
            node.outdated = Optional.empty();
            if (depth > HIGHEST
                    || known.filter(shown -> shown.height() > HIGHEST).isPresent()) {
                tree.noteFlaw();
                known = Optional.empty();
            }
            node.shown = known;
        }
        return known;
    }

    /** What a node showed, with the elements that have changed. The result is empty if more than their own JSON may differ. */
    private Optional<Shown> patched(Node.Outdated outdated, int depth) {
        Shown shown = outdated.shown();
        for (Node child : outdated.children()) {
            Holder holder = child.place.orElseThrow().holder();
            List<Shown> list = shown.parts().lists().getOrDefault(holder.pointer(), List.of());
            JsonArray array = Pointers.get(shown.json(), holder.pointer())
                    .orElse(JsonNull.NULL)
                    .asArray();
            int index = IntStream.range(0, list.size())
                    .filter(i -> list.get(i).id().equals(child.id))
                    .findFirst()
                    .orElse(-1);
            Optional<Shown> now = index < 0 || array.size() != list.size() ? Optional.empty() : of(child, depth + 1);
            if (now.isEmpty()
                    || !standsAlone(list.get(index))
                    || !standsAlone(now.get())
                    || now.get().height() > list.get(index).height()
                    || !Rows.useSameColumns(list.get(index), now.get())) {
                return Optional.empty();
            }
            Rows rows = new Rows(shown.parts().columns().getOrDefault(holder.pointer(), List.of()).stream()
                    .flatMap(id -> tree.find(id).stream())
                    .toList());
            shown = shown.withElement(holder.pointer(), index, now.get(), array.with(index, rows.stored(now.get())));
        }
        return Optional.of(shown);
    }

    private static boolean standsAlone(Shown element) {
        return element.parts().following().isEmpty() && !element.source().has(Keys.COUNT);
    }

    /** The nodes that are shown. What follows one that is no container becomes its sibling. */
    List<Shown> elements(Collection<Node> nodes, int depth) {
        List<Shown> elements = new ArrayList<>();
        for (Node node : nodes) {
            of(node, depth).ifPresent(shown -> {
                elements.add(shown);
                if (!shown.source().has(Keys.COUNT)) {
                    elements.addAll(shown.parts().following());
                }
            });
        }
        return elements;
    }

    /** Adds an element as a file has it, which for a flat container is with its count and all its blocks. */
    private static void addStored(Shown element, Json json, List<Json> array) {
        if (!element.source().has(Keys.COUNT)) {
            array.add(json);
            return;
        }
        List<Shown> following = element.parts().following();
        array.add(Pointers.set(
                json,
                Pointers.child("/data", element.source().text(Keys.COUNT)),
                Optional.of(new JsonNumber(following.size()))));
        following.forEach(block -> addStored(block, block.json(), array));
    }

    private static int height(Json value) {
        int inner = 0;
        for (Json child : value instanceof JsonObject object
                ? object.values()
                : value.asArray().items()) {
            inner = Math.max(inner, height(child));
        }
        return value instanceof JsonObject || value instanceof JsonArray ? inner + 1 : 0;
    }

    /** Puts one node's JSON together. */
    private final class Assembly {
        private final Node node;
        private final int depth;
        private final Map<Holder, List<Node>> children = new LinkedHashMap<>();
        private final Map<String, ShownText> texts = new LinkedHashMap<>();
        private final Map<String, List<Shown>> lists = new LinkedHashMap<>();
        private final Map<String, List<String>> columns = new HashMap<>();
        private final List<Shown> following = new ArrayList<>();
        private Json json;
        private int height;

        Assembly(Node node, int depth) {
            this.node = node;
            this.depth = depth;
            json = node.current().get(Keys.VALUE);
            height = height(json);
            for (Node child : node.children.values()) {
                children.computeIfAbsent(child.place.orElseThrow().holder(), holder -> new ArrayList<>())
                        .add(child);
            }
        }

        Optional<Shown> result() {
            children.forEach((holder, members) -> {
                if (holder.role() == Role.ELEMENT || holder.role() == Role.FOLLOWING) {
                    addList(holder, members);
                }
            });
            children.forEach((holder, members) -> {
                if (holder.role().isText()) {
                    addText(holder, members);
                }
            });
            texts.forEach((pointer, text) -> {
                if (!text.isEmpty()) {
                    set(
                            pointer,
                            text.stored(
                                    Pointers.get(json, pointer).orElse(JsonNull.NULL),
                                    node.current().object(Keys.SPELLING).get(pointer)),
                            0);
                }
            });
            boolean hasContent = !lists.isEmpty()
                    || !following.isEmpty()
                    || !texts.values().stream().allMatch(ShownText::isEmpty);
            return node.isGone() && !hasContent
                    ? Optional.empty()
                    : Optional.of(new Shown(
                            node.id,
                            node.current(),
                            json,
                            new Shown.Parts(
                                    Map.copyOf(texts), Map.copyOf(lists), Map.copyOf(columns), List.copyOf(following)),
                            height));
        }

        private void set(String pointer, Json value, int heightOfValue) {
            json = Pointers.set(json, pointer, Optional.of(value));
            height = Math.max(height, Pointers.keys(pointer).size() + heightOfValue);
        }

        /** Elements whose array has become something else follow the node, so that they are still seen. */
        private void addList(Holder holder, List<Node> members) {
            List<Shown> elements = elements(members, depth + 1);
            int highest = elements.stream().mapToInt(Shown::height).max().orElse(0);
            Optional<Json> own = Pointers.get(json, holder.pointer())
                    .filter(value -> value instanceof JsonArray || value == JsonNull.NULL);
            if (holder.role() == Role.FOLLOWING || own.isEmpty()) {
                following.addAll(elements);
                height = Math.max(height, highest);
                return;
            }
            Rows rows = Rows.shown(
                    children.getOrDefault(new Holder(node.id, holder.pointer(), Role.COLUMN), List.of()), elements);
            if (!rows.columnIds().isEmpty()) {
                columns.put(holder.pointer(), rows.columnIds());
            }
            if (!elements.isEmpty()) {
                List<Json> array = new ArrayList<>(own.get().asArray().items());
                elements.forEach(element -> addStored(element, rows.stored(element), array));
                lists.put(holder.pointer(), elements);
                set(holder.pointer(), JsonArray.of(array), highest + 1);
            }
        }

        private void addText(Holder holder, List<Node> members) {
            List<Piece> pieces = new ArrayList<>();
            for (Node member : members) {
                tree.text(Piece.textOf(member.id)).piece(member.id).ifPresent(placed -> pieces.add(placed.piece()));
            }
            Optional<String> pointer =
                    takesText(holder.pointer()) ? Optional.of(holder.pointer()) : otherField(holder.pointer());
            if (pointer.isPresent()) {
                texts.merge(
                        pointer.get(),
                        new ShownText(holder, List.copyOf(pieces)),
                        (first, second) -> new ShownText(
                                first.holder(),
                                Stream.concat(first.pieces().stream(), second.pieces().stream())
                                        .toList()));
            } else if (!new ShownText(holder, pieces).isEmpty()) {
                tree.noteFlaw();
            }
        }

        private boolean takesText(String pointer) {
            return Pointers.get(json, pointer)
                    .filter(value -> !(value instanceof JsonObject || value instanceof JsonArray))
                    .isPresent();
        }

        /**
         * The field for text whose own field is no more, as when somebody else's edit has given a list's items a newer shape. It is the
         * string that the pointer runs into, or the first blank one in the object that it ends at.
         */
        private Optional<String> otherField(String pointer) {
            JsonObject object =
                    Pointers.get(json, pointer).orElse(JsonNull.NULL).asObject();
            Stream<String> inner = object.keys().stream()
                    .filter(key -> object.get(key).equals(new JsonString("")))
                    .map(key -> Pointers.child(pointer, key));
            Stream<String> outer = IntStream.range(0, pointer.length())
                    .filter(i -> pointer.charAt(i) == '/')
                    .mapToObj(i -> pointer.substring(0, i));
            return Stream.concat(inner, outer).filter(this::takesText).findFirst();
        }
    }
}
