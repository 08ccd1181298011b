package org.blocksmith.model;

/** A place in text: the block's index, the index among its text fields in reading order, and the UTF-16 offset. */
public record Position(int block, int field, int offset) implements Comparable<Position> {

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
        if (block != other.block) {
            return Integer.compare(block, other.block);
        }
        return field != other.field ? Integer.compare(field, other.field) : Integer.compare(offset, other.offset);
    }
}
