package org.blocksmith.tests.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.blocksmith.tests.pdf.Pdf.block;
import static org.blocksmith.tests.pdf.Pdf.heading;
import static org.blocksmith.tests.pdf.Pdf.markup;
import static org.blocksmith.tests.pdf.Pdf.paragraph;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.format.pdf.internal.raster.PdfPages;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The file as a whole: its paper, its ways to get about, its footnotes, and how it is written. */
class PdfExportTest {
    private static final JsonObject NEW_PAGE = markup("<p style='break-before: page'>next</p>");

    @Test
    void hasEveryToolOfTheWelcomeDocument() throws IOException {
        Pdf pdf = new Pdf(
                Fixtures.everyTool(), List.of(Fixtures.root().resolve("bundles/org.blocksmith.app/welcome")), Map.of());
        assertThat(pdf.text())
                .contains(
                        "Welcome to Blocksmith",
                        "2.1. ##",
                        "Alt+Up, Alt+Down",
                        "A quote, with its source",
                        "blocksmith check *.json",
                        "Any block can go into a column",
                        "Raw HTML is kept",
                        "Notes are renumbered",
                        "1 / " + pdf.pages());
        assertThat(pdf.file.getDocumentInformation().getTitle()).isEqualTo("Welcome to Blocksmith");
        assertThat(pdf.messages())
                .containsExactly("the link to assets/notes.txt works only while that file lies beside the PDF");
    }

    @Test
    void anEmptyDocumentHasOnePage() throws IOException {
        assertThat(Pdf.of().text()).isEqualTo("1 / 1");
    }

    @ParameterizedTest
    @CsvSource({
        "A4,US,595,842",
        "Letter,DE,612,792",
        "Legal,DE,612,1008",
        "A3,DE,842,1191",
        "A5,DE,420,595",
        ",US,612,792",
        ",DE,595,842"
    })
    void thePaperIsTheChosenOneOrElseThatOfTheRegion(String choice, String country, int width, int height)
            throws IOException {
        Locale before = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.Category.FORMAT, new Locale("en", country));
        try {
            Pdf pdf = new Pdf(
                    Pdf.document(Stream.of(paragraph("x"))),
                    List.of(),
                    choice == null ? Map.of() : Map.of("page-size", choice));
            PDRectangle page = pdf.file.getPage(0).getMediaBox();
            assertThat(List.of(Math.round(page.getWidth()), Math.round(page.getHeight())))
                    .containsExactly(width, height);
            if (choice != null) {
                assertThat(PdfPages.paperFor(width - 3, height + 3)).isEqualTo(choice);
            }
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, before);
        }
    }

    @Test
    void headingsAreNestedBookmarksAndTheContentsHaveTheirPages() throws IOException {
        Pdf pdf = Pdf.of(
                block("toc", JsonObject.EMPTY),
                heading(1, "One"),
                NEW_PAGE,
                heading(3, "Ünter <b>one</b>"),
                NEW_PAGE,
                heading(1, "Two"));
        PDOutlineItem one = pdf.file.getDocumentCatalog().getDocumentOutline().getFirstChild();
        List<String> marks = new ArrayList<>();
        for (PDOutlineItem item : List.of(one, one.getFirstChild(), one.getNextSibling())) {
            marks.add(item.getTitle() + " " + ((PDPageDestination) item.getDestination()).retrievePageNumber());
        }
        assertThat(marks).containsExactly("One 0", "Ünter one 1", "Two 2");
        assertThat(Stream.of("One", "Ünter", "Two")
                        .map(pdf::word)
                        .map(entry -> pdf.words.stream()
                                .filter(word -> word.page() == 1
                                        && word.left() > 500
                                        && Math.abs(word.baseline() - entry.baseline()) < 1)
                                .findFirst()
                                .orElseThrow()
                                .text()))
                .containsExactly("1", "2", "3");
    }

    @Test
    void linksLeadToTheWebOrToALaterPageAndOthersAreReported() throws IOException {
        Pdf pdf = Pdf.of(
                paragraph(
                        "<a href='https://example.org/ä(1)'>web</a> <a href=\"#später\">down</a> <a href='#gone'>nowhere</a>"),
                NEW_PAGE,
                heading(2, "Später"));
        List<PDAnnotationLink> links = pdf.file.getPage(0).getAnnotations().stream()
                .map(PDAnnotationLink.class::cast)
                .toList();
        assertThat(links).hasSize(2);
        assertThat(((PDActionURI) links.get(0).getAction()).getURI()).isEqualTo("https://example.org/%C3%A4(1)");
        assertThat(links.get(1)
                        .getRectangle()
                        .contains(
                                (float) pdf.word("down").left() + 2,
                                842 - (float) pdf.word("down").baseline()))
                .isTrue();
        assertThat(((PDPageDestination) links.get(1).getDestination()).retrievePageNumber())
                .isEqualTo(1);
        assertThat(pdf.losses).singleElement().satisfies(loss -> {
            assertThat(loss.block()).isZero();
            assertThat(loss.message()).contains("#gone");
            assertThat(PdfPages.showsOnPaper(loss)).isFalse();
        });
    }

    private static JsonObject withNote(int number, String note) {
        JsonObject entry =
                JsonObject.of("id", "n" + number).with("content", note).with("superscript", number);
        return paragraph("text" + number + " <sup data-tune=\"footnotes\" data-id=\"n" + number + "\">" + number
                        + "</sup>")
                .with("tunes", JsonObject.of("footnotes", JsonArray.of(List.of(entry))));
    }

    @Test
    void aFootnoteStandsBelowTheTextOfItsOwnPage() throws IOException {
        Pdf pdf = Pdf.of(IntStream.rangeClosed(1, 60)
                .mapToObj(n -> withNote(n, "note" + n + " filler".repeat(n % 7 * 9)))
                .toArray(JsonObject[]::new));
        assertThat(pdf.pages()).isGreaterThan(2);
        for (int n = 1; n <= 60; n++) {
            int page = pdf.word("text" + n).page();
            double lastText = pdf.words.stream()
                    .filter(word -> word.page() == page && word.text().startsWith("text"))
                    .mapToDouble(Pdf.Word::baseline)
                    .max()
                    .orElseThrow();
            assertThat(pdf.all("note" + n)).singleElement().satisfies(note -> {
                assertThat(note.page()).isEqualTo(page);
                assertThat(note.baseline()).isBetween(lastText + 12, 770.0);
            });
        }
        assertThat(pdf.losses).isEmpty();
    }

    @Test
    void aFootnoteOfSeveralPagesStandsAtTheEndWithItsNumber() throws IOException {
        Pdf pdf = Pdf.of(withNote(1, "short"), withNote(2, "long" + " filler".repeat(2000)), paragraph("last"));
        assertThat(pdf.text()).contains("last 2. long");
        assertThat(pdf.all("filler")).hasSize(2000);
        assertThat(pdf.all("short")).hasSize(1);
        assertThat(pdf.messages()).singleElement().asString().startsWith("footnote 2 is too long");
    }

    private static Document longDocument() {
        return Pdf.document(IntStream.range(0, 200).mapToObj(n -> paragraph(n + "<br>x".repeat(40))));
    }

    @Test
    void pagesAreWrittenAsTheyAreMadeAndCancellingStopsThat() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> steps = new ArrayList<>();
        NullProgressMonitor monitor = new NullProgressMonitor() {
            @Override
            public void subTask(String name) {
                steps.add(name);
                setCanceled(out.size() > 0);
            }
        };
        assertThatThrownBy(() -> Pdf.write(longDocument(), out, List.of(), Map.of(), loss -> {}, monitor))
                .isInstanceOf(OperationCanceledException.class);
        assertThat(steps).contains("Page 1", "Page 2").doesNotContain("Page 180");
    }

    @Test
    void aFullDiskIsAnIoException() {
        IOException full = new IOException("full");
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw full;
            }
        };
        assertThatThrownBy(() ->
                        Pdf.write(longDocument(), failing, List.of(), Map.of(), loss -> {}, new NullProgressMonitor()))
                .isSameAs(full);
    }
}
