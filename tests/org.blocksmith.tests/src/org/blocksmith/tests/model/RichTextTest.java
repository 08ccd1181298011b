package org.blocksmith.tests.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.fixtures.Nodes;
import org.blocksmith.fixtures.Prose;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.tools.Field;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inline HTML in and out. */
class RichTextTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a <b>b <i>c</i></b> d                            | a <b>b <i>c</i></b> d
            <b>a</b><b>b</b>                                 | <b>ab</b>
            <i><b>a</b></i><b>b</b>                          | <b><i>a</i>b</b>
            &lt;&amp;&eacute;&nbsp;x<br/>y                   | &lt;&amp;é&nbsp;x<br>y
            <span data-x='"'>kept</span>                     | <span data-x="&quot;">kept</span>
            a<img src="x.png" onerror="go()">b               | a<img src="x.png">b
            <a name="top"></a>x                              | <a name="top"></a>x
            <a href=" JaVa&#9;script:go()">x</a>             | <a>x</a>
            a<script>go()</script><style>b{}</style>c        | ac
            one<div>two</div><p>three</p>                    | one<br>two<br>three
            <i lang=x></i><i lang=x>a</i>                    | <i lang="x">a</i>
            <b>unclosed <i>both                              | <b>unclosed <i>both</i></b>
            <textarea><b>x</b></textarea>                    | &lt;b&gt;x&lt;/b&gt;
            """)
    void readsAndWrites(String html, String written) {
        assertThat(RichText.fromHtml(html).toHtml()).isEqualTo(written);
    }

    @Test
    void aNewlineIsASpaceExceptInListItems() {
        assertThat(RichText.fromHtml("a\n  b").text()).isEqualTo("a b");
        assertThat(Field.Format.HTML_LINES.write(Field.Format.HTML_LINES.read("a\nb<br>c")))
                .isEqualTo("a\nb\nc");
    }

    @Test
    void whatIsWrittenReadsBackTheSame() {
        Random random = new Random(2);
        for (int round = 0; round < 2000; round++) {
            RichText text = Prose.rich(random);
            assertThat(RichText.fromHtml(text.toHtml())).isEqualTo(text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"p", "li", "td", "caption", "footer", "a", "table", "pre"})
    void theElementOfATextIsWhatTheParserMakesOfItsHtml(String tag) {
        Random random = new Random(5);
        List<String> pieces = List.of(
                "<b>",
                "</b>",
                "<i>",
                "</i>",
                "<b>b</b>",
                "<i>i</i>",
                "<em>e</em>",
                "<br>",
                "\n",
                "\t",
                " ",
                "x",
                "&amp;",
                "&lt;",
                "&",
                "\ufffc",
                "<a href=\"?a&amp;b=&lt;\" rel=\"x\">a</a>",
                "<span class=\"c\">",
                "</span>");
        for (int round = 0; round < 1000; round++) {
            String stored = round % 2 == 0
                    ? Prose.rich(random).toHtml()
                    : random.ints(random.nextInt(6), 0, pieces.size())
                            .mapToObj(pieces::get)
                            .collect(Collectors.joining());
            Field field = new Field(JsonPath.of("text"), round % 3 == 0 ? Field.Format.HTML_LINES : Field.Format.HTML);
            RichText text = field.format().read("<!---->" + stored);
            Element parsed = text.toHtml().contains("<")
                    ? new Element(tag).append(text.toHtml())
                    : new Element(tag).text(text.text());
            assertThat(Nodes.describe(field.toElement(tag, JsonObject.of("text", stored))))
                    .as(stored)
                    .isEqualTo(Nodes.describe(parsed));
        }
    }

    @Test
    void theLastCharacterOfThePlaneDoesNotEndTheText() {
        assertThat(RichText.fromHtml("<kbd>\uffff</kbd> more").text()).isEqualTo("\uffff more");
    }

    /** A comment in front sends the same markup through the full parser. */
    @Test
    void theShortCutForSimpleMarkupAgreesWithTheParser() {
        Random random = new Random(3);
        for (int round = 0; round < 3000; round++) {
            String html = round % 3 == 0
                    ? Prose.soup(random)
                    : Prose.rich(random).toHtml() + (round % 3 == 1 ? Prose.plain(random) : "");
            assertThat(RichText.fromHtml(html)).as(html).isEqualTo(RichText.fromHtml("<!---->" + html));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"e\u0301\u0323", "👩‍🔧", "👍🏽", "🇩🇪", "👨‍👩‍👧‍👦", "1️⃣", "각", "x"})
    void aCharacterIsWhatAReaderSees(String character) {
        String text = "a" + character.repeat(3);
        assertThat(TextUnit.CHARACTER.step(text, text.length(), -1)).isEqualTo(text.length() - character.length());
        assertThat(TextUnit.CHARACTER.step(text, 1, 1)).isEqualTo(1 + character.length());
    }
}
