package org.blocksmith.live.internal.writing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.blocksmith.live.internal.layout.MarkAttributes;
import org.blocksmith.live.internal.layout.Piece;
import org.blocksmith.live.internal.layout.RoomWrite;
import org.blocksmith.live.internal.layout.Run;
import org.blocksmith.live.internal.layout.TextEdit;

/**
 * What a change does to one piece. No character is ever copied: where the piece's text goes separate ways, a marker cuts it, and the part
 * after the marker is a new piece. So what somebody else types there at the same moment goes along with the text around it.
 */
final class PieceEdit {
    private final Piece piece;
    private final int start;
    private final List<Segment> segments = new ArrayList<>();

    /** New text for a piece of which nothing is kept. */
    private List<Run> refill = List.of();

    /** Characters of the piece that stay together, with the new text that is put before and after them. */
    static final class Segment {
        final int from;

        /** The characters with the attributes that they are to have. */
        final List<Run> wanted;

        List<Run> before = List.of();
        List<Run> after = List.of();

        /** The kept characters before these in their new field. */
        Optional<Segment> previous = Optional.empty();

        /** The id of the piece that has them after the change. */
        String piece = "";

        Segment(int from, List<Run> wanted) {
            this.from = from;
            this.wanted = wanted;
        }
    }

    /** @param start the index of the piece in its text */
    PieceEdit(Piece piece, int start) {
        this.piece = piece;
        this.start = start;
    }

    Piece piece() {
        return piece;
    }

    int start() {
        return start;
    }

    Segment keep(int from, List<Run> wanted) {
        segments.add(new Segment(from, wanted));
        return segments.get(segments.size() - 1);
    }

    boolean keepsNothing() {
        return segments.isEmpty();
    }

    void refill(List<Run> runs) {
        refill = runs;
    }

    void write(RoomWrite write) {
        TextEdit edit = new TextEdit();
        refill.forEach(run -> edit.insert(start, run));
        segments.sort(Comparator.comparingInt(segment -> segment.from));
        String part = piece.id();
        int done = 0;
        for (int i = 0; i < segments.size(); i++) {
            Segment segment = segments.get(i);
            edit.delete(start + done, segment.from - done);
            if (i > 0 && !segment.previous.equals(Optional.of(segments.get(i - 1)))) {
                part = write.createPieceBeside(piece.id());
                edit.insert(start + segment.from, Run.marker(part));
            }
            segment.piece = part;
            segment.before.forEach(run -> edit.insert(start + segment.from, run));
            done = format(segment, edit);
            for (Run run : segment.after) {
                edit.insert(start + done, run);
            }
        }
        edit.delete(start + done, piece.length() - done);
        write.edit(Piece.textOf(piece.id()), edit);
    }

    /** Returns the offset at which the segment ends. */
    private int format(Segment segment, TextEdit edit) {
        int offset = segment.from;
        Iterator<Run> olds = Run.slice(piece.runs(), offset, Integer.MAX_VALUE).iterator();
        Run old = olds.next();
        int left = old.length();
        for (Run run : segment.wanted) {
            for (int end = offset + run.length(); offset < end; ) {
                if (left == 0) {
                    old = olds.next();
                    left = old.length();
                }
                int length = Math.min(left, end - offset);
                edit.format(start + offset, length, MarkAttributes.difference(old.attributes(), run.attributes()));
                offset += length;
                left -= length;
            }
        }
        return offset;
    }
}
