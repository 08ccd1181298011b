package org.blocksmith.live.internal.writing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.live.internal.layout.Holder;
import org.blocksmith.live.internal.layout.Role;
import org.blocksmith.live.internal.layout.Shown;
import org.blocksmith.live.internal.layout.ShownText;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.Stretch;

/** What the room has of the blocks that a change replaces, and which of it each new field comes from. */
final class Origins {
    private final List<Stretch> backwards;
    private final Map<Position, Shown.Location> fields = new HashMap<>();
    private final Map<String, Element> elements = new LinkedHashMap<>();
    private final Map<String, ShownText> texts = new LinkedHashMap<>();
    private final Set<String> columns = new LinkedHashSet<>();

    /**
     * A node within a block.
     *
     * @param list the last key of the pointer to its array, such as {@code items}
     */
    record Element(Shown shown, String list, OldBlock block) {}

    /** Characters that stand at an offset of a new field, and stood at {@code from} in an old one. */
    record Kept(int offset, int length, Shown.Location field, int from) {}

    Origins(List<OldBlock> blocks, Mapping mapping) {
        backwards = mapping.invert().stretches();
        for (OldBlock block : blocks) {
            collect(block.inRoom().shown(), block, block.scope());
            block.scope()
                    .fields(block.content())
                    .forEach(field -> block.inRoom()
                            .locate(block.content().fields().get(field))
                            .ifPresent(location -> {
                                fields.put(new Position(block.index(), field, 0), location);
                                location.text()
                                        .ifPresent(text ->
                                                texts.put(location.owner().id() + location.pointer(), text));
                            }));
        }
    }

    private void collect(Shown node, OldBlock block, Scope scope) {
        node.parts().texts().forEach((pointer, text) -> {
            if (scope.covers(pointer)) {
                texts.put(node.id() + pointer, text);
            }
        });
        node.parts().columns().forEach((pointer, ids) -> columns.addAll(scope.covers(pointer) ? ids : List.of()));
        node.parts().lists().forEach((pointer, list) -> {
            if (scope.covers(pointer)
                    && !block.inRoom().slots().contains(new Holder(node.id(), pointer, Role.ELEMENT))) {
                list.forEach(element -> add(element, listName(pointer), block));
            }
        });
    }

    private void add(Shown element, String list, OldBlock block) {
        elements.put(element.id(), new Element(element, list, block));
        collect(element, block, Scope.WHOLE);
        element.parts().following().forEach(next -> add(next, list, block));
    }

    static String listName(String pointer) {
        return pointer.substring(pointer.lastIndexOf('/') + 1);
    }

    /** The nodes within the blocks, by their ids. */
    Map<String, Element> elements() {
        return elements;
    }

    /** The texts, by the id of their node followed by their pointer. */
    Map<String, ShownText> texts() {
        return texts;
    }

    Set<String> columns() {
        return columns;
    }

    /** The old field that began with the character that this one begins with. */
    Optional<Shown.Location> byStart(DraftText text) {
        return within(text.start(), 0, Math.min(1, text.text().length())).stream()
                .filter(kept -> kept.from() == 0)
                .map(Kept::field)
                .findFirst();
    }

    /** The old field whose end is now the end of this one. */
    Optional<Shown.Location> byEnd(Position start, int length) {
        return within(start, length, length + 1).stream().map(Kept::field).findFirst();
    }

    /** What the change has kept of the characters from one offset of a new field up to another, in their order there. */
    List<Kept> within(Position field, int from, int to) {
        List<Kept> parts = new ArrayList<>();
        for (int i = firstEndingAfter(field.at(from));
                i < backwards.size() && backwards.get(i).from().compareTo(field.at(to)) < 0;
                i++) {
            Stretch stretch = backwards.get(i);
            int start = stretch.from().compareTo(field.at(from)) > 0
                    ? stretch.from().offset()
                    : from;
            int end = stretch.end().compareTo(field.at(to)) < 0 ? stretch.end().offset() : to;
            Position source = new Stretch(stretch.from(), field.at(start), stretch.target()).targetEnd();
            Shown.Location old = fields.get(source.at(0));
            if (old != null && start < end) {
                parts.add(new Kept(start, end - start, old, source.offset()));
            }
        }
        return parts;
    }

    private int firstEndingAfter(Position position) {
        int found = Collections.binarySearch(
                backwards, new Stretch(position, position, position), Comparator.comparing(Stretch::end));
        return found >= 0 ? found + 1 : -found - 1;
    }
}
