package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blocksmith.tests.editing.SketchCheck.check;
import static org.blocksmith.tests.editing.SketchCheck.checkEdit;
import static org.blocksmith.tests.editing.SketchCheck.copy;

import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.Clip;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Axis;
import org.blocksmith.editing.internal.commands.CellMerging;
import org.blocksmith.editing.internal.commands.CellSelection;
import org.blocksmith.editing.internal.commands.TableLines;
import org.blocksmith.editing.internal.commands.TableSettings;
import org.blocksmith.editing.internal.commands.TableSorting;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.ToolSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells are selected as rectangles, and the commands for rows and columns act on just those. */
class TableCommandsTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            table:«a,b;c»,d       => DELETE    => table:|,b;,d
            table:a,b«b,c;d»d,e,f => BACKSPACE => table:|,,c;,,f
            table:a,←,b;«c,d»,e   => DELETE    => table:a,←,b;|,,e
            table:a,|b            => BACKSPACE => table:a,|b
            table:a|,b            => DELETE    => table:a|,b
            x / table:|a,b        => BACKSPACE => x / table:|a,b
            table:a,b| / x        => DELETE    => table:a,b| / x
            x / table:|,;,        => BACKSPACE => x|
            table:«a»,b;c,d       => ENTER     => table:a,b;c|,d
            table:«a,b»;c,d       => ENTER     => table:a,b;c|,d
            table:a|,b;↑,c;d,e    => ENTER     => table:a,b;↑,c;d|,e
            table:a,b;c,d|        => ENTER     => table:a,b;c,d;,|
            table:a|,←,b          => TAB       => table:a,←,|b
            table:a,←,|b          => SHIFT_TAB => table:a|,←,b
            table:a,b;c|,←        => TAB       => table:a,b;c,←;|,
            matrix:«a,b;c»,d      => DELETE    => matrix:|,b;,d
            matrix:a,b|           => TAB       => matrix:a,b;|,
            """)
    void keys(String before, Key key, String after) {
        check(before, editor -> editor.press(key), after);
    }

    @Test
    void formattingAndTypingStayInTheRectangle() {
        check("table:«a,b;c»,d", editor -> editor.selection().toggle("bold"), "table:«<b>a</b>,b;<b>c</b>»,d");
        check("table:a,«b;c,d»", editor -> editor.type("x"), "table:a,x|;c,");
    }

    private static void run(Transaction all, Axis axis, String command) {
        TableLines lines = TableLines.of(CellSelection.of(all).orElseThrow(), axis);
        switch (command) {
            case "before" -> lines.insert(all, -1);
            case "after" -> lines.insert(all, 1);
            case "back" -> lines.nudge(all, -1);
            case "on" -> lines.nudge(all, 1);
            case "duplicate" -> lines.duplicate(all);
            default -> lines.delete(all);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            table:«a;b»;c       => ROWS    => delete    => table:c|
            table:a,«b,c»;d,e,f => COLUMNS => delete    => table:a|;d
            x / table:«a;b»     => ROWS    => delete    => x|
            table:a,«b;c,d»     => ROWS    => before    => table:,|;,;a,b;c,d
            table:a,b;c|,d      => COLUMNS => after     => table:a,,b;c,|,d
            table:«a;b»;c       => ROWS    => on        => table:c;«a;b»
            table:a,b|;c,d      => COLUMNS => back      => table:b|,a;d,c
            table:«a,b»;c,d     => ROWS    => duplicate => table:a,b;«a,b»;c,d
            table:a,b|;↑,c      => ROWS    => after     => table:a,b;↑,|;↑,c
            table:a,b|;↑,c      => ROWS    => delete    => table:a,c|
            table:a,←,←;b|,c,d  => COLUMNS => delete    => table:a,←;c|,d
            table:a,←,←;b|,c,d  => COLUMNS => on        => table:a,←,←;c,b|,d
            table:a,←,x;b,c|,d  => COLUMNS => on        => table:a,x,;b,d,c|
            table:a|,←;b,c      => ROWS    => duplicate => table:a,←;a|,←;b,c
            table:a,b|;↑,c      => ROWS    => duplicate => table:a,b;↑,b|;↑,c
            table:x|,y;a,b;↑,c  => ROWS    => on        => table:a,b;↑,c;x|,y
            matrix:a|,b         => COLUMNS => after     => matrix:a|,b
            """)
    void rowsAndColumns(String before, Axis axis, String command, String after) {
        checkEdit(before, all -> run(all, axis, command), after);
    }

    @Test
    void anInHouseGridKeepsItsOwnDataWithItsRows() {
        Block matrix = Block.of(
                "matrix",
                Fixtures.json(
                        "{'rows': [{'key': 1, 'name': 'b', 'value': ''}, {'key': 2, 'name': 'a', 'value': ''}]}"));
        try (EditorSession editor = Sketch.open("")) {
            editor.blocks().render(Document.of(List.of(matrix)));
            editor.engine().edit(Gesture.MOVE, all -> TableSorting.sort(all, 0, 0, false));
            assertThat(editor.document().block(0).data())
                    .isEqualTo(Fixtures.json(
                            "{'rows': [{'key': 2, 'name': 'a', 'value': ''}, {'key': 1, 'name': 'b', 'value': ''}]}"));
        }
    }

    @Test
    void mergingKeepsAllTextAndSplittingLeavesItInTheFirstCell() {
        checkEdit("table:«a,,x;<b>b</b>,c»,y", CellMerging::merge, "table:a <b>b</b> c|,←,x;↑,↑,y");
        checkEdit("table:a,←;b,«c;d,e»", CellMerging::merge, "table:a,←;b,c e|;d,↑");
        checkEdit("table:a|,←;↑,↑", CellMerging::split, "table:a|,;,");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            10;9;-3;;2.5                     => -3;2.5;9;10;
            1,200.50;$30;999;4%              => 4%;$30;999;1,200.50
            1.200,50 €;30,5 €;999 €          => 30,5 €;999 €;1.200,50 €
            R-10;r-2;Äpfel;Zoo;apple;7       => 7;Äpfel;apple;r-2;R-10;Zoo
            2026-11-02;2026-02-11;2025-12-31 => 2025-12-31;2026-02-11;2026-11-02
            2.11.2026;31.12.2025;11.02.2026  => 31.12.2025;11.02.2026;2.11.2026
            1.10.0;1.9.3;1.2.0               => 1.2.0;1.9.3;1.10.0
            """)
    void sortingGoesByMeaning(String cells, String sorted) {
        JsonArray rows = JsonArray.of(Stream.of(cells.split(";", -1))
                .map(cell -> JsonArray.of(new JsonString(cell)))
                .toList());
        try (EditorSession editor = Sketch.open("")) {
            editor.blocks().render(Document.of(List.of(Block.of("table", JsonObject.of("content", rows)))));
            editor.engine().edit(Gesture.MOVE, all -> TableSorting.sort(all, 0, 0, false));
            assertThat(String.join(
                            ";",
                            Fixtures.texts(editor.document(), editor.tools()).get(0)))
                    .isEqualTo(sorted);
        }
    }

    @Test
    void sortingKeepsHeadingsEmptyCellsAndMergedRowsInPlace() {
        check(
                "table:h|,i;,x;a,y;↑,z;b,w",
                editor -> editor.batch(() -> {
                    editor.blocks().at(0).update(JsonObject.EMPTY.with("withHeadings", true));
                    editor.engine().edit(Gesture.MOVE, all -> TableSorting.sort(all, 0, 0, true));
                }),
                "table:h|,i;b,w;a,y;↑,z;,x");
        checkEdit("table:d;«c;b»;a", all -> TableSorting.sort(all, 0, 0, false), "table:d;«b;c»;a");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            table:a,b;c,|d  => 1→2¶3→4¶               => table:a,b,;c,«1,2;,3,4»
            table:|,x       => "1¶2"→"say ""hi"" now" => table:«1<br>2,say "hi" now»
            table:|,x       => 5" nail→"open          => table:«5" nail,"open»
            table:|a,b;c,d  => 1¶2→3                  => table:«1,;2,3»
            table:|a;b;c    => 1¶2¶                   => table:«1;2»;c
            table:|;;c      => 1¶2                    => table:«1;2»;c
            table:a|;b      => 1¶2                    => table:a1<br>2|;b
            table:a|,b      => 1¶                     => table:a1|,b
            table:«a,b;c,d» => <b>                    => table:«&lt;b&gt;,&lt;b&gt;;&lt;b&gt;,&lt;b&gt;»
            table:|a,←;b,c  => 1→2                    => table:«1,2»;b,c
            matrix:a,|b     => 1→2                    => matrix:a,1→2|b
            """)
    void tabSeparatedTextFillsCells(String before, String text, String after) {
        check(
                before,
                editor -> editor.paste("", text.replace("¶", "\r\n").replace('→', '\t')),
                after.replace('→', '\t'));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '´', textBlock = """
            table:a,|b  => <table><tr><td colspan=2><b>1</b><tr><td>2<td>3</table> => table:a,«<b>1</b>,←;,2,3»
            table:a|,b  => <table><tr><td>1</table>                     => table:a1|,b
            table:a|,b  => <h2>1</h2><ul><li>2<li>3</ul>                => table:a1<br>2<br>3|,b
            table:a|,b  => <img src=missing.png>                        => table:a,b / image:|
            matrix:|a,b => <table><tr><td>1<td>2<tr><td>3<td>4</table>  => matrix:«1,2;3,4»
            matrix:a,b| => <table><tr><td>1<td>2</table>                => matrix:a,b / table:1,2|
            |           => <table><tr><td rowspan=2>1<td colspan=9>2<tr><td>3<td>4</table> => table:1,2,←;↑,3,4|
            """)
    void pastedHtmlFillsCells(String before, String html, String after) {
        check(before, editor -> editor.paste(html, ""), after);
    }

    @Test
    void aCopyHoldsOnlyTheRectangle() {
        Clip clip = copy("table:a,b,c;d,«e,←;f,g<br>h,i»");
        assertThat(clip.text()).isEqualTo("e\t\n\"g\nh\"\ti");
        assertThat(clip.html()).contains("<td colspan=\"2\">e</td></tr><tr><td>g<br>h</td><td>i</td>");
        check("|", editor -> editor.paster().paste(clip), "table:e,←;g<br>h,i|");
        check("|", editor -> editor.paster().paste(copy("table:a,b;c,«d / e»")), "table:,d / e|");
    }

    private static String mergesOf(String content, String tune) {
        Block table = Block.of("table", Fixtures.json("{'content': " + content + "}"))
                .withTunes(JsonObject.of("tableLayout", Fixtures.json(tune)));
        try (ToolSet tools = ToolSet.open(EditorConfig.DEFAULT)) {
            return Sketch.of(List.of(table), tools);
        }
    }

    @Test
    void aTuneThatNoLongerFitsHidesNoText() {
        String tune = "{'rows': 1, 'columns': 2, 'merged': [{'row': 0, 'column': 0, 'rows': 1, 'columns': 2}]}";
        assertThat(mergesOf("[['a', '']]", tune)).isEqualTo("table:a,←");
        assertThat(mergesOf("[['a', 'typed on the web']]", tune)).isEqualTo("table:a,typed on the web");
        assertThat(mergesOf("[['', ''], ['a', '']]", tune)).isEqualTo("table:,;a,");
        assertThat(
                        mergesOf(
                                "[['a', '']]",
                                "{'rows': 1, 'columns': 2, 'widths': [-1, 'x'], 'merged': [7, {'rows': 1e99, 'columns': 1e99}]}"))
                .isEqualTo("table:a,");
    }

    @Test
    void theSettingsOfAColumnMoveWithItAndLeaveNoTuneBehind() {
        try (EditorSession editor = Sketch.open("table:a|,b")) {
            TableLines first = new TableLines(0, Axis.COLUMNS, 0, 1);
            editor.engine().edit(Gesture.CHANGE, all -> {
                TableSettings.align(all, first, TextLook.Align.RIGHT);
                TableSettings.setWidths(all, first, column -> 120);
                first.nudge(all, 1);
            });
            assertThat(editor.save().document().block(0).tunes())
                    .isEqualTo(
                            Fixtures.json(
                                    "{'tableLayout': {'rows': 1, 'columns': 2, 'widths': [0, 120], 'alignments': ['', 'right']}}"));
            editor.engine().edit(Gesture.CHANGE, new TableLines(0, Axis.COLUMNS, 1, 2)::delete);
            assertThat(editor.document().block(0).toJson().has("tunes")).isFalse();
        }
    }
}
