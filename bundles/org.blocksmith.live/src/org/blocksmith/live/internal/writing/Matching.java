package org.blocksmith.live.internal.writing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.live.internal.layout.Shown;
import org.blocksmith.model.Position;
import org.blocksmith.model.json.Json;

/**
 * Says which of the room's nodes each draft is. A wrong guess costs nothing but how well the change merges with those of others, since the
 * node is then rewritten to fit.
 */
final class Matching {
    private final Origins origins;
    private final Set<String> taken = new HashSet<>();

    Matching(Origins origins) {
        this.origins = origins;
    }

    /** The nodes and columns that are no longer there. */
    Stream<String> leftOver() {
        return Stream.concat(origins.elements().keySet().stream(), origins.columns().stream())
                .filter(id -> !taken.contains(id));
    }

    /** For each column of a table, the one that it was. The mapping knows where the end of each cell has gone. */
    List<Optional<String>> columns(NewBlock block, Grid grid) {
        List<String> old = block.old()
                .map(was -> was.inRoom().shown().parts().columns().get(Grid.pointer("/data", grid.rows())))
                .orElse(List.of());
        List<Optional<String>> columns = new ArrayList<>();
        for (int column = 0; column < grid.columnCount(); column++) {
            columns.add(IntStream.iterate(column, field -> field + grid.columnCount())
                    .limit(old.isEmpty() ? 0 : grid.rowCount())
                    .mapToObj(field -> origins.byEnd(
                            new Position(block.index(), field, 0),
                            block.content().text(field).length()))
                    .flatMap(Optional::stream)
                    .map(Shown.Location::column)
                    .filter(id -> old.contains(id) && !taken.contains(id))
                    .findFirst());
            columns.get(column).ifPresent(taken::add);
        }
        for (int column = 0; column < columns.size() && old.size() == columns.size(); column++) {
            if (columns.get(column).isEmpty() && taken.add(old.get(column))) {
                columns.set(column, Optional.of(old.get(column)));
            }
        }
        return columns;
    }

    /** The half of a split item that has its beginning stays that item, so that two people can split it at once. */
    void match(List<Draft> blocks) {
        List<Draft> elements = new ArrayList<>();
        for (Draft block : blocks) {
            block.old = block.block.old().map(old -> old.inRoom().shown());
            block.addElementsTo(elements);
        }
        if (origins.elements().isEmpty()) {
            return;
        }
        byStoredId(elements);
        elements.stream().filter(draft -> !draft.isRow()).forEach(draft -> byText(draft, origins::byStart));
        elements.forEach(draft ->
                byText(draft, text -> origins.byEnd(text.start(), text.text().length())));
        elements.forEach(draft -> draft.slots.keySet().stream()
                .flatMap(slot -> draft.block.formerSlots().stream().skip(slot).limit(1))
                .flatMap(Optional::stream)
                .forEach(old -> offer(draft, old.node())));
        blocks.forEach(this::byContentAndPlace);
        elements.forEach(this::byContentAndPlace);
    }

    /** Comments and footnotes have ids, and go from block to block with their text. */
    private void byStoredId(List<Draft> drafts) {
        Map<List<String>, List<Origins.Element>> byId = origins.elements().values().stream()
                .collect(Collectors.groupingBy(element ->
                        List.of(element.list(), storedId(element.shown().json()))));
        for (boolean inOwnBlock : List.of(true, false)) {
            for (Draft draft : drafts) {
                if (!storedId(draft.json).isEmpty()) {
                    byId.getOrDefault(List.of(draft.list, storedId(draft.json)), List.of()).stream()
                            .filter(element -> isOfOwnBlock(draft, element) || !inOwnBlock && !draft.isRow())
                            .forEach(element -> take(draft, element));
                }
            }
        }
    }

    private static String storedId(Json json) {
        return json.asObject().text("id");
    }

    private void byText(Draft draft, Function<DraftText, Optional<Shown.Location>> origin) {
        for (DraftText text : draft.texts.values()) {
            if (draft.old.isEmpty()) {
                origin.apply(text)
                        .ifPresent(location -> offer(draft, location.owner().id()));
            }
        }
    }

    /** An element with text that came from nowhere is new, unless the list is as long as it was. */
    private void byContentAndPlace(Draft parent) {
        parent.lists.forEach((pointer, drafts) -> {
            List<Shown> old =
                    parent.old.map(shown -> shown.parts().lists().get(pointer)).orElse(List.of());
            Map<Json, Deque<Shown>> byJson = new HashMap<>();
            free(old)
                    .forEach(shown -> byJson.computeIfAbsent(shown.json(), json -> new ArrayDeque<>())
                            .add(shown));
            for (Draft draft : byJson.isEmpty() ? List.<Draft>of() : drafts) {
                Deque<Shown> equal = draft.old.isPresent() ? null : byJson.get(draft.json);
                if (equal != null && !equal.isEmpty()) {
                    offer(draft, equal.remove().id());
                }
            }
            for (int index = 0; index < drafts.size() && old.size() == drafts.size(); index++) {
                if (storedId(drafts.get(index).json)
                        .equals(storedId(old.get(index).json()))) {
                    offer(drafts.get(index), old.get(index).id());
                }
            }
        });
    }

    private Stream<Shown> free(List<Shown> nodes) {
        return nodes.stream().filter(shown -> !taken.contains(shown.id()));
    }

    /** An element may come from another block of the same type, as when a list is divided. A row belongs to its columns, and may not. */
    private void offer(Draft draft, String node) {
        Origins.Element element = origins.elements().get(node);
        if (element != null
                && element.list().equals(draft.list)
                && (isOfOwnBlock(draft, element)
                        || !draft.isRow()
                                && element.block()
                                        .content()
                                        .block()
                                        .type()
                                        .equals(draft.block.content().block().type()))) {
            take(draft, element);
        }
    }

    private static boolean isOfOwnBlock(Draft draft, Origins.Element element) {
        return draft.block.old().filter(old -> old == element.block()).isPresent();
    }

    private void take(Draft draft, Origins.Element element) {
        if (draft.old.isEmpty() && taken.add(element.shown().id())) {
            draft.old = Optional.of(element.shown());
        }
    }
}
