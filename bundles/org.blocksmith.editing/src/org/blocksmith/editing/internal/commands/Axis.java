package org.blocksmith.editing.internal.commands;

import org.blocksmith.tools.CellGrid;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.CellRange;
import org.blocksmith.tools.internal.shared.TableLayout;

/** Whether a command is about the rows of a table or about its columns. Either is called a line. */
public enum Axis {
    ROWS,
    COLUMNS;

    /** How many lines the table has. */
    public int count(TableLayout layout) {
        return this == ROWS ? layout.rows() : layout.columns();
    }

    /** The range with its lines as rows. Applied to its own result, this gives the range back. */
    public CellRange asRows(CellRange range) {
        return this == ROWS ? range : range.transposed();
    }

    Axis other() {
        return this == ROWS ? COLUMNS : ROWS;
    }

    /** Whether the table's tool lets it have so many of these lines. It may always keep as many as it has. */
    public boolean allows(BlockContent table, int lines) {
        int limit = table.ask(
                tool -> tool.grid()
                        .map(this == ROWS ? CellGrid::maxRows : CellGrid::maxColumns)
                        .orElse(0),
                0);
        return lines <= Math.max(limit, table.table().map(this::count).orElse(0));
    }
}
