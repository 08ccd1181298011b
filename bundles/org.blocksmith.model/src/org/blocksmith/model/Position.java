package org.blocksmith.model;

/**
 * A place in text: the block's index, the index among its text fields in reading order, and the UTF-16 offset.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public record Position(int block, int field, int offset) implements Comparable<Position> {

    /** The start of the block's first field. For a block without text, it stands for the block itself. */
    public static Position startOf(int block) {
        return new Position(block, 0, 0);
    }

    /** The position at another offset in the same field. */
    public Position at(int newOffset) {
        return new Position(block, field, newOffset);
    }

    /** The position with the same field and offset in another block. */
    public Position inBlock(int newBlock) {
        return new Position(newBlock, field, offset);
    }

    /** Whether both positions lie in the same field of the same block. */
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
