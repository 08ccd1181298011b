package org.blocksmith.tools.internal.shared;

import java.util.stream.IntStream;

/** A rectangle of cells, from its first row and column up to, but not including, {@code bottom} and {@code right}. */
public record CellRange(int top, int left, int bottom, int right) {
    /** The range of one cell. */
    public static CellRange of(int row, int column) {
        return new CellRange(row, column, row + 1, column + 1);
    }

    public int rows() {
        return bottom - top;
    }

    public int columns() {
        return right - left;
    }

    /** Whether it has more than one cell. */
    public boolean isMultiple() {
        return rows() > 1 || columns() > 1;
    }

    public boolean contains(CellRange other) {
        return union(other).equals(this);
    }

    public boolean intersects(CellRange other) {
        return top < other.bottom && other.top < bottom && left < other.right && other.left < right;
    }

    /** The smallest range that contains both. */
    public CellRange union(CellRange other) {
        return new CellRange(
                Math.min(top, other.top),
                Math.min(left, other.left),
                Math.max(bottom, other.bottom),
                Math.max(right, other.right));
    }

    public CellRange shifted(int down, int across) {
        return new CellRange(top + down, left + across, bottom + down, right + across);
    }

    /** The range with rows and columns exchanged. */
    public CellRange transposed() {
        return new CellRange(left, top, right, bottom);
    }

    /** The indexes of its fields in reading order, in a table with so many columns. */
    public IntStream fields(int tableColumns) {
        return IntStream.range(0, rows() * columns())
                .map(i -> (top + i / columns()) * tableColumns + left + i % columns());
    }
}
