package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.core.internal.text.FieldLayout;
import org.blocksmith.core.internal.viewport.Scene;
import org.blocksmith.core.internal.viewport.TableGeometry;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Document;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.internal.shared.CellRange;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How tables are laid out and scrolled, and what the mouse does in them. */
class TablesOnScreenTest extends UiTest {
    private static final String WIDE = "table:|" + String.join(",", Collections.nCopies(14, "Commissioning")) + ";"
            + String.join(",", Collections.nCopies(13, "x")) + ",last";

    private TableGeometry table() {
        return page.viewport().shown(0).orElseThrow().scene().table().orElseThrow();
    }

    /** Where a cell is on the screen. */
    private Rectangle cell(int row, int column) {
        return Driver.get(() -> {
            Rectangle bounds = table().bounds(CellRange.of(row, column));
            Point corner = page.toDisplay(
                    bounds.x, bounds.y + page.viewport().shown(0).orElseThrow().top());
            return new Rectangle(corner.x, corner.y, bounds.width, bounds.height);
        });
    }

    private Point middle(int row, int column) {
        Rectangle cell = cell(row, column);
        return new Point(cell.x + cell.width / 2, cell.y + cell.height / 2);
    }

    private void expectTexts(String sketch) {
        Driver.await(() -> assertThat(Sketch.of(editor.document().blocks(), editor.tools()))
                .isEqualTo(sketch));
    }

    private void expectSeen(int field, boolean seen) {
        Driver.await(() -> assertThat(table().seenPart(field).isPresent()).isEqualTo(seen));
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "matrix"})
    void draggingSelectsARectangle(String tool) throws IOException {
        open(tool + ":a|,b;c,d;e,f");
        Driver.drag(middle(2, 1), middle(1, 1));
        Driver.await(() ->
                assertThat(Speech.name(page.getAccessible())).isEqualTo("Cells selected, rows 2 to 3, columns 2 to 2"));
        Driver.press("ctrl+b ctrl+c");
        expectTexts(tool + ":a,b;c,<b>d</b>;e,<b>f</b>");
        assertThat(OtherProgram.read("UTF8_STRING")).isEqualTo("d\nf");
        Driver.press("Delete");
        expectTexts(tool + ":a,b;c,;e,");
    }

    @Test
    void columnsFollowTheirContentAndBreakNoWord() {
        open("table:1,Donaudampfschifffahrtsgesellschaft,<b>Responsibilities</b>,<code>configuration_file</code>,"
                + "many short words ".repeat(20) + ",2026-12-21");
        Driver.await(() -> {
            Scene scene = page.viewport().shown(0).orElseThrow().scene();
            for (int field : new int[] {0, 1, 2, 3, 5}) {
                FieldLayout word = scene.layout(field);
                assertThat(word.caret(word.text().length()).y)
                        .as(word.text().text())
                        .isZero();
            }
            assertThat(table().width(0)).isLessThan(table().width(5));
            assertThat(table().width(5)).isLessThan(table().width(4));
        });
    }

    @Test
    void aTableFillsTheColumnThenTheMarginsAndThenScrolls() {
        open("table:|Commissioning");
        int column = Driver.get(() -> page.layoutSources().column().bounds(false).width);
        int stretched = Driver.get(() -> page.layoutSources().column().bounds(true).width);
        Driver.await(() -> assertThat(table().window().width).isEqualTo(column));
        int columns = 1;
        for (; Driver.get(() -> table().window().width) == column; columns++) {
            Driver.press("ctrl+shift+Return");
            Driver.type("Commissioning");
        }
        assertThat(columns).isBetween(4, 8);
        Driver.await(() -> assertThat(table().overflow()).isZero());
        open(WIDE);
        Driver.await(() -> {
            assertThat(table().window().width).isBetween(stretched - 1, stretched);
            assertThat(table().overflow()).isPositive();
        });
    }

    @Test
    void aWideTableScrollsByCaretWheelAndBar() {
        open(WIDE);
        expectSeen(27, false);
        Driver.press("ctrl+End");
        expectSeen(27, true);
        expectSeen(0, false);
        Driver.moveTo(middle(1, 12));
        Driver.xdotool("keydown", "shift", "click", "--repeat", 30, "--delay", 2, 4, "keyup", "shift");
        expectSeen(0, true);
        Rectangle bar = Driver.get(
                () -> page.viewport().shown(0).orElseThrow().sidewaysBar().orElseThrow());
        Point start = Driver.get(() ->
                page.toDisplay(bar.x + 9, page.viewport().shown(0).orElseThrow().top() + bar.y + 3));
        Driver.drag(start, new Point(start.x + bar.width - 20, start.y));
        expectSeen(0, false);
        expectSeen(27, true);
    }

    @Test
    void aDraggedBorderStaysUnderThePointerAndIsOneUndoStep() {
        open("table:a|,b,c");
        Rectangle before = cell(0, 1);
        Point border = new Point(before.x + before.width, before.y + 10);
        Driver.drag(border, new Point(border.x - 90, border.y));
        Driver.await(() -> assertThat(editor.document()
                        .block(0)
                        .tunes()
                        .object("tableLayout")
                        .array("widths")
                        .items())
                .hasSize(3));
        assertThat(cell(0, 1)).isEqualTo(new Rectangle(before.x, before.y, before.width - 90, before.height));
        Driver.press("ctrl+z");
        Driver.await(
                () -> assertThat(editor.document().block(0).tunes().isEmpty()).isTrue());
        assertThat(cell(0, 1)).isEqualTo(before);
    }

    @Test
    void aReadOnlyTableScrollsAndSelectsButKeepsItsWidths() {
        open(WIDE);
        Driver.run(() -> editor.setReadOnly(true));
        Document before = editor.document();
        Rectangle first = cell(0, 0);
        Driver.drag(new Point(first.x + first.width, first.y + 10), middle(1, 2));
        Driver.await(() -> assertThat(Speech.name(page.getAccessible())).startsWith("Cells selected, rows 1 to 2"));
        Driver.press("Delete ctrl+shift+Return ctrl+End");
        expectSeen(27, true);
        assertThat(editor.document()).isSameAs(before);
    }

    @Test
    void rowsAndColumnsAreDraggedByTheirHandles() {
        open("table:a|,b,c;d,e,f;g,h,i");
        Rectangle last = cell(2, 2);
        Driver.drag(button(0, "Column 1"), new Point(last.x + last.width - 4, last.y + 4));
        expectTexts("table:b,c,a;e,f,d;h,i,g");
        Driver.drag(button(0, "Row 3"), new Point(last.x, cell(0, 0).y + 2));
        expectTexts("table:h,i,g;b,c,a;e,f,d");
    }

    @Test
    void aHandleSortsByItsOwnColumnAndThePageStaysStill() {
        open("table:"
                + IntStream.range(0, 200)
                        .mapToObj(row -> row + "," + (200 - row) + ",x")
                        .collect(Collectors.joining(";")));
        Driver.drag(middle(0, 0), middle(0, 1));
        Rectangle before = cell(0, 0);
        Driver.click(button(0, "Column 2"));
        choose("Sort ascending");
        Driver.await(() -> assertThat(Sketch.of(editor))
                .startsWith("table:«199,1,x;198,2,x;")
                .endsWith("0,200»,x"));
        assertThat(cell(0, 0)).isEqualTo(before);
    }

    @Test
    void theMenuOpensAtTheCellAndArrowsCrossMergedCells() {
        open("table:a,b|,c;d,e,f;g,h,i");
        Driver.press("shift+Down shift+Right ctrl+slash");
        Rectangle head = cell(1, 2);
        assertThat(Driver.middleOf(() -> Driver.named("menu").stream()).x).isGreaterThan(head.x);
        choose("Merge cells");
        expectTexts("table:a,b c e f,←;d,↑,↑;g,h,i");
        Driver.await(() ->
                assertThat(Speech.name(page.getAccessible())).isEqualTo("Table cell, row 1, column 2, merged, 2 by 2"));
        Driver.press("Down End");
        expect("table:a,b c e f,←;d,↑,↑;g,h|,i");
    }

    @Test
    void aRightToLeftTableKeepsItsDirectionWithAnEmptyFirstCell() {
        open("table:,אב|,גד");
        assertThat(cell(0, 0).x).isGreaterThan(cell(0, 2).x);
        Driver.click(button(0, "Column 2"));
        choose("Move column left");
        expectTexts("table:,גד,אב");
    }

    @Test
    void aKeyInALongTablePaintsOnlyItsRow() {
        open("table:" + "a,b,c;".repeat(5) + "a,b|,c" + ";a,b,c".repeat(100));
        Driver.type("x");
        List<Rectangle> painted = new CopyOnWriteArrayList<>();
        Driver.run(() -> {
            page.update();
            page.viewport()
                    .shown(0)
                    .orElseThrow()
                    .addListener(
                            SWT.Paint,
                            event -> painted.add(new Rectangle(event.x, event.y, event.width, event.height)));
        });
        Rectangle row = cell(5, 1);
        Driver.await(() -> {
            editor.type("y");
            editor.press(Key.BACKSPACE);
            assertThat(painted).isNotEmpty();
            Rectangle last =
                    Driver.display().map(page.viewport().shown(0).orElseThrow(), null, painted.get(painted.size() - 1));
            assertThat(last.y).isBetween(row.y, row.y + 6);
            assertThat(last.height).isBetween(row.height - 12, row.height);
        });
    }
}
