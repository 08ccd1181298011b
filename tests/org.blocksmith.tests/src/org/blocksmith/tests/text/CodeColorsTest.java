package org.blocksmith.tests.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.blocksmith.editing.Editor;
import org.blocksmith.export.Export;
import org.blocksmith.fixtures.Prose;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.testkit.ToolCheck;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.FieldSnapshot;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The language of code, and its colours on screen and in exports. */
class CodeColorsTest {
    private static Block code(String language, String code) {
        return Block.of("code", JsonObject.of("code", code).with("language", language));
    }

    private static void type(Editor editor, String keys) {
        keys.chars().forEach(key -> {
            if (key == '\n') {
                editor.press(Key.ENTER);
            } else {
                editor.type(Character.toString(key));
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ```java⏎int⏎ | {"code":"int\\n","language":"java"}
            ```JS⏎go⏎    | {"code":"go\\n","language":"javascript"}
            ```hello⏎go⏎ | {"code":"hello\\ngo\\n"}
            ```⏎java⏎    | {"code":"\\njava\\n"}
            ```go on⏎    | {"code":"go on\\n"}
            """)
    void aLanguageAfterTheBackticksIsNoLineOfTheCode(String keys, String data) {
        try (Editor editor = Sketch.open("|")) {
            type(editor, keys.replace('⏎', '\n'));
            assertThat(editor.document().block(0).data().toJson()).isEqualTo(data);
        }
    }

    @Test
    void inCodeThatWasNotBegunByBackticksTheFirstWordStays() {
        try (Editor editor = Sketch.open("code:|")) {
            type(editor, "make\n");
            assertThat(Sketch.of(editor)).isEqualTo("code:make\n|");
        }
    }

    @Test
    void theExportIsColouredAndComesBackWithItsLanguage() {
        Block block = code("java", "/* a\n<b> */ int x = \"</code>\";");
        String html = Texts.export(Document.of(List.of(block)), Export.Format.HTML);
        assertThat(html)
                .contains(
                        "<span class=\"token-comment\">/* a</span>\n<span class=\"token-comment\">&lt;b&gt; */</span>",
                        "<span class=\"token-string\">\"&lt;/code&gt;\"</span>",
                        ".token-string { color:");
        assertThat(Texts.imported(html)).extracting(Block::data).containsExactly(block.data());
        assertThat(Texts.export(Document.of(List.of(code("klingon", "int x"))), Export.Format.HTML))
                .doesNotContain("token-");
    }

    @Test
    void theScreenAndTheExportHaveTheSameColoursInBothThemes() {
        String source = "@Deprecated public int f(String s) { return 1 + \"a\"; } // b";
        String html = Texts.export(Document.of(List.of(code("java", source))), Export.Format.HTML);
        List<Decoration> shown =
                ToolCheck.block("code", code("java", source).data().toJson()).decorations("syntax");
        List<Element> exported = Jsoup.parse(html).select("code span");
        assertThat(shown).hasSameSizeAs(exported).hasSizeGreaterThan(6);
        for (int i = 0; i < shown.size(); i++) {
            String rule = "." + exported.get(i).className() + " { color: #%06x; }";
            assertThat(html)
                    .containsSubsequence(
                            rule.formatted(shown.get(i).ink().light()),
                            "dark",
                            rule.formatted(shown.get(i).ink().dark()));
        }
    }

    /** The scanner starts again at the edit, so its answer must equal that of a scan from the top. */
    @Test
    void coloursAfterEditsAreThoseOfAFreshScan() {
        Random random = new Random(3);
        try (ToolSet kept = ToolSet.open(EditorConfig.DEFAULT)) {
            Block block = code("java", "int a = 1;\n".repeat(40));
            for (int round = 0; round < 60; round++) {
                StringBuilder text = new StringBuilder(block.data().text("code"));
                text.insert(
                        random.nextInt(text.length()),
                        Prose.pick(random, List.of("/*", "*/", "\n", "\"", "\"\"\"\n", "if ")));
                block = block.withData(block.data().with("code", text.toString()));
                int from = text.lastIndexOf("\n", random.nextInt(text.length())) + 1;
                assertThat(colours(kept, block, from)).isEqualTo(colours(kept, block.copy(), from));
            }
        }
    }

    private static List<Decoration> colours(ToolSet set, Block block, int from) {
        ConfiguredTools tools = set.configured();
        RichText text = tools.content(block).text(0);
        return tools.decorators().stream()
                .filter(tool -> tool.name().equals("syntax"))
                .findFirst()
                .orElseThrow()
                .await()
                .orElseThrow()
                .decorate(
                        new FieldSnapshot(tools, Document.of(List.of(block)), 0, 0, text, from, text.length(), false));
    }

    /** Each language of the picker keeps every character in an export, and all but a few are coloured. */
    @Test
    void everyLanguageOfThePickerScans() {
        String source =
                "<a b=\"c\">\n# d\n/* e */ if x = 'f' \"g\" 12 -- h ; i\n[j]\nk: \\l{m} % n\nFROM o, p\n! q\nrem r\n\tünï 😀";
        List<String> plain = new ArrayList<>();
        try (Editor editor = Sketch.open("code:|")) {
            BlockApi block = editor.blocks().at(0);
            block.update(JsonObject.of("code", source));
            for (MenuEntry language :
                    block.tool().orElseThrow().settings(block).get(0).children()) {
                language.action().run();
                Element code = Jsoup.parse(Texts.export(editor.document(), Export.Format.HTML_FRAGMENT))
                        .selectFirst("code");
                assertThat(code.wholeText()).as(language.title()).isEqualTo(source + "\n");
                if (code.childrenSize() == 0) {
                    plain.add(language.title());
                }
            }
        }
        assertThat(plain).containsExactly("Plain text", "Diff", "GraphQL", "Haskell", "Mermaid", "R", "Swift");
    }
}
