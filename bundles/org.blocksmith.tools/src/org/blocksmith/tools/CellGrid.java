package org.blocksmith.tools;

import java.util.List;
import org.blocksmith.model.json.JsonObject;

/**
 * Reads and writes a block whose text fields are the cells of a table, row by row. The editor then selects them as
 * rectangles, pastes ranges into them, and offers its commands for rows and columns. It keeps column widths, alignment and
 * merged cells in the tune {@code tableLayout}, so the tool need not store them.
 *
 * <p>Its methods may be called on any thread.
 *
 * @since 1.1
 */
public interface CellGrid {
    /** How many cells each row has. The number of the block's fields must be a multiple of it. */
    int columns(JsonObject data);

    /**
     * The data with these rows in the place of its own. There is at least one, and all have the same number of cells. A tool
     * that cannot have this many rows or columns returns the data unchanged, and the editor then gives up the change.
     */
    JsonObject write(JsonObject data, List<List<Cell>> rows);

    /** Whether the first row names the columns. Such a row is shown in bold, and sorting leaves it at the top. */
    default boolean hasHeadingRow(JsonObject data) {
        return false;
    }

    /** The data with a first row that is an ordinary one. It is used for a copy of cells from further down. */
    default JsonObject withoutHeadingRow(JsonObject data) {
        return data;
    }

    /** The most rows that commands let the table grow to. A table that already has more keeps them. */
    default int maxRows() {
        return Integer.MAX_VALUE;
    }

    /** The same for columns. */
    default int maxColumns() {
        return Integer.MAX_VALUE;
    }
}
