package org.blocksmith.tool.table;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Surface;

/** Shows the table with the grid that the editor offers to every tool. */
public final class TableView implements BlockView {
    @Override
    public int layout(Surface surface) {
        return surface.grid(0, surface.look().scaled(0.92));
    }
}
