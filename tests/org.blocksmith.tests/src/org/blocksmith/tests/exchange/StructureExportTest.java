package org.blocksmith.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Axis;
import org.blocksmith.editing.internal.commands.TableLines;
import org.blocksmith.editing.internal.commands.TableSettings;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.TextLook;
import org.junit.jupiter.api.Test;

/** The styles of sublists, the layout of tables and the settings of pictures, in exports and back from them. */
class StructureExportTest {

    private static String write(Editor editor, FileFormat format) {
        return format.write(editor.document(), editor.tools().configured());
    }

    private static void pasteMarkdown(EditorSession editor, String markdown) {
        editor.blocks().clear();
        editor.paster().pasteMarkdown(markdown);
    }

    @Test
    void sublistsKeepTheirStyles() {
        try (EditorSession editor = Sketch.open("ol:a;-ul:b;--todo:[x]c;-d|")) {
            String markdown = write(editor, FileFormat.MARKDOWN);
            assertThat(markdown).isEqualTo("1. a\n   - b\n     - [x] c\n   1. d\n");
            editor.blocks().renderHtml(write(editor, FileFormat.HTML));
            assertThat(Sketch.of(editor.document().blocks(), editor.tools())).isEqualTo("ol:a;-ul:b;--todo:[x]c;-d");
            pasteMarkdown(editor, markdown);
            assertThat(Sketch.of(editor)).isEqualTo("ol:a;-ul:b;--todo:[x]c;-d|");
        }
    }

    @Test
    void aTableKeepsItsMergedCellsAlignmentAndHeadings() {
        try (EditorSession editor = Sketch.open("table:h,i,j;a,b,←;↑,c,1;d,e,2")) {
            editor.blocks().at(0).update(JsonObject.EMPTY.with("withHeadings", true));
            editor.engine().edit(Gesture.CHANGE, all -> {
                TableSettings.align(all, new TableLines(0, Axis.COLUMNS, 2, 3), TextLook.Align.RIGHT);
                TableSettings.change(all, 0, layout -> layout.withHeadingColumn(true));
            });
            JsonObject table = editor.document().block(0).toJson().without("id");
            assertThat(write(editor, FileFormat.TEXT)).isEqualTo("h\ti\tj\na\tb\t\n\tc\t1\nd\te\t2\n");
            String markdown = write(editor, FileFormat.MARKDOWN);
            assertThat(markdown)
                    .isEqualTo("| h | i | j |\n| --- | --- | ---: |\n| a | b |  |\n|  | c | 1 |\n| d | e | 2 |\n");
            String html = write(editor, FileFormat.HTML);
            assertThat(html)
                    .contains(
                            "<tr><th scope=\"row\" rowspan=\"2\">a</th><td colspan=\"2\">b</td></tr><tr><td>c</td><td style=\"text-align: right\">1</td></tr>");
            editor.blocks().renderHtml(html);
            assertThat(editor.document().block(0).toJson().without("id")).isEqualTo(table);
            pasteMarkdown(editor, markdown);
            assertThat(editor.document()
                            .block(0)
                            .tunes()
                            .object("tableLayout")
                            .get("alignments")
                            .toJson())
                    .isEqualTo("[\"\",\"\",\"right\"]");
        }
    }

    @Test
    void widthsAreExportedAndASpanFromTheHeadingRowHolds() {
        try (EditorSession editor = Sketch.open("table:h,i;↑,a")) {
            editor.blocks().at(0).update(JsonObject.EMPTY.with("withHeadings", true));
            editor.engine()
                    .edit(
                            Gesture.CHANGE,
                            all -> TableSettings.setWidths(all, new TableLines(0, Axis.COLUMNS, 1, 2), column -> 90));
            assertThat(write(editor, FileFormat.HTML))
                    .contains(
                            "<table><colgroup><col><col width=\"90\"></colgroup><tbody><tr><th rowspan=\"2\">h</th><th>i</th></tr><tr><td>a</td></tr>");
        }
    }

    @Test
    void aPictureKeepsItsAlternativeTextBesideItsCaption() {
        try (EditorSession editor = Sketch.open("image:The <b>gate</b>")) {
            editor.blocks().at(0).update(JsonObject.of("alt", "A \"red\" <door>"));
            editor.blocks().at(0).setTune("imageSize", JsonObject.EMPTY.with("width", 240));
            JsonObject data = editor.document().block(0).data();
            assertThat(write(editor, FileFormat.MARKDOWN))
                    .isEqualTo("![A \"red\" &lt;door>](missing.png)\n\nThe **gate**\n");
            String html = write(editor, FileFormat.HTML);
            assertThat(html).contains("width=\"240\"");
            editor.blocks().renderHtml(html);
            assertThat(editor.document().blocks()).extracting(Block::data).containsExactly(data);
        }
    }
}
