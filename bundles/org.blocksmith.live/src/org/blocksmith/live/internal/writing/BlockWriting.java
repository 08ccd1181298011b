package org.blocksmith.live.internal.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.blocksmith.live.internal.layout.Holder;
import org.blocksmith.live.internal.layout.Keys;
import org.blocksmith.live.internal.layout.Role;
import org.blocksmith.live.internal.layout.RoomWrite;
import org.blocksmith.live.internal.layout.Shown;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.tools.Field;

/** Writes the content of changed, added and removed blocks. Where the blocks stand is for the caller to write. */
final class BlockWriting {
    private static final List<String> CONTENT = List.of(Keys.VALUE, Keys.SPELLING, Keys.CELLS, Keys.LENGTH, Keys.COUNT);

    private final RoomWrite write;
    private final List<OldBlock> olds;
    private final Matching matching;
    private final TextWriting texts;

    /** The node that a block is, and where the blocks of its slots stand. */
    record Written(String node, List<Holder> slots) {}

    BlockWriting(RoomWrite write, List<OldBlock> olds, Mapping mapping) {
        this.write = write;
        this.olds = olds;
        Origins origins = new Origins(olds, mapping);
        matching = new Matching(origins);
        texts = new TextWriting(write, origins);
    }

    List<Written> write(List<NewBlock> blocks) {
        List<Draft> drafts = blocks.stream().map(this::draft).toList();
        matching.match(drafts);
        List<Written> written = new ArrayList<>();
        for (Draft draft : drafts) {
            Map<Integer, Holder> slots = new TreeMap<>();
            String node = node(draft, slots);
            draft.block.scope().field().ifPresent(field -> writeField(draft.block, field));
            if (draft.content.has(Keys.COUNT)) {
                slots.put(0, new Holder(node, "", Role.FOLLOWING));
            }
            written.add(new Written(
                    node,
                    draft.block.scope().isWhole()
                            ? List.copyOf(slots.values())
                            : draft.block.old().orElseThrow().inRoom().slots()));
        }
        texts.finish();
        matching.leftOver().forEach(write::remove);
        Set<String> staying = written.stream().map(Written::node).collect(Collectors.toSet());
        olds.stream()
                .map(old -> old.inRoom().node())
                .filter(node -> !staying.contains(node))
                .forEach(write::remove);
        return written;
    }

    private Draft draft(NewBlock block) {
        Optional<Grid> grid = block.scope().isWhole() ? Grid.of(block.content()) : Optional.empty();
        List<String> columns = grid.map(found -> matching.columns(block, found)).orElse(List.of()).stream()
                .map(old -> old.orElseGet(write::create))
                .toList();
        Drafting drafting = new Drafting(block, grid, columns);
        for (String column : columns) {
            write.set(column, Keys.VALUE, Optional.of(drafting.blankCell()));
            write.keepAlone(column);
        }
        return drafting.draft();
    }

    private String node(Draft draft, Map<Integer, Holder> slots) {
        String node = draft.old.map(Shown::id).orElseGet(write::create);
        for (String key : CONTENT) {
            write.set(node, key, draft.content.has(key) ? Optional.of(draft.content.get(key)) : Optional.empty());
        }
        write.keepAlone(node);
        draft.texts.forEach((pointer, text) -> texts.add(node, pointer, text));
        draft.slots.forEach((slot, pointer) -> slots.put(slot, new Holder(node, pointer, Role.ELEMENT)));
        draft.columns.forEach((pointer, columns) -> write.arrange(new Holder(node, pointer, Role.COLUMN), columns));
        draft.lists.forEach((pointer, elements) -> write.arrange(
                new Holder(node, pointer, Role.ELEMENT),
                elements.stream().map(element -> node(element, slots)).toList()));
        return node;
    }

    private void writeField(NewBlock block, int index) {
        Field field = block.content().fields().get(index);
        Shown.Location location =
                block.old().orElseThrow().inRoom().locate(field).orElseThrow();
        texts.add(
                location.owner().id(),
                location.pointer(),
                new DraftText(
                        new Position(block.index(), index, 0),
                        field.format(),
                        block.content().text(index)));
        write.keep(location.owner().id());
        write.keep(location.column());
    }
}
