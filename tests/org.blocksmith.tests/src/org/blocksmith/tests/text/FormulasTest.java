package org.blocksmith.tests.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.blocksmith.editing.Editor;
import org.blocksmith.export.Export;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.DataAddress;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Key;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas as blocks and within a line. */
class FormulasTest {
    private static Document block(String latex) {
        return Document.of(List.of(Block.of("Math", JsonObject.of("math", latex))));
    }

    private static String inline(String latex) {
        return "<span class=\"math\" contenteditable=\"false\" data-atom=\"\">"
                + RichText.of("\\(" + latex + "\\)").toHtml() + "</span>";
    }

    private static Element exported(String latex) {
        return Jsoup.parse(Texts.export(block(latex), Export.Format.HTML_FRAGMENT))
                .selectFirst(".math");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\{a\\} \\\\ b_1 * c_2 * d",
                "\\begin{align*} a &= \\color{red}{b} \\\\ c &= 10000 \\end{align*}",
                "f = \\begin{cases} 1 & x \\lt 0 \\\\ 2 & \\text{sonst, größer} \\end{cases} \\tag{1}",
                "\\operatorname*{arg\\,max}_x \\left\\lvert \\frac12 \\right\\rvert \\in \\R % a comment with {",
                "α ≤ \\text{Привет} \\hspace{1em} 2024"
            })
    void whatPeopleWriteForTheWebIsDrawnAndComesBack(String latex) {
        Element image = exported(latex);
        assertThat(image.attr("alt")).isEqualTo(latex);
        assertThat(new String(DataAddress.decode(image.attr("src")), StandardCharsets.UTF_8))
                .startsWith("<svg xmlns")
                .contains("viewBox", "<path");
        assertThat(Texts.imported(Texts.export(block(latex), Export.Format.HTML)))
                .extracting(Block::data)
                .containsExactly(JsonObject.of("math", latex));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            \\frac{1}{                                 | is not closed
            x}                                         | closes nothing
            x^                                         | missing after ^
            \\frac{1}                                  | missing after \\frac
            \\nosuch x                                 | \\nosuch is not known
            \\left( x                                  | incomplete
            \\newcommand{\\a}{\\a\\a}\\a               | \\newcommand cannot be used
            \\begin{array}{*{999999999}{c}}a\\end{array} | too large
            \\left(\\rule{1pt}{9e30pt}\\right)         | too large
            """)
    void aBadFormulaGivesItsErrorAndKeepsItsSource(String latex, String error) {
        assertThat(exported(latex).attr("title")).contains(error);
        assertThat(exported(latex).wholeText()).isEqualTo(latex);
        assertThat(Texts.cleaned(block(latex)).block(0).data().text("math")).isEqualTo(latex);
    }

    @Test
    void aFormulaReadsNoFile(@TempDir Path folder) {
        for (String command : List.of("\\includegraphics", "\\include%\ngraphics")) {
            assertThat(exported(command + "{" + folder.resolve("a.png") + "}").attr("title"))
                    .contains("\\include");
        }
    }

    @Test
    void dollarSignsMakeFormulasAsTheyAreTyped() {
        try (Editor editor = Sketch.open("|")) {
            "costs $5 or $$a<b$$!".chars().forEach(key -> editor.type(Character.toString(key)));
            assertThat(editor.save().document().block(0).data().text("text"))
                    .isEqualTo("costs $5 or " + inline("a<b") + "!");
            editor.press(Key.ENTER);
            "$$ x".chars().forEach(key -> editor.type(Character.toString(key)));
            editor.press(Key.ENTER);
            editor.press(Key.ENTER);
            assertThat(Sketch.of(editor)).endsWith(" / Math:x / |");
        }
    }

    @Test
    void markdownHasDollarSignsAndNoFormulaBecomesMarkup() {
        assertThat(Texts.export(block("\\{a\\} \\\\ b_1 * c_2"), Export.Format.MARKDOWN))
                .isEqualTo("$$\n\\{a\\} \\\\ b_1 * c_2\n$$\n");
        assertThat(Texts.export(block("<script>go()</script>"), Export.Format.MARKDOWN))
                .isEqualTo("```math\n<script>go()</script>\n```\n");
        assertThat(Texts.export(
                        Texts.paragraph("a " + inline("x_1 < 2") + " <b>b</b> " + inline("<img src=x>")),
                        Export.Format.MARKDOWN))
                .isEqualTo("a $x_1 < 2$ **b** $`<img src=x>`$\n");
        assertThat(Texts.export(Texts.paragraph("a " + inline("x_1")), Export.Format.TEXT))
                .isEqualTo("a x_1\n");
    }

    @Test
    void pastedFormulasKeepTheirSource() {
        String katex =
                "<span class=katex><span class=katex-mathml><math><semantics><mi>x</mi><annotation encoding='application/x-tex'>x^2</annotation>"
                        + "</semantics></math></span><span class=katex-html>x2</span></span>";
        assertThat(Texts.importedText(
                        "<p>a <b>" + katex + "</b> b <math alttext='{\\displaystyle y}'><mi>y</mi></math>"))
                .isEqualTo("a <b>" + inline("x^2") + "</b> b " + inline("y"));
        assertThat(Texts.importedText(Texts.export(Texts.paragraph("a " + inline("x^2")), Export.Format.HTML)))
                .isEqualTo("a " + inline("x^2"));
    }
}
