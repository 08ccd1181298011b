package org.blocksmith.core.internal.viewport;

import org.blocksmith.core.Appearance;
import org.blocksmith.core.internal.text.PageStyle;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** The column that blocks stand in, in the middle of the page. */
public final class TextColumn {
    /** The room that is always left on either side, for the plus button and the handle. */
    public static final int MARGIN = 66;

    private final Composite page;
    private final PageStyle style;

    public TextColumn(Composite page, PageStyle style) {
        this.page = page;
        this.style = style;
    }

    /** The scroll bar is not taken into account, so that the text stays still when the bar comes or goes. */
    public Rectangle bounds(boolean stretched) {
        int width = page.getSize().x;
        Appearance appearance = style.palette().appearance();
        int wanted = stretched ? width : appearance.columnWidth() * appearance.zoom() / 100;
        int column = Math.max(style.palette().px(80), Math.min(wanted, width - 2 * MARGIN));
        return new Rectangle(Math.max(0, (width - column) / 2), 0, column, page.getClientArea().height);
    }
}
