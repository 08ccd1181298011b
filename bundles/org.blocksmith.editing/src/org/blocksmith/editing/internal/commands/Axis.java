package org.blocksmith.editing.internal.commands;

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
}
