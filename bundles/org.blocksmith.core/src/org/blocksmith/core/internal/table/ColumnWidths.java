package org.blocksmith.core.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.text.TextWidths;
import org.blocksmith.tools.internal.shared.TableLayout;

/**
 * Shares the room among the columns of a table. No column is narrower than its longest word. The table fills the text column
 * if its text reads comfortably there, else grows into the margins, and is wider than the page only if it would be cramped.
 */
public final class ColumnWidths {
    /** The space on either side of a cell's text. Like all constants here, it is in pixels for 16-pixel text. */
    public static final int PADDING = 10;

    private static final int NARROWEST = 40;

    /** A longer "word", such as a web address, is broken. */
    private static final int LONGEST_WORD = 340;

    /** Running text is cramped in a column that is narrower than this. */
    private static final int TIGHT = 140;

    private static final int COMFORTABLE = 250;

    private final Palette palette;
    private final List<TextWidths.Extent> needs;
    private final TableLayout layout;

    public ColumnWidths(Palette palette, List<TextWidths.Extent> needs, TableLayout layout) {
        this.palette = palette;
        this.needs = needs;
        this.layout = layout;
    }

    /** The width of each column, given that of the text column and that of the page within its margins. */
    public int[] within(int textColumn, int page) {
        int[] tight = upTo(palette.px(TIGHT));
        int[] comfortable = upTo(palette.px(COMFORTABLE));
        int[] unwrapped = upTo(Math.max(textColumn, palette.px(COMFORTABLE)));
        if (sum(unwrapped) <= textColumn) {
            return evenedOut(unwrapped, textColumn);
        }
        if (sum(comfortable) <= textColumn) {
            return between(comfortable, unwrapped, textColumn);
        }
        return sum(tight) <= page && sum(comfortable) > page ? between(tight, comfortable, page) : comfortable;
    }

    /** The width below which a word of the column would break. */
    public int least(int column) {
        return Math.max(
                palette.px(NARROWEST),
                Math.min(needs.get(column).word(), palette.px(LONGEST_WORD)) + 2 * palette.px(PADDING));
    }

    /** The widths if no column may be wider than the limit, unless its words or the user demand it. */
    private int[] upTo(int limit) {
        return IntStream.range(0, needs.size())
                .map(column -> Math.max(
                        least(column),
                        isFixed(column)
                                ? palette.px(layout.column(column).width())
                                : Math.min(limit, needs.get(column).line() + 2 * palette.px(PADDING))))
                .toArray();
    }

    private boolean isFixed(int column) {
        return layout.column(column).width() > 0;
    }

    private static long sum(int[] widths) {
        return IntStream.of(widths).asLongStream().sum();
    }

    /** Widths that add up to the total, each the same share of the way from the narrow one to the wide one. */
    private static int[] between(int[] narrow, int[] wide, int total) {
        long spare = total - sum(narrow);
        long wanted = sum(wide) - sum(narrow);
        int[] widths = narrow.clone();
        for (int column = 0; column < widths.length && wanted > 0; column++) {
            long share = spare * (wide[column] - narrow[column]) / wanted;
            widths[column] += (int) share;
            spare -= share;
            wanted -= wide[column] - narrow[column];
        }
        return widths;
    }

    /** Spare room goes to the narrowest columns first, so a table with little text has equal ones that stay still. */
    private int[] evenedOut(int[] widths, int total) {
        for (long spare = total - sum(widths); spare > 0; spare--) {
            int narrowest = -1;
            for (int column = 0; column < widths.length; column++) {
                narrowest =
                        !isFixed(column) && (narrowest < 0 || widths[column] < widths[narrowest]) ? column : narrowest;
            }
            if (narrowest < 0) {
                break;
            }
            widths[narrowest]++;
        }
        return widths;
    }
}
