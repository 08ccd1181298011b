package org.blocksmith.model;

/**
 * A part of a document that a change has kept in one piece, and the place where it now begins.
 *
 * <p>A stretch may run over the ends of fields and blocks. The end of a field counts as a character that follows its
 * text, as a paragraph mark does in a word processor. So the stretch from {@code (3, 0, 0)} up to {@code (4, 0, 0)} is
 * all of block 3, and the one up to {@code (3, 1, 0)} is its first field, whether or not it has a second.
 *
 * <p>A stretch never changes, and is safe for any thread.
 *
 * @param from the position of its first character before the change
 * @param end the position after its last character before the change, or {@link #END}
 * @param target the position of its first character after the change
 * @since 1.1
 */
public record Stretch(Position from, Position end, Position target) {
    /** A position after the end of every document. */
    public static final Position END = Position.startOf(Integer.MAX_VALUE);

    /** @throws IllegalArgumentException if the stretch ends before it begins */
    public Stretch {
        if (end.compareTo(from) < 0) {
            throw new IllegalArgumentException("A stretch from " + from + " cannot end at " + end);
        }
    }

    /** The position after its last character, after the change. */
    public Position targetEnd() {
        return map(end);
    }

    /** The stretch of the opposite change. */
    public Stretch invert() {
        return new Stretch(target, targetEnd(), from);
    }

    /** Where a position in the stretch, or at its end, is after the change. */
    Position map(Position position) {
        return shift(position, from, target);
    }

    /** Where a position in the stretch, or at its end, was before the change. */
    Position mapBack(Position position) {
        return shift(position, target, from);
    }

    /** Only the origin's own field gets other offsets, and only its own block gets other field numbers. */
    private static Position shift(Position position, Position origin, Position destination) {
        if (position.block() == END.block()) {
            return END;
        }
        if (position.block() != origin.block()) {
            return position.inBlock(plus(destination.block(), position.block() - origin.block()));
        }
        return position.field() != origin.field()
                ? new Position(
                        destination.block(),
                        plus(destination.field(), position.field() - origin.field()),
                        position.offset())
                : destination.at(plus(destination.offset(), position.offset() - origin.offset()));
    }

    /** Callers say "the end" with the largest integer, which must not overflow. */
    private static int plus(int start, int distance) {
        return (int) Math.min(Integer.MAX_VALUE, (long) start + distance);
    }
}
