package org.blocksmith.tools.internal.shared;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.Stretch;

/** Translates a mapping between two {@link BlockTree}s into one between the stored documents. */
public final class StoredMapping {
    private final StoredList before;
    private final StoredList after;
    private final List<Stretch> kept = new ArrayList<>();

    private StoredMapping(StoredList before, StoredList after) {
        this.before = before;
        this.after = after;
    }

    public static Mapping of(Mapping mapping, BlockTree before, BlockTree after, ConfiguredTools tools) {
        if (before.isPlain() && after.isPlain()) {
            return mapping;
        }
        StoredMapping stored = new StoredMapping(
                new StoredList(before, tools, BlockTree.TOP), new StoredList(after, tools, BlockTree.TOP));
        mapping.stretches()
                .forEach(stretch -> stored.add(
                        stretch, before.document().size(), after.document().size()));
        stored.kept.add(new Stretch(
                Position.startOf(stored.before.size()), Stretch.END, Position.startOf(stored.after.size())));
        return Mapping.of(stored.kept);
    }

    /** A stretch is taken over block by block where either side is within a container, and in whole runs elsewhere. */
    private void add(Stretch stretch, int oldSize, int newSize) {
        Position from = stretch.from();
        Position target = stretch.target();
        while (from.compareTo(stretch.end()) < 0 && from.block() < oldSize && target.block() < newSize) {
            int run = Math.min(before.plainRun(from.block()), after.plainRun(target.block()));
            int blocks = Math.max(1, run);
            boolean endsHere = stretch.end().block() < from.block() + blocks;
            if (run > 0) {
                int member = before.member(from.block());
                kept.add(new Stretch(
                        from.inBlock(member),
                        endsHere
                                ? stretch.end().inBlock(member + stretch.end().block() - from.block())
                                : Position.startOf(member + run),
                        target.inBlock(after.member(target.block()))));
            } else {
                int fields = Math.min(
                        before.fieldCount(from.block()) - from.field(),
                        after.fieldCount(target.block()) - target.field());
                Position last = new Position(from.block(), from.field() + fields, 0);
                if (fields > 0) {
                    Position end = endsHere && stretch.end().compareTo(last) < 0 ? stretch.end() : last;
                    kept.add(new Stretch(before.stored(from), before.stored(end), after.stored(target)));
                }
            }
            from = Position.startOf(from.block() + blocks);
            target = Position.startOf(target.block() + blocks);
        }
    }
}
