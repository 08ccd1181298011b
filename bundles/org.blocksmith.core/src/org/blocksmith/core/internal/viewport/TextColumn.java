package org.blocksmith.core.internal.viewport;

import java.util.OptionalInt;
import java.util.function.IntSupplier;
import org.blocksmith.core.Appearance;
import org.blocksmith.core.internal.text.PageStyle;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** The column that blocks stand in, in the middle of the page. */
public final class TextColumn {
    /** The room that is always left on either side, for the plus button and the handle. */
    public static final int MARGIN = 66;

    /** The room after the text of an editor that takes its content's height. It is enough for a scroll bar. */
    private static final int END_MARGIN = 24;

    /** The room after a compact column. It is enough for a scroll bar and the handles of a table. */
    private static final int COMPACT_MARGIN = 40;

    private final Composite page;
    private final PageStyle style;
    private final boolean fillsPage;
    private OptionalInt supposedWidth = OptionalInt.empty();
    private boolean compact;

    /** A column that fills the page leaves room for the buttons on one side only, as suits a field in a form. */
    public TextColumn(Composite page, PageStyle style, boolean fillsPage) {
        this.fillsPage = fillsPage;
        this.page = page;
        this.style = style;
    }

    /** A compact column gives up most of the margin after the text before it becomes narrower, as suits half a window. */
    public void setCompact(boolean on) {
        compact = on;
    }

    /** Measures something as if the page had this width. */
    public int supposing(int width, IntSupplier measure) {
        supposedWidth = OptionalInt.of(width);
        try {
            return measure.getAsInt();
        } finally {
            supposedWidth = OptionalInt.empty();
        }
    }

    /** The scroll bar is not taken into account, so that the text stays still when the bar comes or goes. */
    public Rectangle bounds(boolean stretched) {
        int width = supposedWidth.orElseGet(() -> page.getSize().x);
        if (fillsPage) {
            int column = Math.max(style.palette().px(80), width - MARGIN - END_MARGIN);
            int x = Math.min(style.isRightToLeft() ? END_MARGIN : MARGIN, width - column);
            return new Rectangle(Math.max(0, x), 0, column, page.getClientArea().height);
        }
        Appearance appearance = style.palette().appearance();
        int wanted = stretched ? width : appearance.columnWidth() * appearance.zoom() / 100;
        int column = Math.max(
                style.palette().px(80), Math.min(wanted, width - MARGIN - (compact ? COMPACT_MARGIN : MARGIN)));
        int spare = Math.max(0, width - column);
        int before = compact ? Math.min(spare, Math.max(MARGIN, spare / 2)) : spare / 2;
        return new Rectangle(
                compact && style.isRightToLeft() ? spare - before : before, 0, column, page.getClientArea().height);
    }
}
