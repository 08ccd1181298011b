package org.blocksmith.tests.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.blocksmith.editing.Editor;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.formats.Loss;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tests.exchange.FileFormat;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolConfig;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Markdown by way of JSON. */
class ByWayOfJsonTest {
    private static String fault(String name) throws IOException {
        return Files.readString(
                Fixtures.root().resolve("tests/org.blocksmith.fixtures/faults/files/md-" + name + ".md"));
    }

    @ParameterizedTest
    @CsvSource({
        "alert, warning",
        "details, toggle paragraph",
        "fence-language, code",
        "footnote, paragraph",
        "front-matter, code paragraph",
        "inline-image, paragraph",
        "link-title, paragraph",
        "linked-image, image",
        "math, Math",
        "mixed-list, list",
        "quote-structure, paragraph quote"
    })
    void aFileThatFailedComesBackAsItWas(String name, String types) throws IOException {
        Trip trip = Trip.of(fault(name));
        assertThat(trip.markdown()).isEqualTo(fault(name));
        assertThat(trip.types()).containsExactly(types.split(" "));
        assertThat(trip.losses()).isEmpty();
    }

    @Test
    void codeAndTextStayInTheirItem() throws IOException {
        Trip trip = Trip.of(fault("code-in-list"));
        assertThat(trip.markdown()).isEqualTo("1. Build:\n\n   ```\n   make\n   ```\n\n   Then wait.\n\n2. Ship\n");
        assertThat(trip.types()).containsExactly("list", "code", "paragraph", "list");
        assertThat(Jsoup.parse(FileFormat.HTML.write(trip.json(), Trip.TOOLS)).select("main > ol > li"))
                .hasSize(2);
    }

    @Test
    void aNoBreakSpaceAfterTheSignsMakesAHeadingButNotInCode() throws InputException {
        assertThat(Trip.of("a\n##\u00a0*Menu* ##\n\n```\n#\u00a0b\n```").markdown())
                .isEqualTo("a\n\n## *Menu*\n\n```\n#\u00a0b\n```\n");
    }

    @Test
    void aLinkToAHeadingLeadsThereInHtml() throws InputException {
        assertThat(FileFormat.HTML.write(
                        Trip.of("[Go](#spare-parts) <a name=\"x\"></a><!-- y -->\n\n## Spare parts")
                                .json(),
                        Trip.TOOLS))
                .contains("<h2 id=\"spare-parts\">", "<a name=\"x\"></a>")
                .doesNotContain("-- y");
    }

    @Test
    void htmlGetsTheLanguageTheLinkAndTheTitles() throws IOException {
        assertThat(FileFormat.HTML.write(
                        Trip.of(fault("fence-language") + "\n[![a](b.png \"T\")](/c \"U\")")
                                .json(),
                        Trip.TOOLS))
                .contains(
                        "class=\"language-python\"",
                        "<a href=\"/c\" title=\"U\"><img src=\"b.png\" alt=\"a\" title=\"T\"></a>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```js {1,3} title=\"a b\"\nx\n```",
                "```C++\nx\n```\n\n```math\nx^2\n```",
                "+++\ntitle = \"a\"\n+++\n\nText",
                "---\n# Settings\ntags:\n  - a\n\nb: 1\n---",
                "a[^x] b[^x] c[^2]\n\n[^x]: One *two*.\n\n    Three.\n[^2]: $y$",
                "Costs $5 and $10, or $HOME/$USER.",
                "So $a_1 * b_2$ and $$x$$, but \\$no\\$.",
                "The $`n`$th",
                "The process id is $$.",
                "> [!TIP]\n> One\n>\n> Two\n>\n> - a\n>\n> ```\n> b\n> ```\n\n> c\n>\n> - d",
                "> [!WARNING]\n> **Hot**\n>\n> Mind the pan.",
                "> \\[!NOTE\\] is text",
                "> a\n>\n> - b\n\n> - c",
                "- > - a\n  >\n  >   b\n- c",
                "- a\n  ```\n  x\n  ```\n- b\n  - c\n    > d\n  - e\n- f",
                "- a\n  > x\n\n* b",
                "1. a\n   - [x] b\n   - [ ] c\n2. [x] d\n3. e",
                "- [ ] a\n- b",
                "A <a href=\"/a\" target=\"_blank\"><img src=\"a.png\" align=\"right\"></a>",
                "- a\n  - b\n  - c\n- d\n  - e\n\n  - f",
                "- a\n\n  3. b\n  4. c",
                "| a | b | c | d |\n| :--- | :---: | ---: | --- |\n| `x\\|y` | ![i](i.png) | a<br>b | [^1] |\n\n[^1]: n",
                "<details open>\n<summary><b>a</b></summary>\n\n- b\n\n<details>\n<summary>c</summary>\n\nd\n\n</details>\n\n</details>\n\ne",
                "- a\n\n  <details>\n  <summary>b</summary>\n\n  c\n\n  </details>\n\n- d",
                "<p align=\"center\">\n  <img src=\"a.png\" width=\"20\">\n</p>\n\n<!-- toc -->",
                "<div align=\"center\">\n\n# Title\n\n</div>",
                "Press <kbd>Ctrl</kbd><!-- or not --> and <abbr title=\"x\">y</abbr>.",
                "## <a name=\"top\"></a>Top",
                "[![a](a.svg)](/a) [![b](b.svg \"B\")](/b)",
                "See https://example.com/a_b_/~c and <https://example.com/>.",
                "a\n\n&nbsp;\n\nb"
            })
    void ourOwnSpellingComesBackByteForByte(String markdown) throws InputException {
        Trip trip = Trip.of(markdown + "\n");
        assertThat(trip.markdown()).isEqualTo(markdown + "\n");
        assertThat(trip.losses()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            a⏎⏎[x]: /unused ¦ 3 ¦ nothing refers to the definition [x]
            a⏎⏎[^n]: words ¦ 3 ¦ nothing refers to the definition [^n]
            a[^n]⏎⏎[^n]: b⏎⏎    - c ¦ 1 ¦ the blocks in footnote n
            | a |⏎| - |⏎| b | c | ¦ 3 ¦ more cells
            a⏎⏎<script>go()</script> ¦ 3 ¦ could run script
            <div title="⏎⏎" onclick=go() ¦ 1 ¦ could run script
            [a](javascript:go()) ¦ 1 ¦ could run script
            > > > > > > > > > > # a ¦ 1 ¦ deeper in lists or quotes
            """)
    void whatAnImportCannotKeepIsReportedWithItsLine(String markdown, int line, String message) throws InputException {
        assertThat(Trip.of(markdown.replace('⏎', '\n')).losses())
                .singleElement()
                .satisfies(loss -> {
                    assertThat(loss.line()).isEqualTo(line);
                    assertThat(loss.message()).contains(message);
                });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            cols[ / a / ‖ / b / ] ¦ the columns follow one another
            table:a,←;c,d ¦ merged cells were split
            stub ¦ no tool can export it
            ⇥a ¦ no indent outside a list
            """)
    void whatAnExportCannotKeepIsReportedWithItsBlock(String sketch, String message) {
        try (Editor editor = Sketch.open("first / " + sketch)) {
            assertThat(FileFormat.MARKDOWN.losses(editor.document(), editor.tools()))
                    .singleElement()
                    .satisfies(loss -> {
                        assertThat(loss.block()).isEqualTo(1);
                        assertThat(loss.message()).contains(message);
                    });
        }
    }

    /** A JSON file can claim that its source came from Markdown. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>go()</script>",
                "<img src=x onerror=go()>",
                "<td onclick=go()>",
                "<div onclick=go()",
                "<div title=\"",
                "<div>\n\n[a](javascript:go())",
                "<!--><img src=x onerror=go()>-->",
                "<?x ><img src=x onerror=go()> ?>",
                "<textarea>",
                "<a title=\"</textarea><img src=x onerror=go()>\">",
                "<svg><style><img src=x onerror=go()></style>",
                "<iframe src=//example.com>"
            })
    void noSourceTakesAScriptIntoAnExport(String source) {
        ConfiguredTools tools = Trip.TOOLS.configured();
        Mark atom = Mark.of("span")
                .with("class", "html-source")
                .with("data-html", source)
                .withContent(RichText.EMPTY);
        Document document = Document.of(List.of(
                Block.of("raw", JsonObject.of("html", source))
                        .withTunes(Fixtures.json("{'markdown': {'verbatim': true}}")),
                Block.of(
                        "raw",
                        JsonObject.of(
                                "html",
                                new Element("div").attr("data-html", source).outerHtml())),
                tools.createDefault(RichText.of("a ").concat(RichText.ofAtom(atom))),
                tools.createDefault(RichText.of("\" onmouseover=go() end"))));
        Element page = Jsoup.parse(Rendering.gitHub(FileFormat.MARKDOWN.write(document, tools)))
                .body();
        assertThat(page.select("script, iframe, [^on], [href^=javascript]")).isEmpty();
        assertThat(page.select("> p").last().text()).isEqualTo("\" onmouseover=go() end");
    }

    @Test
    void withoutTheirToolsTheWordsOfBlocksStayAndThatIsReported() throws IOException {
        EditorConfig config = EditorConfig.DEFAULT;
        for (String name : List.of("list", "table", "toggle", "raw", "Math", "footnotes", "warning", "bold")) {
            config = config.withTool(name, ToolConfig.DEFAULT.withEnabled(false));
        }
        String source =
                "- one\n\n| two |\n|-|\n\n<details><summary>three</summary>\n\nfour\n\n</details>\n\n$$\nfive\n$$\n\n> [!NOTE]\n> **six**";
        try (ToolSet tools = ToolSet.open(config)) {
            List<Loss> losses = new ArrayList<>();
            Document read = FileFormat.MARKDOWN.read(
                    source.getBytes(StandardCharsets.UTF_8), tools, new NullProgressMonitor(), losses::add);
            assertThat(read.toJson())
                    .containsSubsequence("one", "two", "three", "four", "five", "six")
                    .doesNotContain("<b>");
            assertThat(losses).extracting(Loss::line).contains(1, 3, 6, 16);
        }
    }
}
