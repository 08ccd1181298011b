package org.blocksmith.live.internal.writing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blocksmith.live.internal.layout.Holder;
import org.blocksmith.live.internal.layout.MarkAttributes;
import org.blocksmith.live.internal.layout.Piece;
import org.blocksmith.live.internal.layout.Role;
import org.blocksmith.live.internal.layout.RoomWrite;
import org.blocksmith.live.internal.layout.Run;
import org.blocksmith.live.internal.layout.ShownText;

/** Writes the texts of a change. It keeps the characters that the mapping says were kept, if they are indeed the same, and deletes all others. */
final class TextWriting {
    private final RoomWrite write;
    private final Origins origins;
    private final Map<String, PieceEdit> pieces = new LinkedHashMap<>();
    private final List<Target> targets = new ArrayList<>();

    /** A new field, and the characters of the room that it has. */
    private static final class Target {
        final Holder holder;
        final DraftText draft;
        final List<Run> runs;
        final List<PieceEdit.Segment> segments = new ArrayList<>();

        /** The offset up to which its text is accounted for. */
        int done;

        Target(Holder holder, DraftText draft) {
            this.holder = holder;
            this.draft = draft;
            runs = MarkAttributes.toRuns(draft.text());
        }
    }

    TextWriting(RoomWrite write, Origins origins) {
        this.write = write;
        this.origins = origins;
        for (ShownText text : origins.texts().values()) {
            for (Piece piece : text.pieces()) {
                pieces.put(
                        piece.id(),
                        new PieceEdit(
                                piece,
                                write.tree()
                                        .text(Piece.textOf(piece.id()))
                                        .piece(piece.id())
                                        .orElseThrow()
                                        .start()));
            }
        }
    }

    void add(String node, String pointer, DraftText draft) {
        Target target = new Target(new Holder(node, pointer, Role.of(draft.format())), draft);
        targets.add(target);
        for (Origins.Kept kept : origins.within(draft.start(), 0, draft.text().length())) {
            if (kept.offset() == 0 && kept.from() > 0) {
                write.noteSplit(node, kept.from());
            }
            kept.field().text().ifPresent(old -> keep(target, kept.offset(), kept.length(), old, kept.from()));
        }
    }

    private void keep(Target target, int offset, int length, ShownText old, int from) {
        String text = target.draft.text().text();
        int start = 0;
        for (Piece piece : old.pieces()) {
            String own = piece.text();
            int first = Math.max(from - start, 0);
            int end = Math.min(from + length - start, own.length());
            first += first < end && Character.isLowSurrogate(own.charAt(first)) ? 1 : 0;
            end -= first < end && Character.isHighSurrogate(own.charAt(end - 1)) ? 1 : 0;
            int at = offset + start + first - from;
            if (first < end && text.regionMatches(at, own, first, end - first)) {
                PieceEdit.Segment segment =
                        pieces.get(piece.id()).keep(first, Run.slice(target.runs, at, at + end - first));
                endSegment(target, at, Optional.of(segment));
                target.done = at + end - first;
            }
            start += own.length();
        }
    }

    /** New text stays with the kept text before it, as it does for whoever is typing. */
    private static void endSegment(Target target, int offset, Optional<PieceEdit.Segment> next) {
        List<Run> added = Run.slice(target.runs, target.done, offset);
        Optional<PieceEdit.Segment> last = target.segments.isEmpty()
                ? Optional.empty()
                : Optional.of(target.segments.get(target.segments.size() - 1));
        last.ifPresentOrElse(segment -> segment.after = added, () -> next.ifPresent(segment -> segment.before = added));
        next.ifPresent(segment -> {
            segment.previous = last;
            target.segments.add(segment);
        });
    }

    void finish() {
        targets.stream().filter(target -> target.segments.isEmpty()).forEach(this::keepIfUnchanged);
        for (Target target : targets) {
            endSegment(target, target.draft.text().length(), Optional.empty());
            if (target.segments.isEmpty() && !target.runs.isEmpty()) {
                fill(target);
            }
        }
        pieces.values().stream()
                .sorted(Comparator.comparingInt(PieceEdit::start))
                .forEach(piece -> piece.write(write));
        for (Target target : targets) {
            write.arrange(
                    target.holder,
                    target.segments.stream()
                            .map(segment -> segment.piece)
                            .distinct()
                            .toList());
        }
    }

    private Optional<ShownText> former(Target target) {
        return Optional.ofNullable(origins.texts().get(target.holder.node() + target.holder.pointer()));
    }

    /** A mapping that was found by comparing may have missed a field that has not changed at all. */
    private void keepIfUnchanged(Target target) {
        former(target)
                .filter(old -> old.text().equals(target.draft.text().text()))
                .filter(old -> old.pieces().stream()
                        .allMatch(piece -> pieces.get(piece.id()).keepsNothing()))
                .ifPresent(old -> keep(target, 0, target.draft.text().length(), old, 0));
    }

    /** Text that is all new goes into a piece that the field has left, or else into a text of its own. */
    private void fill(Target target) {
        Optional<PieceEdit> left = former(target).stream()
                .flatMap(old -> old.pieces().stream())
                .map(piece -> pieces.get(piece.id()))
                .filter(PieceEdit::keepsNothing)
                .findFirst();
        String id = left.map(edit -> edit.piece().id()).orElseGet(write::create);
        pieces.computeIfAbsent(id, key -> new PieceEdit(new Piece(id, List.of()), 0))
                .refill(target.runs);
        write.arrange(target.holder, List.of(id));
    }
}
