package org.blocksmith.model;

import java.util.Comparator;

/** A place in text: the block's index, the index among its text fields in reading order, and the UTF-16 offset. */
public record Position(int block, int field, int offset) implements Comparable<Position> {
    private static final Comparator<Position> ORDER = Comparator.comparingInt(Position::block)
            .thenComparingInt(Position::field)
            .thenComparingInt(Position::offset);

    public static Position startOf(int block) {
        return new Position(block, 0, 0);
    }

    public Position at(int newOffset) {
        return new Position(block, field, newOffset);
    }

    public Position inBlock(int newBlock) {
        return new Position(newBlock, field, offset);
    }

    public boolean sameField(Position other) {
        return block == other.block && field == other.field;
    }

    @Override
    public int compareTo(Position other) {
        return ORDER.compare(this, other);
    }
}
