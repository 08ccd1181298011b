package org.blocksmith.tests.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Axis;
import org.blocksmith.editing.internal.commands.TableLines;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.tests.exchange.FileFormat;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.api.Caret;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data that the official tools' relatives write: it is shown and exported, and an edit keeps its shape. */
class OtherShapesTest {
    private static final String PRICES = "{'header': ['Item', 'Cost'], 'content': [['Jam', '3']], 'caption': 'Prices'}";

    private static String export(String fault, FileFormat format) throws IOException {
        String json = Files.readString(
                Fixtures.root().resolve("tests/org.blocksmith.fixtures/faults/files/" + fault + ".json"));
        try (OneBlock open = new OneBlock(Editor.create(Fixtures.read(json), EditorConfig.DEFAULT))) {
            assertThat(open.editor().document().toJson()).isEqualTo(json);
            return open.export(format);
        }
    }

    @Test
    void theFaultFilesLoseNothing() throws IOException {
        assertThat(export("json-type-spelling", FileFormat.MARKDOWN)).isEqualTo("## Menu\n\n- Soup\n");
        assertThat(export("json-community-block", FileFormat.MARKDOWN)).isEqualTo("> [!NOTE]\n> Closed on Monday.\n");
        assertThat(export("json-embed-service", FileFormat.MARKDOWN))
                .contains("https://www.youtube.com/watch?v=aaaaaaaaaaa", "Knots");
        assertThat(export("json-extra-keys-export", FileFormat.HTML))
                .contains(
                        "<caption>Prices</caption><thead><tr><th>Item</th><th>Cost</th></tr></thead><tbody><tr><td>Jam</td>");
        assertThat(export("json-alignment-name", FileFormat.HTML))
                .contains("<p style=\"text-align: center\">Middle</p>");
    }

    @Test
    void anEmbedOfAnUnknownServiceIsALinkAndNoFrame() {
        try (OneBlock open = OneBlock.open(
                "embed", "{'service': 'intranet', 'embed': 'https://example.com/e', 'caption': 'Tour'}")) {
            assertThat(open.export(FileFormat.HTML))
                    .contains("<a href=\"https://example.com/e\">", "Tour")
                    .doesNotContain("iframe");
        }
    }

    @Test
    void aHeaderIsEditedAsTheFirstRow() {
        try (OneBlock open = OneBlock.open("table", PRICES)) {
            open.type(1, "Net ");
            ((EditorSession) open.editor())
                    .engine()
                    .edit(
                            Gesture.CHANGE,
                            all -> TableLines.at(all, 0, Axis.COLUMNS, 0).insert(all, 1));
            assertThat(open.data())
                    .isEqualTo(
                            Fixtures.json(
                                    "{'header': ['Item', '', 'Net Cost'], 'content': [['Jam', '', '3']], 'caption': 'Prices'}"));
            assertThat(open.saved().data().without("withHeadings").without("stretched"))
                    .isEqualTo(open.data());
        }
    }

    @Test
    void theHeadingRowMovesOutOfTheHeaderAndBack() {
        try (OneBlock open = OneBlock.open("table", PRICES)) {
            open.choose("Heading row");
            assertThat(open.html()).contains("<td>Item</td>").doesNotContain("<th>");
            open.choose("Heading row");
            assertThat(open.data().without("withHeadings")).isEqualTo(Fixtures.json(PRICES));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"simpleImage", "simpleimage"})
    void aSimpleImageKeepsItsAddressAtTheTop(String type) {
        try (OneBlock open = OneBlock.open(type, "{'url': 'a.png', 'caption': 'b', 'alt': 'A pump'}")) {
            open.type(0, "a");
            open.choose("Border");
            assertThat(open.saved().data())
                    .isEqualTo(
                            Fixtures.json(
                                    "{'url': 'a.png', 'caption': 'ab', 'alt': 'A pump', 'withBorder': true, 'withBackground': false, 'stretched': false}"));
            assertThat(open.html()).contains("<img src=\"a.png\" alt=\"A pump\"");
        }
    }

    @Test
    void aCodeBoxStaysHtml() {
        try (OneBlock open = OneBlock.open(
                "codeBox",
                "{'code': '<span class=k>if</span> a &lt; b<div><br></div><div>  c</div>', 'language': 'go'}")) {
            assertThat(open.html())
                    .isEqualTo(
                            "<pre><code class=\"language-go\"><span class=\"token-keyword\">if</span> a &lt; b\n\n  c\n</code></pre>\n");
            open.editor().caret().toBlock(0, Caret.Edge.END);
            open.editor().press(Key.ENTER);
            "*p*  <q>".chars().forEach(typed -> open.editor().type(Character.toString(typed)));
            open.editor().paste("", "r\n s");
            assertThat(open.saved().data())
                    .isEqualTo(Fixtures.json(
                            "{'code': 'if a &lt; b<br><br>  c<br>  *p*  &lt;q&gt;r<br> s', 'language': 'go'}"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a\\n  b", "a<div>  <span class=k>b</span></div>"})
    void aCodeBoxLosesNoLineOrIndentation(String code) {
        try (OneBlock open = OneBlock.open("codeBox", "{'code': '" + code + "'}")) {
            assertThat(open.export(FileFormat.TEXT)).isEqualTo("a\n  b\n");
            assertThat(open.block().tool().orElseThrow().fields(open.data()))
                    .allMatch(field -> field.read(open.data()).text().equals("a\n  b"));
            assertThat(open.saved().data().text("code")).isEqualTo("a<br>  b");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'code': 'a', 'language': 'C++'} | <code class="language-c++">
            {'code': 'a', 'languageCode': 'language-js'} | <code class="language-js">
            {'code': 'a', 'language': '<x>'} | <code>
            """)
    void theLanguageOfCodeIsExported(String data, String tag) {
        try (OneBlock open = OneBlock.open("code", data)) {
            assertThat(open.html()).startsWith("<pre>" + tag);
        }
    }
}
