package org.blocksmith.tests.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blocksmith.tests.pdf.Pdf.paragraph;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDResources;
import org.blocksmith.model.json.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Scripts and fonts. These tests need DejaVu and Noto Color Emoji, which the build's set-up installs. */
class PdfFontsTest {
    @Test
    void eachStyleHasAFontThatIsEmbeddedInPart() throws IOException {
        Pdf pdf = Pdf.of(
                paragraph("plain <b>bold</b> <i>slanted</i> <code class='inline-code'>code</code> Ελληνικά Русский"));
        assertThat(pdf.text()).startsWith("plain bold slanted code Ελληνικά Русский");
        assertThat(pdf.word("bold").font()).contains("Bold");
        assertThat(pdf.word("slanted").font()).containsAnyOf("Italic", "Oblique");
        assertThat(pdf.word("code").font()).contains("Mono");
        PDResources resources = pdf.file.getPage(0).getResources();
        for (COSName name : resources.getFontNames()) {
            assertThat(resources.getFont(name).isEmbedded()).isTrue();
        }
        assertThat(pdf.bytes.length).isLessThan(60_000);
    }

    @Test
    void hebrewRunsFromTheRightWithNumbersAndLatinInTheirOwnOrder() throws IOException {
        Pdf pdf = Pdf.of(paragraph("אב 12 one two גד"));
        List<Pdf.Word> fromTheLeft = new ArrayList<>(pdf.words.subList(0, 5));
        fromTheLeft.sort((a, b) -> Double.compare(a.left(), b.left()));
        assertThat(fromTheLeft).extracting(Pdf.Word::text).containsExactly("דג", "one", "two", "12", "בא");
        assertThat(pdf.word("בא").right()).isBetween(524.0, 526.0);
    }

    @Test
    void arabicLettersAreJoined() throws IOException {
        Pdf pdf = Pdf.of(paragraph("بببب"), paragraph("ب"));
        Pdf.Word joined = pdf.word("بببب");
        Pdf.Word alone = pdf.word("ب");
        assertThat(joined.right() - joined.left()).isLessThan(3 * (alone.right() - alone.left()));
        assertThat(pdf.losses).isEmpty();
    }

    @Test
    void emojiAreInColourAndASequenceIsOneOfThem() throws IOException {
        Pdf pdf = Pdf.of(Pdf.heading(1, "🟥 👩‍🚀"));
        Pdf.Word single = pdf.word("🟥");
        Pdf.Word sequence = pdf.word("👩‍🚀");
        assertThat(sequence.right() - sequence.left()).isLessThan(1.1 * (single.right() - single.left()));
        assertThat(pdf.areaOf(0xf44336).width).isGreaterThan(10);
        assertThat(pdf.losses).isEmpty();
    }

    @Test
    void aFormulaThatCannotBeTypesetIsReported() throws IOException {
        Pdf pdf = Pdf.of(Pdf.block("Math", JsonObject.of("math", "\\nosuchcommand")));
        assertThat(pdf.text()).startsWith("\\nosuchcommand");
        assertThat(pdf.messages()).anyMatch(message -> message.contains("could not be typeset"));
    }

    @Test
    void aCharacterWithoutAFontIsReportedForEachBlockAndCanStillBeCopied() throws IOException {
        Pdf pdf = Pdf.of(paragraph("a\u0378b"), paragraph("fine\u200d\u2060"), paragraph("a\u0378b"));
        assertThat(pdf.all("a\u0378b")).hasSize(2);
        assertThat(pdf.losses).extracting(loss -> loss.block()).containsExactly(0, 2);
        assertThat(pdf.messages()).allMatch(message -> message.contains("U+0378"));
    }

    @Test
    void aMachineWithOnlyADamagedFontStillGetsItsText(@TempDir Path fonts) throws IOException {
        Files.writeString(fonts.resolve("broken.ttf"), "This is no font, though its name says so.");
        System.setProperty("blocksmith.pdf.fonts", fonts.toString());
        try {
            Pdf pdf = Pdf.of(paragraph("Grüße <b>bold</b> 漢"));
            assertThat(pdf.text()).startsWith("Grüße bold 漢");
            assertThat(pdf.word("bold").font()).endsWith("+LiberationSans");
            assertThat(pdf.messages()).singleElement().asString().contains("漢 (U+6F22)");
        } finally {
            System.clearProperty("blocksmith.pdf.fonts");
        }
    }
}
