package org.blocksmith.tools.internal.shared;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Limits;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNumber;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.TextLook;

/**
 * The size of a table, with what Editor.js cannot say about it: the width and alignment of columns, a heading column, and
 * merged cells. That is stored in a tune, together with the size that it was made for. A merged cell has its text in its
 * first field. The other fields that it covers are empty, and the caret never enters them.
 */
public final class TableLayout {
    /** The widest that a column can be made, in pixels. */
    public static final int WIDEST = 4000;

    private static final String TUNE = "tableLayout";
    private static final List<String> KEYS =
            List.of("rows", "columns", "headingColumn", "widths", "alignments", "merged");

    private final int rows;
    private final List<Column> columns;
    private final boolean headingColumn;
    private final List<CellRange> merges = new ArrayList<>();

    /** The merged cell that each of its fields belongs to. */
    private final Map<Integer, CellRange> mergeByField = new HashMap<>();

    /**
     * The settings of one column.
     *
     * @param width in pixels for 16-pixel text; 0 if the content decides
     */
    public record Column(int width, TextLook.Align align) {
        public static final Column PLAIN = new Column(0, TextLook.Align.START);

        /** The alignment that HTML and the tune call by this name, or the default. */
        static TextLook.Align align(String name) {
            return name.equals("left") || name.equals("center") || name.equals("right")
                    ? TextLook.Align.valueOf(name.toUpperCase(Locale.ROOT))
                    : TextLook.Align.START;
        }

        /** The name of the alignment, which is empty for the default. */
        String alignName() {
            return align == TextLook.Align.START ? "" : align.name().toLowerCase(Locale.ROOT);
        }
    }

    /** A merge that leaves the table, or that overlaps an earlier one, is left out. */
    public TableLayout(int rows, List<Column> columns, boolean headingColumn, List<CellRange> wanted) {
        this.rows = rows;
        this.columns = List.copyOf(columns);
        this.headingColumn = headingColumn;
        for (CellRange merge : wanted) {
            if (fits(merge, rows, columns.size())
                    && merge.fields(columns.size()).noneMatch(mergeByField::containsKey)) {
                merges.add(merge);
                merge.fields(columns.size()).forEach(field -> mergeByField.put(field, merge));
            }
        }
    }

    private static boolean fits(CellRange merge, int rows, int columns) {
        return merge.rows() > 0
                && merge.columns() > 0
                && merge.isMultiple()
                && new CellRange(0, 0, rows, columns).contains(merge);
    }

    /**
     * Reads the tune, and ignores what no longer fits because the table was edited elsewhere: the settings of columns if
     * their number has changed, and merged cells if the size has changed or if they would hide text.
     */
    static TableLayout read(Block block, int rows, int columns, IntPredicate isEmpty) {
        JsonObject tune = block.tunes().object(TUNE);
        if (tune.isEmpty()) {
            return new TableLayout(rows, Collections.nCopies(columns, Column.PLAIN), false, List.of());
        }
        JsonObject fitting = tune.number("columns", -1) == columns ? tune : JsonObject.EMPTY;
        List<Column> settings = IntStream.range(0, columns)
                .mapToObj(i -> new Column(
                        Math.min(WIDEST, count(fitting.array("widths").get(i))),
                        Column.align(fitting.array("alignments").get(i).asText())))
                .toList();
        List<CellRange> merges = (fitting.number("rows", -1) == rows ? fitting.array("merged") : JsonArray.EMPTY)
                .items().stream()
                        .map(stored -> readMerge(stored.asObject()))
                        .filter(merge -> fits(merge, rows, columns)
                                && merge.fields(columns).skip(1).allMatch(isEmpty))
                        .toList();
        return new TableLayout(rows, settings, tune.flag("headingColumn"), merges);
    }

    private static CellRange readMerge(JsonObject stored) {
        return new CellRange(0, 0, count(stored.get("rows")), count(stored.get("columns")))
                .shifted(count(stored.get("row")), count(stored.get("column")));
    }

    private static int count(Json value) {
        return (int) Math.max(
                0, Math.min(Limits.TABLE_CELLS, JsonObject.of("value", value).number("value", 0)));
    }

    /** Whether the block has the tune. */
    public static boolean isIn(Block block) {
        return block.tunes().has(TUNE);
    }

    /** Whether the block's tune was made for a table of this size. */
    public boolean isStoredIn(Block block) {
        JsonObject tune = block.tunes().object(TUNE);
        return tune.number("rows", -1) == rows
                && tune.number("columns", -1) == columns()
                && Stream.of("widths", "alignments")
                        .allMatch(key -> !tune.has(key) || tune.array(key).size() == columns());
    }

    /** The block with this layout in its tune. A table that has nothing to store gets no tune. */
    public Block storeIn(Block block) {
        JsonObject tune = block.tunes().object(TUNE);
        for (String key : KEYS) {
            tune = tune.without(key);
        }
        if (headingColumn) {
            tune = tune.with("headingColumn", true);
        }
        if (columns.stream().anyMatch(column -> column.width() > 0)) {
            tune = tune.with(
                    "widths",
                    JsonArray.of(columns.stream()
                            .map(column -> new JsonNumber(column.width()))
                            .toList()));
        }
        if (columns.stream().anyMatch(column -> !column.alignName().isEmpty())) {
            tune = tune.with(
                    "alignments",
                    JsonArray.of(columns.stream()
                            .map(column -> new JsonString(column.alignName()))
                            .toList()));
        }
        if (!merges.isEmpty()) {
            tune = tune.with(
                    "merged",
                    JsonArray.of(merges.stream()
                            .map(merge -> JsonObject.EMPTY
                                    .with("row", merge.top())
                                    .with("column", merge.left())
                                    .with("rows", merge.rows())
                                    .with("columns", merge.columns()))
                            .toList()));
        }
        if (tune.isEmpty()) {
            return block.tunes().has(TUNE) ? block.withTunes(block.tunes().without(TUNE)) : block;
        }
        return block.withTunes(block.tunes()
                .with(
                        TUNE,
                        JsonObject.EMPTY
                                .with("rows", rows)
                                .with("columns", columns())
                                .withAll(tune)));
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns.size();
    }

    public Column column(int index) {
        return columns.get(index);
    }

    public List<Column> columnSettings() {
        return columns;
    }

    /** Whether the layout says nothing but the table's size. */
    boolean isPlain() {
        for (Column column : columns) {
            if (column.width() > 0 || column.align() != TextLook.Align.START) {
                return false;
            }
        }
        return !headingColumn && merges.isEmpty();
    }

    public boolean hasHeadingColumn() {
        return headingColumn;
    }

    public List<CellRange> merges() {
        return Collections.unmodifiableList(merges);
    }

    /** A copy in which the function has changed the columns from one index up to another. It is given a column's index. */
    public TableLayout withColumns(int first, int end, IntFunction<Column> change) {
        return new TableLayout(
                rows,
                IntStream.range(0, columns())
                        .mapToObj(i -> i >= first && i < end ? change.apply(i) : column(i))
                        .toList(),
                headingColumn,
                merges);
    }

    public TableLayout withHeadingColumn(boolean on) {
        return new TableLayout(rows, columns, on, merges);
    }

    public TableLayout withMerges(List<CellRange> wanted) {
        return new TableLayout(rows, columns, headingColumn, wanted);
    }

    /** The cell that the field belongs to, which is larger than one place if it is merged. */
    public CellRange cellOf(int field) {
        CellRange merge = merges.isEmpty() ? null : mergeByField.get(field);
        return merge != null ? merge : CellRange.of(field / columns(), field % columns());
    }

    /** The field with the text of the cell at this place. */
    public int fieldAt(int row, int column) {
        return textField(row * columns() + column);
    }

    /** The field itself, or the first field of the merged cell that covers it. */
    public int textField(int field) {
        CellRange merge = merges.isEmpty() ? null : mergeByField.get(field);
        return merge == null ? field : merge.top() * columns() + merge.left();
    }

    public boolean isCovered(int field) {
        return textField(field) != field;
    }

    /** The fields of a range that are not covered, in reading order. */
    public IntStream textFields(CellRange range) {
        return range.fields(columns()).filter(field -> !isCovered(field));
    }

    /** The smallest range that contains this one and cuts through no merged cell. */
    public CellRange widened(CellRange range) {
        CellRange wider = range;
        CellRange before;
        do {
            before = wider;
            for (CellRange merge : merges) {
                wider = merge.intersects(wider) ? wider.union(merge) : wider;
            }
        } while (!wider.equals(before));
        return wider;
    }

    /** The cells that a selection within this table stands for. It is empty if both its ends lie in one cell. */
    public Optional<CellRange> rectangle(TextSelection selection) {
        return selection.firstBlock() != selection.lastBlock()
                        || selection.anchor().sameField(selection.head())
                ? Optional.empty()
                : Optional.of(widened(cellOf(selection.anchor().field())
                        .union(cellOf(selection.head().field()))));
    }
}
