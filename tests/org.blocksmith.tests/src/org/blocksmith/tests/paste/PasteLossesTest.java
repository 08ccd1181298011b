package org.blocksmith.tests.paste;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.blocksmith.editing.internal.Clip;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.NoWindow;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.InputException;
import org.blocksmith.paste.Paste;
import org.blocksmith.paste.internal.html.Loss;
import org.blocksmith.tests.exchange.FileFormat;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What HTML loses is said, once for each kind, and nothing else is. */
class PasteLossesTest extends WithTools {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            <p>a<img src=cid:1 alt=x>b<img src="file:///C:/t/1.png">c        => PICTURE         => a [Picture: x] b [Picture] c
            <p>a<img src="FILE:///1.png" width=32 height=32 alt=x>b          => PICTURE         => a [Picture: x] b
            <ul><li>a <img src="data:image/x-emf;base64,AA" alt=x></ul>      => PICTURE         => ul:a [Picture: x]
            <table><tr><td>a<img src=p.png>b<td>c</table>                    => PICTURE_IN_CELL => table:a<br>b,c / image:
            <p>a<iframe src=//example.com/v></iframe>                        => PLAYER          => a / <a href="https://example.com/v">https://example.com/v</a>
            <video><source src=https://example.com/v></video>                => PLAYER          => <a href="https://example.com/v">https://example.com/v</a>
            <p>a<video src=blob:1></video>b                                  => DRAWING         => a b
            <p>a<svg width=300 height=200><path/></svg>                      => DRAWING         => a
            <p>a <object data=x.pdf>b</object>                               => DRAWING         => a b
            <p>a<input value=b><select><option>c<option selected>d</select>  => CONTROL         => a b d
            <p><math><mi>x</mi></math>                                       => FORMULA         => x
            <div class=columns><div>a</div><div>b</div></div>                => COLUMNS         => a / b
            <dl><dt>a<dd>b</dl>                                              => DEFINITIONS     => a / b
            <ol reversed><li>a<li>b</ol>                                     => NUMBERING       => ol:a;b
            <h2><div>a</div><div>b</div></h2>                                => BLOCKS_IN_TITLE => h2:a<br>b
            <details><summary><h3>a</h3></summary>b</details>                => BLOCKS_IN_TITLE => shut:a[ / b / ]
            <table><tr><td>a<td><ol><li><p>b<li>c</ol><ul><li>d</ul></table> => BLOCKS_IN_CELL  => table:a,1. b<br>2. c<br>• d
            <table><tr><td>a<td><pre>b&#10;c</pre></table>                   => BLOCKS_IN_CELL  => table:a,<code>b<br>c</code>
            <table><tr><th>a<th>b<tr><td>c<td><h3>d</h3>long text</table>    => BLOCKS_IN_CELL  => table:a,b;c,d<br>long text
            <table role=presentation><tr><td>a<td>b</table>                  => LAYOUT_TABLE    => a / b
            <table><tr><td>a<td><h2>b</h2><table><tr><td>c<td>d</table></table> => LAYOUT_TABLE => a / h2:b / table:c,d
            """)
    void eachKindIsReportedOnce(String html, Loss loss, String expected) throws InputException {
        Imported imported = read(html);
        assertThat(imported.sketch()).isEqualTo(expected);
        assertThat(imported.losses()).containsExactly(loss.message());
    }

    @Test
    void formattingThatIsNotOfferedIsReported() throws InputException {
        try (ToolSet onlyBold = ToolSet.open(EditorConfig.DEFAULT.withInlineToolbar("bold"))) {
            List<String> losses = new ArrayList<>();
            Fixtures.service(Paste.class).fromHtml("<p><b>a</b>", onlyBold, new NullProgressMonitor(), losses::add);
            assertThat(losses).isEmpty();
            Fixtures.service(Paste.class).fromHtml("<p><u>a</u>", onlyBold, new NullProgressMonitor(), losses::add);
            assertThat(losses).containsExactly(Loss.MARKS.message());
        }
    }

    @Test
    void aPicturesLinkIsKeptOrReported() throws InputException {
        Imported imported = read("<ul><li>a<a href=https://example.com/big><img src=p.png></a></ul>");
        assertThat(imported.losses().contains(Loss.PICTURE_LINK.message()))
                .isNotEqualTo(imported.blocks().get(1).toJson().toJson().contains("example.com/big"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>go()</script><style>p {}</style><p>a",
                "<div hidden><img src=blob:1><iframe src=https://example.com></iframe><dl><dt>b</dl></div>a",
                "<img src=cid:1 width=1 height=1><iframe src=https://example.com width=0 height=0></iframe>a",
                "<nav style='display:flex'><svg viewBox='0 0 9 9'><path/></svg><input type=search></nav><h2>&nbsp;</h2>a",
                "<table role=presentation><tr><td>&nbsp;<td>a</table>"
            })
    void whatNobodySawAndMereDesignAreNoLoss(String html) throws InputException {
        Imported imported = read(html);
        assertThat(imported.sketch()).isEqualTo("a");
        assertThat(imported.losses()).isEmpty();
    }

    @Test
    void ourOwnExportOfEveryToolLosesOnlyItsColumns() throws IOException {
        assertThat(read(FileFormat.HTML.write(Fixtures.everyTool(), tools)).losses())
                .containsExactly(Loss.COLUMNS.message());
    }

    @Test
    void aPageInOneCellIsDissolvedAndAFormOfLongCellsIsNot() throws InputException {
        String row = "<tr><td>menu<td>" + ("<p>" + "word ".repeat(100)).repeat(6);
        assertThat(read("<table>" + row).blocks()).hasSize(7);
        assertThat(read("<table>" + row.repeat(5)).blocks()).singleElement().returns("table", Block::type);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            header    => <h2>a</h2>                               => a
            list      => <ul><li>a<li>b</ul>                      => a / b
            image     => <p>a<img src=p.png alt=x>b               => a [Picture: x] b
            toggle    => <details><summary>a</summary>b</details> => a / b
            """)
    void whatNoToolTakesIsReported(String tool, String html, String expected) throws InputException {
        String config =
                Fixtures.json("{'tools': {'" + tool + "': {'enabled': false}}}").toJson();
        try (ToolSet fewer = ToolSet.open(EditorConfig.fromJson(config))) {
            Imported imported = Imported.of(html, fewer);
            assertThat(imported.sketch()).isEqualTo(expected);
            assertThat(imported.losses()).containsExactly(Loss.NO_TOOL.message());
        }
    }

    private static List<String> noticesOf(EditorSession editor) {
        List<String> notices = new ArrayList<>();
        editor.showIn(new NoWindow() {
            @Override
            public void show(String message) {
                notices.add(message);
            }
        });
        return notices;
    }

    @Test
    void aPasteShowsItsLossesInOneNotice() {
        try (EditorSession editor = Sketch.open("|")) {
            List<String> notices = noticesOf(editor);
            editor.paste("<details open><summary>a</summary>b</details>", "a b");
            assertThat(notices).isEmpty();
            editor.paste("<div>c<img src=blob:1><input value=d></div>", "c");
            assertThat(Sketch.of(editor)).contains("toggle:a[ / b", "c [Picture] d|");
            assertThat(notices).containsExactly(Loss.PICTURE.message() + " " + Loss.CONTROL.message());
        }
    }

    @Test
    void aCopiedPictureIsTakenFromItsFileAndNotFromItsAddress(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.svg"), "<svg xmlns='http://www.w3.org/2000/svg'/>", StandardCharsets.UTF_8);
        try (EditorSession editor = Sketch.open("|")) {
            List<String> notices = noticesOf(editor);
            editor.setFolder(folder.resolve("document"));
            editor.paster().paste(new Clip("", "<img src=blob:1 alt=a>", "", List.of(file)));
            assertThat(editor.document().block(0).type()).isEqualTo("image");
            assertThat(notices).isEmpty();
        }
    }
}
