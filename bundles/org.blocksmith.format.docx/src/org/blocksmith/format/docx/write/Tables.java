package org.blocksmith.format.docx.write;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** Writes tables, and sets blocks side by side in a table without lines. */
final class Tables {
    /** Word takes a file with a wider table for damaged. */
    private static final int MOST_COLUMNS = 63;

    private static final int PADDING = 120;
    private static final int GAP = 300;

    private final Source source;
    private final Story story;
    private final Blocks.Content content;

    /** The columns of a table that are written together, beginning with the given one. */
    private record Slice(TableGrid grid, int from, int[] widths, Frame frame) {}

    Tables(Source source, Story story, Blocks.Content content) {
        this.source = source;
        this.story = story;
        this.content = content;
    }

    static boolean fitsInRow(int cells) {
        return cells > 0 && cells <= MOST_COLUMNS;
    }

    void write(Element table, Frame frame) {
        TableGrid grid = new TableGrid(table);
        if (grid.columns() > MOST_COLUMNS) {
            source.report("out.wideTable", MOST_COLUMNS);
        }
        boolean rightToLeft = Direction.isRightToLeft(frame.direction, List.of(table));
        boolean hasCaption = table.selectFirst("> caption") != null;
        for (int from = 0; from < grid.columns(); from += MOST_COLUMNS) {
            int[] widths = grid.widths(from, Math.min(grid.columns(), from + MOST_COLUMNS), frame.room());
            Slice slice = new Slice(grid, from, widths, frame);
            String properties = properties("LightTable", widths, frame, rightToLeft, grid.hasChosenWidths())
                    + look(grid.isHeadingRow(0), grid.hasHeadingColumn())
                    + columns(widths);
            story.table(properties, () -> {
                boolean repeats = true;
                for (int row = 0; row < grid.rows(); row++) {
                    repeats &= grid.isHeadingRow(row);
                    boolean isLast = row == grid.rows() - 1;
                    row(slice, row, repeats, isLast ? hasCaption : repeats);
                }
            });
        }
    }

    private void row(Slice slice, int row, boolean repeats, boolean keepsWithNext) {
        story.append(repeats ? "<w:tr><w:trPr><w:cantSplit/><w:tblHeader/></w:trPr>" : "<w:tr>");
        for (int column = 0; column < slice.widths().length; ) {
            Optional<TableGrid.Cell> cell = slice.grid().at(row, slice.from() + column);
            int end = cell.map(own -> Math.min(slice.widths().length, own.right() - slice.from()))
                    .orElse(column + 1);
            int width = Arrays.stream(slice.widths(), column, end).sum();
            boolean isHeading = cell.filter(own -> own.element().nameIs("th")).isPresent();
            String properties = (end - column > 1 ? "<w:gridSpan w:val=\"" + (end - column) + "\"/>" : "")
                    + cell.filter(own -> own.bottom() - own.top() > 1)
                            .map(own -> own.top() == row ? "<w:vMerge w:val=\"restart\"/>" : "<w:vMerge/>")
                            .orElse("")
                    + (isHeading ? Look.shading("F5F6F8") : "");
            Frame frame = slice.frame().cell(width - 2 * PADDING, isHeading ? "TableHeading" : "TableText");
            frame.keepsWithNext = keepsWithNext;
            Element element = cell.filter(own -> own.top() == row && own.left() >= slice.from())
                    .map(TableGrid.Cell::element)
                    .orElseGet(() -> new Element("td"));
            cell(width, properties, element, frame);
            column = end;
        }
        story.append("</w:tr>");
    }

    /** Writes the content of each element into a cell, with the given number of cells in a row. */
    void sideBySide(List<Element> parts, int across, Frame frame) {
        int gap = Math.min(GAP, frame.room() / across / 4);
        int inner = (frame.room() - (across - 1) * gap) / across;
        int[] widths = new int[across];
        Arrays.setAll(widths, i -> i == across - 1 ? inner : inner + gap);
        story.table(properties("Columns", widths, frame, false, true) + look(false, false) + columns(widths), () -> {
            for (int first = 0; first < parts.size(); first += across) {
                story.append("<w:tr>");
                for (int i = 0; i < across; i++) {
                    cell(
                            widths[i],
                            "<w:tcMar><w:left w:w=\"0\" w:type=\"dxa\"/><w:right w:w=\"" + (widths[i] - inner)
                                    + "\" w:type=\"dxa\"/></w:tcMar>",
                            first + i < parts.size() ? parts.get(first + i) : new Element("div"),
                            frame.cell(inner, frame.style.equals("Figure") ? "Figure" : "Normal"));
                }
                story.append("</w:tr>");
            }
        });
    }

    private void cell(int width, String properties, Element element, Frame frame) {
        story.container(
                "<w:tc><w:tcPr><w:tcW w:w=\"" + width + "\" w:type=\"dxa\"/>" + properties + "</w:tcPr>",
                () -> content.write(element, frame),
                "</w:tc>");
    }

    private static String properties(String style, int[] widths, Frame frame, boolean rightToLeft, boolean isFixed) {
        return "<w:tblPr><w:tblStyle w:val=\"" + style + "\"/>" + (rightToLeft ? "<w:bidiVisual/>" : "")
                + "<w:tblW w:w=\""
                + Arrays.stream(widths).sum() + "\" w:type=\"dxa\"/><w:tblInd w:w=\"" + frame.start
                + "\" w:type=\"dxa\"/>"
                + (isFixed ? "<w:tblLayout w:type=\"fixed\"/>" : "");
    }

    /** Switches on the parts of the style. Older programs read only the bits. */
    private static String look(boolean headingRow, boolean headingColumn) {
        int bits = 0x600 | (headingRow ? 0x20 : 0) | (headingColumn ? 0x80 : 0);
        return "<w:tblLook w:val=\"" + String.format("%04X", bits) + "\" w:firstRow=\"" + (headingRow ? 1 : 0)
                + "\" w:lastRow=\"0\" w:firstColumn=\"" + (headingColumn ? 1 : 0)
                + "\" w:lastColumn=\"0\" w:noHBand=\"1\" w:noVBand=\"1\"/></w:tblPr>";
    }

    private static String columns(int[] widths) {
        return Arrays.stream(widths)
                .mapToObj(width -> "<w:gridCol w:w=\"" + width + "\"/>")
                .collect(Collectors.joining("", "<w:tblGrid>", "</w:tblGrid>"));
    }
}
