package org.blocksmith.core.internal.viewport;

import java.util.OptionalInt;
import java.util.function.IntSupplier;
import org.blocksmith.core.Appearance;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.text.Palette;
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

    /** These are in pixels for 16-pixel text. */
    private static final int NARROWEST_CARD = 232;

    private static final int WIDEST_CARD = 290;
    private static final int NARROWEST_BESIDE_CARDS = 420;

    private final Composite page;
    private final PageStyle style;
    private final boolean fillsPage;
    private OptionalInt supposedWidth = OptionalInt.empty();
    private boolean compact;
    private boolean wantsCards;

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

    /** Has the column make room for the cards of comments, where the page is wide enough. Returns whether that moves it. */
    public boolean setWantsCards(boolean on) {
        if (wantsCards == on) {
            return false;
        }
        int before = cardWidth();
        wantsCards = on;
        return cardWidth() != before;
    }

    /** The room between the text and the cards of comments. It is enough for the buttons beside a table. */
    public int cardGap() {
        return style.palette().px(TablePlacer.END_HANDLES) + 2;
    }

    /** How wide the cards beside the column are. It is 0 if there is no room for them. */
    public int cardWidth() {
        Palette palette = style.palette();
        int room = pageWidth() - MARGIN - cardGap() - END_MARGIN;
        int least = Math.min(ownWidth(), palette.px(NARROWEST_BESIDE_CARDS));
        return !wantsCards || fillsPage || compact || room < least + palette.px(NARROWEST_CARD)
                ? 0
                : Math.max(palette.px(NARROWEST_CARD), Math.min(palette.px(WIDEST_CARD), room - ownWidth()));
    }

    private int pageWidth() {
        return supposedWidth.orElseGet(() -> page.getSize().x);
    }

    private int ownWidth() {
        Appearance appearance = style.palette().appearance();
        return appearance.columnWidth() * appearance.zoom() / 100;
    }

    /** The column leaves the middle as little as it takes, and only then becomes narrower. A stretched block grows equally on both sides. */
    private Rectangle besideCards(int width, boolean stretched) {
        int end = width - cardWidth() - cardGap() - END_MARGIN;
        int column = Math.min(ownWidth(), end - MARGIN);
        int x = Math.min((width - column) / 2, end - column);
        int growth = stretched ? Math.max(0, Math.min(x - MARGIN, end - x - column)) : 0;
        return new Rectangle(
                (style.isRightToLeft() ? width - x - column : x) - growth,
                0,
                column + 2 * growth,
                page.getClientArea().height);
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
        int width = pageWidth();
        if (cardWidth() > 0) {
            return besideCards(width, stretched);
        }
        if (fillsPage) {
            int column = Math.max(style.palette().px(80), width - MARGIN - END_MARGIN);
            int x = Math.min(style.isRightToLeft() ? END_MARGIN : MARGIN, width - column);
            return new Rectangle(Math.max(0, x), 0, column, page.getClientArea().height);
        }
        int wanted = stretched ? width : ownWidth();
        int column = Math.max(
                style.palette().px(80), Math.min(wanted, width - MARGIN - (compact ? COMPACT_MARGIN : MARGIN)));
        int spare = Math.max(0, width - column);
        int before = compact ? Math.min(spare, Math.max(MARGIN, spare / 2)) : spare / 2;
        return new Rectangle(
                compact && style.isRightToLeft() ? spare - before : before, 0, column, page.getClientArea().height);
    }
}
