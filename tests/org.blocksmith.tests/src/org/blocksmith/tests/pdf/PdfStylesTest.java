package org.blocksmith.tests.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blocksmith.tests.pdf.Pdf.markup;

import java.io.IOException;
import org.blocksmith.format.pdf.internal.raster.PdfPages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the PDF makes of the markup and the styles of an in-house block. */
class PdfStylesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            background: #0f0                                   | 00ff00
            background-color: tomato                           | ff6347
            background: hsl(210, 100%, 50%)                    | 0080ff
            --tint: 255 0 0; background: rgb(var(--tint) / .5) | ff8080
            background: var(--unknown, #00f8)                  | 7777ff
            color: #f80; border-inline-start: 40px solid       | ff8800
            """)
    void coloursAreDrawn(String style, String rgb) throws IOException {
        Pdf pdf = Pdf.of(markup("<div style='" + style + "'>x</div>"));
        assertThat(pdf.areaOf(Integer.parseInt(rgb, 16)).width).isGreaterThan(20);
        assertThat(pdf.losses).isEmpty();
    }

    @Test
    void theStyleSheetOfAToolApplies() throws IOException {
        Pdf pdf = Pdf.of(markup("<p class=fixture style='border-width: 6px'>x</p>"));
        assertThat(pdf.areaOf(0x008080).width).isGreaterThan(450);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <p style="text-align: center">a <b>x</b> a</p>                                                  | 290 | 300
            <p style="margin-left: calc(50% + 2 * 16px)">x</p>                                              | 318 | 320
            <div style="display: flex; justify-content: space-between"><b>a</b><b>x</b></div>               | 515 | 522
            <div style="display: grid; grid-template-columns: 3fr 1fr"><b>a</b><b>x</b></div>               | 410 | 413
            <div style="float: left; width: 160px">a</div><p>x</p>                                          | 174 | 176
            <div class="personality"><p class="photo"></p><p>x</p></div>                                    | 127 | 129
            <p dir="rtl">x</p>                                                                              | 515 | 522
            """)
    void textStandsWhereItsStyleSays(String html, double from, double to) throws IOException {
        Pdf pdf = Pdf.of(markup(html));
        assertThat(pdf.word("x").left()).isBetween(from, to);
        assertThat(pdf.losses).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <ol start=1999 type=I><li>x<li>y</ol>                       | MCMXCIX. x MM. y
            <ol start=26 type=a><li>x<li>y</ol>                         | z. x aa. y
            <ol start=2><li>x<ol><li>y<ol type=a><li>z</ol></ol></ol>   | 2. x 2.1. y a. z
            <ol reversed><li>x<li></ol>                                 | 2. x 1.
            <details><summary>x</summary><p>y</p></details>             | x y
            <p><q>x</q> <span hidden>y</span>z</p>                      | “x” z
            <div style="text-transform: uppercase">  x    y </div>      | X Y
            """)
    void theTextIsThatOfABrowserWithAllOpen(String html, String text) throws IOException {
        assertThat(Pdf.of(markup(html)).text()).isEqualTo(text + " 1 / 1");
    }

    @Test
    void whatIsNotFollowedIsReportedForItsBlock() throws IOException {
        Pdf pdf = Pdf.of(
                Pdf.paragraph("a"),
                markup(
                        "<p style='transform: rotate(5deg); background: linear-gradient(red, blue)'>b</p><math><mi>c</mi></math>"));
        assertThat(pdf.text()).startsWith("a b c");
        assertThat(pdf.messages())
                .containsExactlyInAnyOrder(
                        "the element \"math\" is set as plain text",
                        "the style \"background-color: linear-gradient(red, blue)\" is not applied",
                        "the style \"transform: rotate(5deg)\" is not applied");
        assertThat(pdf.losses).allMatch(loss -> loss.block() == 1 && PdfPages.showsOnPaper(loss));
    }

    @Test
    void absurdLengthsLoseNoText() throws IOException {
        Pdf pdf = Pdf.of(markup("<p style='margin: 99999999px; padding: 1e9px; width: 0; line-height: -1'>a</p>"
                + "<p style='font-size: 99999px; height: calc(1px / 0); color: rgb(,)'>b</p>"
                + "<div style='display: grid; gap: 9999px; grid-template-columns: repeat(99, 0fr)'><p>c</p></div>"
                + "<p style='--a: var(--a) var(--a); margin-left: -9999px; width: var(--a)'>d</p>"));
        assertThat(pdf.pages()).isLessThan(5);
        assertThat(pdf.words)
                .filteredOn(word -> word.left() > 0 && word.right() < 595)
                .extracting(Pdf.Word::text)
                .contains("a", "b", "c", "d");
    }
}
