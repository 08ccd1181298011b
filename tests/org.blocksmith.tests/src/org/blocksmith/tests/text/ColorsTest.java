package org.blocksmith.tests.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.stream.IntStream;
import org.blocksmith.editing.Editor;
import org.blocksmith.export.Export;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mark;
import org.blocksmith.tools.Ink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Colours of text and behind it, and other marks with a choice. */
class ColorsTest {
    private static final Mark RED = Mark.of("font").with("style", "color: red");

    @Test
    void theCommunitysColourIsKeptByCleanSavesAndExports() throws IOException {
        Document document = Texts.fault("json-colour");
        String red = "Stop at <font style=\"color: rgb(255, 19, 0);\">red</font>.";
        assertThat(Texts.cleaned(document).block(0).data().text("text")).isEqualTo(red);
        assertThat(Texts.export(document, Export.Format.HTML)).contains(red, "prefers-color-scheme");
        assertThat(Texts.export(document, Export.Format.MARKDOWN)).isEqualTo(red + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <font color="#c00">a</font>                              | =
            <span style="color:hsl(120, 50%, 30%)">a</span>          | =
            <mark style="background-color: rgb(255, 191, 0);">a</mark> | =
            <span style="color: white; background: navy">a</span>    | =
            <span style="font-size: 9px; color: red" id="x">a</span> | <span style="color: red;">a</span>
            <mark class="cdx-marker" style="background: pink">a</mark> | <mark style="background-color: pink;">a</mark>
            <span style="background: url(//example.com/a)">a</span>  | a
            <span style="color: url(x); font-size: 9em">a</span>    | a
            """)
    void aCleanSaveKeepsColoursAndNothingElse(String stored, String clean) {
        assertThat(Texts.cleaned(Texts.paragraph(stored)).block(0).data().text("text"))
                .isEqualTo(clean.equals("=") ? stored : clean);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <span style="color: #202122">a <span style="color: red">b</span></span>          | a <font style="color: rgb(255, 0, 0);">b</font>
            <span style="color: rgb(230, 237, 243); background-color: rgb(13, 17, 23)">a</span> | a
            <span style="color: #000; background-color: #fff">a</span>                       | a
            <p style="color: red">a<span style="color: windowtext">b</span></p>              | <font style="color: rgb(255, 0, 0);">a</font>b
            <span style="color: #777">all of it is grey</span>                               | all of it is grey
            most is black <span style="color: #999">grey</span>                              | most is black <font style="color: rgb(153, 153, 153);">grey</font>
            <a href="/a" style="color: #15c"><span style="color: #15c">a</span></a>          | <a href="/a">a</a>
            <h2 style="color: #2f5496">a</h2>                                                | a
            <style>p { color: navy } .c { color: green }</style><p>a<span class=c>b</span>   | a<font style="color: rgb(0, 128, 0);">b</font>
            <span style="background: lime">a</span>                                          | <mark style="background-color: rgb(0, 255, 0);">a</mark>
            <font color=0000ff>a</font>                                                      | <font style="color: rgb(0, 0, 255);">a</font>
            """)
    void pastedTextKeepsADeliberateColourButNotItsSourcesDefault(String html, String expected) {
        assertThat(Texts.importedText(html)).isEqualTo(expected);
    }

    @Test
    void anInHouseMarkOnFontSurvivesAnImport() {
        assertThat(
                        Texts.importedText(
                                "<p><font face='cursive'>a <b>b</b></font> <font face='serif' style='color: #111'>c</font> <font face='Arial'>d</font>"))
                .isEqualTo("<font face=\"cursive\">a <b>b</b></font> <font face=\"serif\">c</font> d");
    }

    @Test
    void theApiAppliesAGivenMarkInThePlaceOfItsToolsOthers() {
        try (Editor editor = Sketch.open("a«<font color='blue'>b</font><font face='serif'>c</font>»")) {
            editor.selection().apply(RED.with("onclick", "go()"));
            assertThat(Sketch.of(editor))
                    .isEqualTo("a«<font style=\"color: red;\">b<font face=\"serif\">c</font></font>»");
            editor.selection().remove("color");
            assertThat(Sketch.of(editor)).isEqualTo("a«b<font face=\"serif\">c</font>»");
            assertThatThrownBy(() -> editor.selection().apply(Mark.of("blink"))).hasMessageContaining("No inline tool");
            assertThatThrownBy(() -> editor.selection().apply(Mark.of("a").with("href", "javascript:go()")))
                    .hasMessageContaining("does not allow");
        }
    }

    @Test
    void aHighlightAndTheMarkerReplaceEachOther() {
        try (Editor editor = Sketch.open("«<mark class='cdx-marker'>a</mark>»")) {
            editor.selection().apply(Mark.of("mark").with("style", "background-color: pink"));
            assertThat(Sketch.of(editor)).isEqualTo("«<mark style=\"background-color: pink\">a</mark>»");
            editor.selection().toggle("marker");
            assertThat(Sketch.of(editor)).isEqualTo("«<mark>a</mark>»");
        }
    }

    @Test
    void everyColourCanBeReadInTheDarkTheme() {
        for (int rgb = 0; rgb <= 0xfff; rgb++) {
            String css = String.format("#%03x", rgb);
            assertThat(contrast(Ink.ofText(css).orElseThrow().dark(), Ink.PAGE.dark()))
                    .as(css)
                    .isGreaterThan(4.5);
            assertThat(contrast(Ink.ofGround(css).orElseThrow().dark(), Ink.TEXT.dark()))
                    .as(css)
                    .isGreaterThan(4.5);
        }
        assertThat(Ink.ofText("rgba(0, 0, 255, 0.5)").orElseThrow().light()).isEqualTo(0x8080ff);
        assertThat(Ink.ofText("hsl(120deg 100% 25%)").orElseThrow().light()).isEqualTo(0x008000);
        assertThat(Ink.ofText("transparent")).isEmpty();
    }

    private static double contrast(int one, int other) {
        return (Math.max(luminance(one), luminance(other)) + 0.05)
                / (Math.min(luminance(one), luminance(other)) + 0.05);
    }

    private static double luminance(int rgb) {
        double[] weights = {0.0722, 0.7152, 0.2126};
        return IntStream.range(0, 3)
                .mapToDouble(i -> weights[i] * Math.pow(((rgb >> 8 * i & 0xff) / 255.0 + 0.055) / 1.055, 2.4))
                .sum();
    }
}
