package org.blocksmith.format.pdf.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blocksmith.format.pdf.internal.css.Style;
import org.blocksmith.format.pdf.internal.css.Values;
import org.blocksmith.format.pdf.internal.layout.TableGrid.Cell;
import org.jsoup.nodes.Element;

/**
 * Fits a table to the page. One that is too wide gets smaller type. If that is not enough, the columns that do not fit follow as
 * a further table.
 */
final class Table {
    /** The type of a table shrinks to this share of its size at most. */
    private static final double SMALLEST = 0.66;

    /** A longer word than this, in sizes of the font, is rather divided than given room. */
    private static final double LONGEST_WORD = 11;

    private final Setting setting;
    private final Blocks blocks;
    private final Element element;
    private final Style style;

    Table(Setting setting, Blocks blocks, Element element, Style style) {
        this.setting = setting;
        this.blocks = blocks;
        this.element = element;
        this.style = style;
    }

    Widths widths() {
        return sum(measure(new TableGrid(setting, element, style)));
    }

    private static Widths sum(Widths[] columns) {
        return new Widths(
                Arrays.stream(columns).mapToDouble(Widths::least).sum(),
                Arrays.stream(columns).mapToDouble(Widths::most).sum());
    }

    void set(Flow flow, double left, double width) {
        setCaptions(false, flow, left, width);
        TableGrid grid = new TableGrid(setting, element, style);
        Widths[] wishes = measure(grid);
        double least = sum(wishes).least();
        if (least > width) {
            // Borders do not shrink with the type, so it shrinks a little more than the table must.
            double scale = Math.max(SMALLEST, (width - 2 * wishes.length) / (least - wishes.length));
            grid = new TableGrid(setting, element, setting.cascade().scaled(style, Math.min(1, scale)));
            wishes = measure(grid);
        }
        List<int[]> bands = bands(wishes, width, grid.hasHeadingColumn());
        if (bands.size() > 1) {
            setting.losses().report("table", bands.size());
        }
        for (int i = 0; i < bands.size(); i++) {
            Widths[] own = Arrays.stream(bands.get(i))
                    .mapToObj(Arrays.asList(wishes)::get)
                    .toArray(Widths[]::new);
            flow.margin(i == 0 ? 0 : style.fontSize());
            double[] widths = Widths.share(
                    bands.size() == 1 ? withShortColumnsWhole(withChosenWidths(own, width), width) : own, width);
            new TableRows(setting, blocks, grid, bands.get(i), widths, left, style.isRightToLeft()).set(flow);
        }
        setCaptions(true, flow, left, width);
    }

    private void setCaptions(boolean below, Flow flow, double left, double width) {
        for (Element caption : element.children()) {
            Style own = setting.cascade().of(caption, style);
            if (caption.nameIs("caption")
                    && own.is("caption-side", "bottom") == below
                    && !own.display().equals("none")) {
                if (below) {
                    flow.keepWithNext(flow.lastTop());
                }
                blocks.block(caption, own, flow, left, width);
                if (!below) {
                    flow.keepWithNext(flow.lastTop());
                }
            }
        }
    }

    private Widths[] measure(TableGrid grid) {
        Widths[] columns = new Widths[grid.columns()];
        Arrays.fill(columns, Widths.NONE);
        List<Cell> merged = new ArrayList<>();
        for (TableGrid.Row row : grid.rows()) {
            for (Cell cell : row.cells()) {
                if (cell.columns() == 1) {
                    columns[cell.column()] = columns[cell.column()].max(measure(cell));
                } else {
                    merged.add(cell);
                }
            }
        }
        for (Cell cell : merged) {
            Widths wish = measure(cell);
            Widths there = sum(Arrays.copyOfRange(columns, cell.column(), cell.column() + cell.columns()));
            for (int x = cell.column(); x < cell.column() + cell.columns(); x++) {
                columns[x] = new Widths(
                        columns[x].least() + Math.max(0, wish.least() - there.least()) / cell.columns(),
                        columns[x].most() + Math.max(0, wish.most() - there.most()) / cell.columns());
            }
        }
        return columns;
    }

    private Widths measure(Cell cell) {
        setting.checkCancel().run();
        double size = cell.style().fontSize();
        Widths content = blocks.contentWidths(cell.element(), cell.style());
        // Running text gets room for more than one word on a line.
        double least = Math.max(Math.min(content.least(), LONGEST_WORD * size), Math.min(content.most() / 5, 7 * size));
        return new Widths(Math.max(size, least), Math.max(size, content.most()))
                .plus(TableRows.padding(cell.style()).horizontal());
    }

    /** Where there is room, a column of short entries does not wrap them for the sake of its long neighbours. */
    private static Widths[] withShortColumnsWhole(Widths[] wishes, double width) {
        Widths[] generous = Arrays.stream(wishes)
                .map(wish -> wish.most() < 0.8 * width / wishes.length ? new Widths(wish.most(), wish.most()) : wish)
                .toArray(Widths[]::new);
        return sum(generous).least() <= width ? generous : wishes;
    }

    /** Gives the columns the widths that the author chose, as far as their words allow. */
    private Widths[] withChosenWidths(Widths[] wishes, double width) {
        List<Element> columns = element.children().stream()
                .filter(child -> child.nameIs("colgroup"))
                .flatMap(group -> group.children().stream())
                .toList();
        double[] chosen = new double[wishes.length];
        Arrays.setAll(
                chosen,
                x -> x < columns.size()
                        ? Values.or(setting.cascade().of(columns.get(x), style).size("width", width), 0)
                        : 0);
        boolean all = Arrays.stream(chosen).allMatch(each -> each > 0);
        double scale = all ? width / Arrays.stream(chosen).sum() : 1;
        double rest = width - Arrays.stream(chosen).sum();
        long open = Arrays.stream(chosen).filter(each -> each <= 0).count();
        Widths[] result = wishes.clone();
        for (int x = 0; x < result.length && open < result.length; x++) {
            double wanted = chosen[x] > 0 ? chosen[x] * scale : rest / open;
            result[x] = new Widths(wishes[x].least(), Math.max(wishes[x].least(), wanted));
        }
        return result;
    }

    /** Deals the columns out to as few tables as will fit, of about the same width. Each begins with the column of headings. */
    private static List<int[]> bands(Widths[] wishes, double width, boolean headingColumn) {
        double total = sum(wishes).least();
        if (total <= width * 1.02 || wishes.length < 4) {
            return wishes.length == 0
                    ? List.of()
                    : List.<int[]>of(IntStream.range(0, wishes.length).toArray());
        }
        int repeated = headingColumn && wishes[0].least() < width / 3 ? 1 : 0;
        double room = width - repeated * wishes[0].least();
        double rest = total - repeated * wishes[0].least();
        List<int[]> bands = new ArrayList<>();
        for (int start = repeated; start < wishes.length; ) {
            double even = rest / Math.ceil(rest / room);
            int end = start;
            double used = 0;
            while (end < wishes.length && (end == start || used < even && used + wishes[end].least() <= room)) {
                used += wishes[end++].least();
            }
            bands.add(IntStream.concat(IntStream.range(0, repeated), IntStream.range(start, end))
                    .toArray());
            rest -= used;
            start = end;
        }
        return bands;
    }
}
