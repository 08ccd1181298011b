package org.blocksmith.core.internal.viewport;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.blocksmith.editing.internal.commands.Axis;
import org.blocksmith.tools.internal.shared.CellRange;
import org.blocksmith.tools.internal.shared.TableLayout;
import org.eclipse.swt.graphics.Rectangle;

/** Where the rows and columns of a table stand in its scene. */
public final class TableGeometry {

    private final TableLayout layout;
    private final int[] edges;
    private final int[] tops;
    private final Rectangle window;
    private final int offset;
    private final boolean mirrored;

    /**
     * @param edges the distance of each column from the start of the first, and then the table's width
     * @param tops the top of each row, and then the table's bottom
     * @param window the part of the scene that the table is seen in
     */
    TableGeometry(TableLayout layout, int[] edges, int[] tops, Rectangle window, int offset, boolean mirrored) {
        this.layout = layout;
        this.edges = edges;
        this.tops = tops;
        this.window = window;
        this.offset = offset;
        this.mirrored = mirrored;
    }

    public TableLayout layout() {
        return layout;
    }

    public Rectangle window() {
        return window;
    }

    /** How much wider the table is than its window. */
    public int overflow() {
        return Math.max(0, edges[layout.columns()] + 1 - window.width);
    }

    /** How the table is scrolled, if it is wider than its window. */
    Optional<Sideways> sideways() {
        return overflow() == 0
                ? Optional.empty()
                : Optional.of(new Sideways(window, overflow(), mirrored ? overflow() - offset : offset));
    }

    public int width(int column) {
        return edges[column + 1] - edges[column];
    }

    private int x(int edge) {
        return mirrored ? window.x + window.width - 1 + offset - edges[edge] : window.x - offset + edges[edge];
    }

    public Rectangle bounds(CellRange range) {
        return new Rectangle(
                Math.min(x(range.left()), x(range.right())),
                tops[range.top()],
                edges[range.right()] - edges[range.left()],
                tops[range.bottom()] - tops[range.top()]);
    }

    /** The part of a field's cell that lies within the window, if any does. */
    public Optional<Rectangle> seenPart(int field) {
        return Optional.of(field)
                .filter(index -> index < layout.rows() * layout.columns())
                .map(index -> bounds(layout.cellOf(index)).intersection(window))
                .filter(part -> !part.isEmpty());
    }

    /** The field of the range's cell that is nearest to the middle of the window, at a height. */
    int nearestIn(CellRange range, int y) {
        int column = lineAt(edges, distance(window.x + window.width / 2));
        return layout.fieldAt(
                Math.max(range.top(), Math.min(lineAt(tops, y), range.bottom() - 1)),
                Math.max(range.left(), Math.min(column, range.right() - 1)));
    }

    private int distance(int x) {
        return mirrored ? x(0) - x : x - x(0);
    }

    private static int lineAt(int[] starts, int value) {
        int found = Arrays.binarySearch(starts, 0, starts.length - 1, value);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    /** The field of the cell at a point, or of the nearest. */
    int fieldAt(int x, int y) {
        return layout.fieldAt(lineAt(tops, y), lineAt(edges, distance(x)));
    }

    /** The field of the cell below (1) or above (-1) a point, which lies in a cell or outside the table. */
    OptionalInt fieldBeyond(int x, int y, int direction) {
        CellRange cell = layout.cellOf(fieldAt(x, y));
        int row = direction > 0
                ? y <= tops[0] ? 0 : cell.bottom()
                : y >= tops[layout.rows()] ? layout.rows() - 1 : cell.top() - 1;
        return row < 0 || row >= layout.rows()
                ? OptionalInt.empty()
                : OptionalInt.of(layout.fieldAt(row, lineAt(edges, distance(x))));
    }

    /** The index of the border between rows or columns that is nearest to a point. */
    public int gapAt(Axis axis, int x, int y) {
        int[] starts = axis == Axis.ROWS ? tops : edges;
        int value = axis == Axis.ROWS ? y : distance(Math.max(window.x, Math.min(x, window.x + window.width)));
        int line = lineAt(starts, value);
        return value > (starts[line] + starts[line + 1]) / 2 ? line + 1 : line;
    }

    /** The line that marks a border between rows or columns. */
    public Rectangle gapMark(Axis axis, int gap) {
        return axis == Axis.ROWS
                ? new Rectangle(window.x, tops[gap] - 1, window.width, 3)
                : new Rectangle(
                        Math.max(window.x, Math.min(x(gap), window.x + window.width)) - 1, window.y, 3, window.height);
    }
}
