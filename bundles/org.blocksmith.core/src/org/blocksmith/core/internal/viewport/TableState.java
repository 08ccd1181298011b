package org.blocksmith.core.internal.viewport;

import java.util.Arrays;
import org.blocksmith.core.internal.table.ColumnNeeds;
import org.blocksmith.core.internal.table.ColumnWidths;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.text.Typesetter;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.eclipse.jdt.annotation.Nullable;

/** What a frame remembers about its table from one layout to the next. */
final class TableState {
    /** How far the table is scrolled sideways, from its first column. */
    int offset;

    /** Where the table began on its surface. It stays there while a column is being resized. */
    int left;

    private @Nullable ColumnNeeds needs;
    private int textColumn;
    private int page;
    private int[] widths = new int[0];

    /** The widths of the columns in this much room. */
    int[] share(ColumnWidths sizes, int newTextColumn, int newPage) {
        textColumn = newTextColumn;
        page = newPage;
        widths = sizes.within(textColumn, page);
        return widths;
    }

    ColumnNeeds needs(Typesetter typesetter, TextLook look) {
        ColumnNeeds known = needs;
        if (known == null || !known.look().equals(look)) {
            known = new ColumnNeeds(typesetter, look);
            needs = known;
        }
        return known;
    }

    /** Whether the columns keep their widths in this version of the block. That is so for any block that shows no table. */
    boolean keepsWidths(BlockContent content, Palette palette) {
        ColumnNeeds known = needs;
        return known == null
                || content.table()
                        .map(layout -> new ColumnWidths(palette, known.of(content, layout), layout))
                        .filter(sizes -> Arrays.equals(sizes.within(textColumn, page), widths))
                        .isPresent();
    }
}
