package org.blocksmith.tests.paste;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.paste.internal.html.Loss;
import org.blocksmith.tests.exchange.FileFormat;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Blocks within list items, quotations and collapsible parts. */
class NestedHtmlTest extends WithTools {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            <ol start=3><li><p>a<p>b<li>c</ol>                                          => ol:a @3 / ⇥b / ol:c @4
            <ol><li>a<ol type=i><li>b<pre>x</pre><li>c</ol><li>d</ol>                   => ol:a;-ol:b / ⇥⇥code:x / ⇥ol:c @2lower-roman / ol:d @2
            <ul><li>a<blockquote>q</blockquote><h3>h</h3><img src=p.png></ul>           => ul:a / ⇥quote:q; / ⇥h3:h / ⇥image:
            <ol><li><pre>x</pre><li>b</ol>                                              => ol: / ⇥code:x / ol:b @2
            <ul><li><img src=p.png><li><img src=q.png></ul>                             => image: / image:
            <ul><li><div><span><p>a</p></span><div><ul><li>b</ul></div></div></ul>      => ul:a;-b
            <ol><li>a<ol start=4><li>b</ol><li>c</ol>                                   => ol:a / ⇥ol:b @4 / ol:c @2
            <ol><li>a<li value=7>b<li>c</ol>                                            => ol:a / ol:b;c @7
            <ol type=I start=4><li><h2>a</h2><p>b<li><h2>c</h2></ol>                    => h2:IV. a / b / h2:V. c
            <ul><li><h2>a</h2></ul>                                                     => h2:a
            <ol><li>a<li style="LIST-STYLE-TYPE: NONE">b<li>c</ol>                      => ol:a / ⇥b / ol:c @2
            <ol><li>a<li class=editor-nested-listitem><ul><li>b</ul><li>c</ol>          => ol:a;-ul:b;c
            <ol><li>a<li><ol><li>b</ol><li>c</ol>                                       => ol:a;;-b;c
            <ul><li style="list-style:none">a<li style="list-style:none">b</ul>         => ul:a;b
            <ol><li style="list-style:none"><ul><li>a</ul><li>b</ol>                    => ul:a / ol:b
            <ol><li>a</ol> <ol><ul><li>b</ul></ol> <ol start=2><ul><li>c</ul><li>d</ol> => ol:a;-ul:b;-ul:c;d
            <UL STYLE="List-Style: Upper-Roman outside none"><LI>a</UL>                 => ol:a @upper-roman
            <ol style="list-style-type: DISC"><li>a</ol>                                => ul:a
            <blockquote><p>a</blockquote>                                               => quote:a;
            <blockquote><p>a<p>b<ul><li>c</ul></blockquote>                             => »a / »b / »ul:c
            <blockquote>a<blockquote>b</blockquote>c</blockquote>                       => »a / »quote:b; / »c
            <blockquote><blockquote><p>a<pre>x</pre></blockquote></blockquote>          => »»a / »»code:x
            <blockquote><p>a</p><cite>b</cite></blockquote>                             => quote:a;b
            <ul><li>a<blockquote><p>b<p>c</blockquote></ul>                             => ul:a / »⇥b / »⇥c
            <blockquote><ul><li>a<pre>x</pre></ul></blockquote>                         => »ul:a / »⇥code:x
            <details open><summary><b>a</b></summary>b<details><summary>c</summary><p>d<p>e</details>f</details>g => toggle:<b>a</b>[ / b / shut:c[ / d / e / ] / f / ] / g
            <ul><li>a<details><summary>b</summary>c</details><li>d</ul>                 => ul:a / ⇥shut:b[ / c / ] / ul:d
            <p class=indent-2>a                                                         => ⇥⇥a
            <table><caption>a <i>b</i></caption><tr><td>c<td>d</table>                  => a <i>b</i> / table:c,d
            """)
    void structureIsKeptAndComesBackFromAnExport(String html, String expected) throws InputException {
        Imported imported = read(html);
        assertThat(imported.sketch()).isEqualTo(expected);
        assertThat(imported.losses()).isEmpty();
        assertThat(read(FileFormat.HTML.write(Document.of(imported.blocks()), tools))
                        .sketch())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            <ul><li><p>a<p>b<li>c</ul>                    => false => ul:a<br>b;c
            <blockquote><p>a<p>b</blockquote>             => false => quote:a<br>b;
            <ul><li>a<pre>x</pre></ul>                    => true  => ul:a / code:x
            <blockquote>a<ul><li>b</ul></blockquote>      => true  => quote:a; / ul:b
            <ol><li>a<ol start=4><li>b</ol></ol>          => true  => ol:a;-b
            """)
    void withoutTheTunesTextStaysTogetherAndTheRestIsReported(String html, boolean loses, String expected)
            throws InputException {
        try (ToolSet plain = ToolSet.open(EditorConfig.DEFAULT.withTunes())) {
            Imported imported = Imported.of(html, plain);
            assertThat(imported.sketch()).isEqualTo(expected);
            assertThat(imported.losses()).hasSize(loses ? 1 : 0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"<details><summary>a</summary>b", "<blockquote><p>a<p>b", "<ul><li>a<pre>b</pre>"})
    void nestingPastWhatBlocksHaveIsReported(String level) throws InputException {
        assertThat(read(level.repeat(8)).losses()).isEmpty();
        Imported deeper = read(level.repeat(9));
        assertThat(deeper.losses()).containsExactly(Loss.NESTING.message());
        assertThat(deeper.blocks()).hasSize(18);
    }

    @Test
    void noWordIsLostDoubledOrJoinedToAnother() throws InputException {
        List<String> tags = List.of(
                "p",
                "div",
                "ul",
                "ol",
                "li",
                "li",
                "li value=4",
                "li style=list-style:none",
                "blockquote",
                "details",
                "summary",
                "h2",
                "pre",
                "table",
                "td",
                "footer",
                "img src=a.png",
                "img src=blob:a",
                "b",
                "span class=x",
                "li style='mso-list:l0 level2'",
                "p style='mso-list:l0 level1'",
                "pre style='mso-list:l1 level3'",
                "p class=MsoListParagraph",
                "li id=n",
                "a role=doc-noteref href=#n></a");
        Random random = new Random(16);
        for (int round = 0; round < 1000; round++) {
            StringBuilder html = new StringBuilder();
            int count = 0;
            for (int i = random.nextInt(25); i >= 0; i--) {
                String tag = tags.get(random.nextInt(tags.size()));
                if (!tag.startsWith("a ") || html.indexOf("noteref") < 0) {
                    html.append(random.nextInt(4) == 0 ? "</" + tag.split(" ")[0] + ">" : "<" + tag + ">");
                }
                html.append(random.nextBoolean() ? " w" + count++ + "w " : "");
            }
            List<String> words = Pattern.compile("(w\\d+w)+")
                    .matcher(read(html.toString()).sketch())
                    .results()
                    .map(MatchResult::group)
                    .toList();
            assertThat(words)
                    .as(html.toString())
                    .containsExactlyInAnyOrderElementsOf(IntStream.range(0, count)
                            .mapToObj(i -> "w" + i + "w")
                            .toList());
        }
    }
}
