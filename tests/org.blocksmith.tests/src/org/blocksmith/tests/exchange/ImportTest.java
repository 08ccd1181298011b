package org.blocksmith.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Prose;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.paste.internal.html.Normalizer;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The HTML of real programs. */
class ImportTest {
    private static ToolSet tools;

    @BeforeAll
    static void open() {
        tools = ToolSet.open(EditorConfig.DEFAULT);
    }

    @AfterAll
    static void close() {
        tools.close();
    }

    private static List<Block> blocks(String html) throws InputException {
        return FileFormat.HTML
                .read(html.getBytes(StandardCharsets.UTF_8), tools)
                .blocks();
    }

    private static String sketch(String html) throws InputException {
        return Sketch.of(blocks(html), tools);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            <style>span.s1 {font-weight: bold} .p1 {font: italic 12px Times}</style><p class=p1>a <span class=s1>b</span>  => <i>a <b>b</b></i>
            <style>p.a {font-weight: normal} p {font-weight: bold} @media print {p {display: none}}</style><p class=a>x    => x
            <p><span style="text-decoration: underline line-through; vertical-align: super">a</span>                    => <u><s><sup>a</sup></s></u>
            <p><span style="background: #ff0">a</span><span style="background-color: rgb(255, 255, 255)">b</span>       => <mark>a</mark>b
            <p><a href="/x"><span style="text-decoration: underline">a</span></a>                                       => <a href="/x">a</a>
            <h2 style="font-weight: 600">a <code>b</code></h2>                                                          => h2:a <code>b</code>
            <p role=heading aria-level=3>a</p>                                                                          => h3:a
            <p>a<span style="display: none">b</span><span hidden>c</span>d                                              => ad
            <!--StartFragment--><col width=64><tr><td>a<td>b</tr>                                                       => table:a,b
            <table><tr><td rowspan=2>a<td>b<tr><td>c<tr><td>d<td>e</table>                                              => table:a,b;↑,c;d,e
            <table><tr><td>a<table><tr><td>b<td>c</table><td>d</table>                                                  => table:a<br>b<br>c,d
            <table><tr><td><h1>a</h1><p>b</table>                                                                       => h1:a / b
            <ol><li>a<pre>b</pre>c<li>d</ol>                                                                            => ol:a / ⇥code:b / ⇥c / ol:d
            <div><ul><li data-aria-level=1 data-listid=4>a</ul></div><div><ul><li data-aria-level=2 data-listid=4>b</ul></div><ul><li data-aria-level=1 data-listid=4>c</ul> => ul:a;-b;c
            <ul><li aria-level=1>a</ul><ul><li aria-level=1>b<li aria-level=3>c</ul><p>d<ul><li aria-level=2>e</ul>     => ul:a / ul:b;-c / d / ul:e
            <ol><li>a<li class=ql-indent-1>b<li>c</ol>                                                                  => ol:a;-b;c
            <table><tr><td class=gutter><div>1</div><td class=code> <div><code>int</code> <code>a</code></div> </table> => code:int a
            <table><tr><td>1<td><code>a</code><tr><td>2<td><code>b</code></table>                                       => table:1,<code>a</code>;2,<code>b</code>
            <ul><li>a<ul><li>b</ul>c</ul>                                                                               => ul:a;-b / ⇥c
            <ul class=inline-task-list><li class=checked data-inline-task-id=1>a<li data-inline-task-id=2>b</ul>        => todo:[x]a;b
            <ul><li role=checkbox aria-checked=true style="text-decoration: line-through"><img src=box.png><p>a</ul>    => todo:[x]a
            <blockquote><p>a<p>b<footer>c</footer></blockquote>                                                         => quote:a<br>b;c
            <figure><blockquote>a</blockquote><figcaption>b</figcaption></figure>                                       => quote:a;b
            <dl><dt>a<dd>b</dl><details><summary>c</summary>d</details>                                                 => a / b / shut:c[ / d / ]
            <p>a <img class=emoji alt="🎉" src=e.png> b                                                                  => a 🎉 b
            <a href="/x"><div>a</div><div>b</div></a>                                                                   => <a href="/x">a</a> / <a href="/x">b</a>
            <div style="white-space: pre; font-family: Consolas"><div>if (a)</div></div>                                => code:if (a)
            <p style="mso-list: l0 level1"><![if !supportLists]><span>c)</span><![endif]>a<p style="mso-list: l1 level1"><![if !supportLists]>o<![endif]>b => ol:a / ul:b
            """)
    void markupMeansWhatABrowserShows(String html, String expected) throws InputException {
        assertThat(sketch(html)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            gdocs-bold-wrapper-windows => Hello world
            gdocs-mixed-list           => ol:1;-ul:A;--ol:1;2;3;-ul:A;-ul:B / ul:A;-ol:1;-ol:2
            libreoffice6-styles        => Basic inline styles / <b>bold</b> / <i>italic</i> / <u>underline</u> / <s>strikethrough</s> / <sup>superscript</sup> / <sub>subscript</sub>
            word2013-nested-lists      => ol:This;Is;A;-ol:Multi;--ol:Level;-ol:Ordered;List
            word2016-links             => <a href="https://ckeditor.com/">CKEditor</a><a href="https://cksource.com/">CKSource</a> 2
            word2016-styles            => Line <b>bold</b> and <i>italics</i> / Line <u><b>foo</b> bar</u> / <s>Third</s> line <b>styling, <i>space on e</i>nd</b>
            """)
    void samplesGiveTheseBlocks(String name, String expected) throws IOException {
        assertThat(sketch(Files.readString(
                        Fixtures.samples("clipboard", name + ".html").get(0))))
                .isEqualTo(expected);
    }

    @Test
    void longerSamplesGiveThisStructure() throws IOException {
        Map<String, String> sketches = new HashMap<>();
        for (Path file : Fixtures.samples("clipboard", ".html")) {
            sketches.put(file.getFileName().toString(), sketch(Files.readString(file)));
        }
        assertThat(sketches.get("excel365-table.html")).contains("<font style=\"color: rgb(131, 60, 12);\">OPERATIE");
        sketches.replaceAll((name, sketch) -> sketch.replaceAll("</?font[^>]*>", ""));
        assertThat(sketches.get("excel365-table.html").split(";(?<!nbsp;)"))
                .hasSize(8)
                .allMatch(row -> row.split(",", -1).length
                        == sketches.get("excel365-table.html").split(";")[0].split(",", -1).length);
        assertThat(sketches.get("excel365-table.html"))
                .startsWith("table:")
                .contains("<b>Ademhaling:</b>", "<b><i>Eind temperatuur:</i></b>")
                .doesNotContain(" / ");
        assertThat(sketches.get("libreoffice6-lists.html"))
                .startsWith("Ordered list: / ol:list 1;-list 1.1;-list 1.2;--list 1.2.1;")
                .contains("---list 4.1.1.1;", " / Unordered list: / ul:list A;list B;-list B.A;");
        assertThat(sketches.get("gdocs-basic.html"))
                .startsWith("h1:Recognition of Achievement / ")
                .contains("<b>you</b>", "<i>Innovation Team</i>", " / ul:Paste", " / table:<b>Project Phase</b>,");
        assertThat(sketches.get("word2016-safari-spacing.html").replaceAll("(&nbsp;| )+", " "))
                .isEqualTo("2Foo 3Bar4 / 03 / 21");
    }

    @Test
    void noWordIsLostDoubledOrMoved() throws InputException {
        Random random = new Random(6);
        for (int round = 0; round < 3000; round++) {
            String html = Prose.soup(random);
            String pasted = Fixtures.texts(Document.of(blocks(html)), tools).toString();
            List<String> expected = words(Normalizer.parse(html).body().wholeText());
            // A table's caption comes before it wherever it was written.
            assertThat(
                            html.contains("<caption>")
                                    ? words(pasted).stream().sorted().toList()
                                    : words(pasted))
                    .as(html)
                    .isEqualTo(
                            html.contains("<caption>")
                                    ? expected.stream().sorted().toList()
                                    : expected);
        }
    }

    private static List<String> words(String text) {
        return Pattern.compile("w\\d+w")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "ISO-8859-2,iso-8859-2,Łódź",
        "windows-1251,windows-1251,Привет",
        "Shift_JIS,shift_jis,日本語",
        "windows-1252,iso-8859-1,“é”",
        "UTF-8,iso-8859-1,“é”",
        "UTF-16,utf-8,Łódź"
    })
    void aFileIsReadInItsCharset(String real, String declared, String text) throws IOException {
        byte[] bytes = ("<meta charset=" + declared + "><p>" + text).getBytes(real);
        assertThat(Sketch.of(FileFormat.HTML.read(bytes, tools).blocks(), tools))
                .isEqualTo(text);
    }

    @Test
    void inputPastALimitIsRefused() {
        assertThatThrownBy(() -> blocks("<div>".repeat(50_000))).hasMessageContaining("256 levels");
        assertThatThrownBy(() -> blocks("<ul><li>a".repeat(70))).hasMessageContaining("64 levels");
        assertThatThrownBy(() -> blocks("<table><tr>" + "<td colspan=1000>a".repeat(100) + "<tr><td>b".repeat(100)))
                .hasMessageContaining("1000000 cells");
        assertThatThrownBy(() -> Document.fromJson("[".repeat(100_000))).hasMessageContaining("255 levels");
        assertThatThrownBy(() -> FileFormat.MARKDOWN.read("<div>".repeat(3000).getBytes(StandardCharsets.UTF_8), tools))
                .hasMessageContaining("levels");
    }

    @Test
    void aListingKeepsItsLinesAndLosesItsNumbers() throws InputException {
        String row = "<tr><td class=blob-num>%d<td>%s";
        assertThat(blocks("<table>" + row.formatted(1, "if (a)") + row.formatted(2, "") + row.formatted(3, "  b")
                        + "</table>"))
                .extracting(block -> block.data().text("code"))
                .containsExactly("if (a)\n\n  b");
    }

    @ParameterizedTest
    @CsvSource({"HTML", "MARKDOWN", "TEXT"})
    void importAndExportStopWhenCancelled(FileFormat format) throws InputException {
        NullProgressMonitor cancelled = new NullProgressMonitor();
        cancelled.setCanceled(true);
        Document document = Document.of(blocks("<p>a".repeat(2000)));
        byte[] file = format.write(document, tools).getBytes(StandardCharsets.UTF_8);

        assertThatThrownBy(() -> format.read(file, tools, cancelled, loss -> {}))
                .isInstanceOf(OperationCanceledException.class);
        assertThatThrownBy(() -> format.write(document, tools, cancelled, loss -> {}))
                .isInstanceOf(OperationCanceledException.class);
    }
}
