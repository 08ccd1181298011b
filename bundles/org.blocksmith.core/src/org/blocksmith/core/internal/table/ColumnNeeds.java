package org.blocksmith.core.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.blocksmith.core.internal.text.TextWidths;
import org.blocksmith.core.internal.text.Typesetter;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.TableLayout;
import org.eclipse.jdt.annotation.Nullable;

/**
 * How much room the text in each column of one table needs. It remembers what it has measured, so that a new version of the
 * table costs only the cells that differ.
 */
public final class ColumnNeeds {
    /** Needs are rounded up to steps of this size, so that the columns do not move with every key. */
    private static final int WORD_STEP = 4;

    private static final int LINE_STEP = 16;

    private final Typesetter typesetter;
    private final TextLook look;
    private @Nullable BlockContent measured;
    private String[] texts = new String[0];
    private TextWidths.Extent[] extents = new TextWidths.Extent[0];
    private final BitSet headings = new BitSet();
    private List<TextWidths.Extent> columns = List.of();

    public ColumnNeeds(Typesetter typesetter, TextLook look) {
        this.typesetter = typesetter;
        this.look = look;
    }

    public TextLook look() {
        return look;
    }

    /** For each column, the widths of its longest word and of its longest line. */
    public List<TextWidths.Extent> of(BlockContent content, TableLayout layout) {
        BlockContent earlier = measured;
        if (earlier == content) {
            return columns;
        }
        boolean headingRow = content.hasHeadingRow();
        OptionalInt typed = earlier == null ? OptionalInt.empty() : content.onlyFieldChangedSince(earlier.block());
        if (typed.isPresent()
                && layout.merges().isEmpty()
                && earlier != null
                && earlier.table().equals(content.table())) {
            measure(content, layout, headingRow, typed.getAsInt());
            columns = new ArrayList<>(columns);
            columns.set(typed.getAsInt() % layout.columns(), widest(layout, typed.getAsInt() % layout.columns()));
        } else {
            texts = Arrays.copyOf(texts, content.fields().size());
            extents = Arrays.copyOf(extents, texts.length);
            IntStream.range(0, texts.length).forEach(field -> measure(content, layout, headingRow, field));
            columns = IntStream.range(0, layout.columns())
                    .mapToObj(column -> widest(layout, column))
                    .toList();
        }
        measured = content;
        return columns;
    }

    private void measure(BlockContent content, TableLayout layout, boolean headingRow, int field) {
        String stored = content.stored(field);
        boolean heading =
                headingRow && field < layout.columns() || layout.hasHeadingColumn() && field % layout.columns() == 0;
        if (!stored.equals(texts[field]) || heading != headings.get(field)) {
            texts[field] = stored;
            headings.set(field, heading);
            extents[field] = typesetter
                    .widths()
                    .of(
                            content.fields().get(field).format().read(stored),
                            heading ? look.with(TextLook.Style.BOLD) : look);
        }
    }

    /** The columns that a merged cell spans share its needs. */
    private TextWidths.Extent widest(TableLayout layout, int column) {
        int word = 0;
        int line = 0;
        for (int row = 0; row < layout.rows(); row++) {
            int field = layout.fieldAt(row, column);
            int span = layout.merges().isEmpty() ? 1 : layout.cellOf(field).columns();
            word = Math.max(word, (extents[field].word() + span - 1) / span);
            line = Math.max(line, extents[field].line() / span);
        }
        return new TextWidths.Extent(roundUp(word, WORD_STEP), roundUp(line, LINE_STEP));
    }

    /** It always adds a little, since the widths are not exact. */
    private int roundUp(int width, int step) {
        int pixels = Math.max(1, typesetter.palette().px(step));
        return (width + 1) / pixels * pixels + pixels;
    }
}
