package org.blocksmith.live.internal.blocks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.blocksmith.live.internal.layout.Drift;
import org.blocksmith.live.internal.layout.Piece;
import org.blocksmith.live.internal.layout.Shown;
import org.blocksmith.live.internal.layout.ShownText;
import org.blocksmith.model.Block;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.Stretch;
import org.blocksmith.tools.internal.shared.BlockContent;

/** Builds the mapping of a change in the room, from where the pieces stood before it and where they stand now. */
final class PieceMapping {
    private final RoomBlocks blocks;
    private final Map<String, Refresh.TextChange> changes;
    private final List<Stretch> kept = new ArrayList<>();
    private final Map<String, Side> olds = new LinkedHashMap<>();
    private final Map<String, Side> news = new LinkedHashMap<>();

    /** Where the characters of each text stand in the new document, by their indexes in the text. */
    private final Map<String, NavigableMap<Integer, Span>> spans = new HashMap<>();

    private record Side(int index, Block block, Optional<RoomBlock> node) {}

    private record Span(Position start, int length) {}

    /** A field with its pieces. Its name is the same in both documents for as long as it exists. */
    private record Located(Position start, String name, List<Piece> pieces) {
        Position end() {
            return start.at(pieces.stream().mapToInt(Piece::length).sum());
        }

        Position next() {
            return new Position(start.block(), start.field() + 1, 0);
        }
    }

    PieceMapping(RoomBlocks blocks, Map<String, Refresh.TextChange> changes) {
        this.blocks = blocks;
        this.changes = changes;
    }

    void keepBlocks(int from, int to, int target) {
        kept.add(new Stretch(Position.startOf(from), Position.startOf(to), Position.startOf(target)));
    }

    void addOld(int index, Block block, Optional<RoomBlock> node) {
        olds.put(block.id(), new Side(index, block, node));
    }

    void addNew(int index, Block block) {
        news.put(block.id(), new Side(index, block, blocks.of(block)));
    }

    Mapping build() {
        List<Located> oldFields = new ArrayList<>();
        Map<String, Located> newFields = new LinkedHashMap<>();
        for (Side old : olds.values()) {
            Side now = news.get(old.block().id());
            if (now != null
                    && now.block().type().equals(old.block().type())
                    && now.block().data().equals(old.block().data())) {
                keepBlocks(old.index(), old.index() + 1, now.index());
                news.remove(old.block().id());
            } else if (now == null || !keepOtherFields(old, now, oldFields, newFields)) {
                oldFields.addAll(fields(old));
            }
        }
        news.values().forEach(side -> fields(side).forEach(field -> newFields.put(field.name(), field)));
        List<Located> changed = new ArrayList<>();
        for (Located old : oldFields) {
            Located now = newFields.get(old.name());
            if (now != null && now.pieces().equals(old.pieces())) {
                kept.add(new Stretch(
                        old.start(), old.next(), newFields.remove(old.name()).start()));
            } else {
                changed.add(old);
            }
        }
        newFields.values().forEach(this::index);
        changed.forEach(this::follow);
        keepEnds(changed, newFields);
        return Mapping.of(kept);
    }

    /** If a block is known to differ in one field, adds just that one to those that are followed, and returns true. */
    private boolean keepOtherFields(Side old, Side now, List<Located> oldFields, Map<String, Located> newFields) {
        BlockContent content = blocks.tools().content(now.block());
        OptionalInt only = content.onlyFieldChangedSince(old.block());
        only.ifPresent(field -> {
            Located before = locate(old, content, field);
            Located after = locate(now, content, field);
            kept.add(new Stretch(Position.startOf(old.index()), before.start(), Position.startOf(now.index())));
            kept.add(new Stretch(before.next(), Position.startOf(old.index() + 1), after.next()));
            oldFields.add(before);
            newFields.put(after.name(), after);
            news.remove(now.block().id());
        });
        return only.isPresent();
    }

    private List<Located> fields(Side side) {
        BlockContent content = blocks.tools().content(side.block());
        return IntStream.range(0, side.node().isEmpty() ? 0 : content.fields().size())
                .mapToObj(field -> locate(side, content, field))
                .toList();
    }

    private static Located locate(Side side, BlockContent content, int field) {
        Optional<Shown.Location> location =
                side.node().flatMap(node -> node.locate(content.fields().get(field)));
        return new Located(
                new Position(side.index(), field, 0),
                location.map(found -> found.owner().id() + found.pointer())
                        .orElse(side.block().id() + "#" + field),
                location.flatMap(Shown.Location::text).map(ShownText::pieces).orElse(List.of()));
    }

    private void index(Located field) {
        int offset = 0;
        for (Piece piece : field.pieces()) {
            String text = Piece.textOf(piece.id());
            int start = blocks.tree().text(text).piece(piece.id()).orElseThrow().start();
            spans.computeIfAbsent(text, id -> new TreeMap<>())
                    .put(start, new Span(field.start().at(offset), piece.length()));
            offset += piece.length();
        }
    }

    private void follow(Located field) {
        int offset = 0;
        for (Piece piece : field.pieces()) {
            String text = Piece.textOf(piece.id());
            Refresh.TextChange change = changes.get(text);
            int start = (change == null ? blocks.tree().text(text) : change.before())
                    .piece(piece.id())
                    .orElseThrow()
                    .start();
            NavigableMap<Integer, Span> targets = spans.getOrDefault(text, Collections.emptyNavigableMap());
            for (Drift.Kept part : (change == null ? Drift.IDENTITY : change.drift()).within(start, piece.length())) {
                int end = part.to() + part.length();
                int shift = offset + part.from() - start - part.to();
                targets.subMap(Objects.requireNonNullElse(targets.floorKey(part.to()), part.to()), end)
                        .forEach((first, span) -> {
                            int from = Math.max(first, part.to());
                            int to = Math.min(first + span.length(), end);
                            if (from < to) {
                                kept.add(new Stretch(
                                        field.start().at(from + shift),
                                        field.start().at(to + shift),
                                        span.start().at(span.start().offset() + from - first)));
                            }
                        });
            }
            offset += piece.length();
        }
    }

    /** The end of a field is what keeps a caret in a field whose text is all gone, or in an empty block that is converted. */
    private void keepEnds(List<Located> changed, Map<String, Located> newFields) {
        List<Located> unpaired = new ArrayList<>();
        for (Located old : changed) {
            Located now = newFields.remove(old.name());
            if (now == null) {
                unpaired.add(old);
            } else {
                kept.add(new Stretch(old.end(), old.next(), now.end()));
            }
        }
        Map<Position, Located> rest = new HashMap<>();
        newFields.values().forEach(field -> rest.put(field.start(), field));
        Map<Integer, Integer> converted = new HashMap<>();
        news.forEach((id, now) -> Optional.ofNullable(olds.get(id))
                .filter(old -> !old.block().type().equals(now.block().type()))
                .ifPresent(old -> converted.put(old.index(), now.index())));
        for (Located old : unpaired) {
            Located now = rest.get(
                    old.start().inBlock(converted.getOrDefault(old.start().block(), -1)));
            if (now != null) {
                kept.add(new Stretch(old.end(), old.next(), now.end()));
            }
        }
    }
}
