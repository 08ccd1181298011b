package org.blocksmith.tests.docx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blocksmith.tests.docx.WordFile.paragraph;
import static org.blocksmith.tests.docx.WordFile.run;

import java.io.IOException;
import java.util.Optional;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tests.exchange.Commenting;
import org.blocksmith.tools.internal.comments.CommentMessage;
import org.blocksmith.tools.internal.comments.CommentThread;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.comments.PlacedThread;
import org.junit.jupiter.api.Test;

/** Comments as Word and other programs write them become threads. */
class DocxCommentImportTest extends DocxCase {
    private static final String START = "<commentRangeStart id='1'/>";
    private static final String REFERENCE = "<r><commentReference id='1'/></r>";
    private static final String END = "<commentRangeEnd id='1'/>";

    private static WordFile commented(String body) {
        return new WordFile(body).part("comments", "<comment id='1' author='Ann'>" + paragraph("why?") + "</comment>");
    }

    private Commenting read(WordFile file) throws IOException {
        return new Commenting(docx.read(file.bytes()), docx.tools);
    }

    @Test
    void theRightOneOfEqualWordsIsCommented() throws IOException {
        String cell = "<tc>" + paragraph("yes") + "</tc>";
        Commenting read = read(commented("<tbl><tr>" + cell + cell + START + cell + END + cell + "</tr></tbl>"));
        assertThat(read.threads().get(0).ranges())
                .containsExactly(new TextSelection(new Position(0, 2, 0), new Position(0, 2, 3)));
    }

    @Test
    void aRangeMayBeginAndEndBetweenParagraphs() throws IOException {
        Commenting read = read(commented(paragraph("a") + START + paragraph("b") + "<p/>" + paragraph("c") + END + "<p>"
                + REFERENCE + run("d") + "</p>"));
        assertThat(read.summary()).containsExactly("why? @ paragraph: b c");
        assertThat(CommentTune.read(read.blocks().get(2)))
                .singleElement()
                .matches(entry -> entry.messages().isEmpty());
    }

    @Test
    void aCommentWithoutARangeIsAboutItsParagraph() throws IOException {
        assertThat(read(commented(paragraph("a") + "<p>" + run("b") + REFERENCE + run("c") + "</p>"))
                        .summary())
                .containsExactly("why? @ paragraph: bc");
        Commenting onEmpty = read(commented(paragraph("a") + "<p>" + REFERENCE + "</p>" + paragraph("b")));
        assertThat(onEmpty.threads()).extracting(PlacedThread::block).containsExactly(1);
        assertThat(onEmpty.blocks()).hasSize(3);
        assertThat(docx.losses).isEmpty();
    }

    @Test
    void aCommentOnATrackedDeletionIsGoneWithItsText() throws IOException {
        String deleted = "<del><r><delText>old</delText></r>" + END + REFERENCE + "</del>";
        assertThat(read(commented("<p>" + run("a") + START + deleted + run("b") + "</p>"))
                        .summary())
                .containsExactly("why? @ paragraph gone: old");
    }

    @Test
    void aCommentInAFootnoteIsAboutItsBlock() throws IOException {
        Commenting read = read(commented(paragraph("a") + "<p>" + run("b") + "<r><footnoteReference id='1'/></r></p>")
                .part("footnotes", "<footnote id='1'><p>" + START + run("note") + END + REFERENCE + "</p></footnote>"));
        assertThat(read.threads()).extracting(PlacedThread::block).containsExactly(1);
        assertThat(read.blocks()
                        .get(1)
                        .tunes()
                        .array("footnotes")
                        .get(0)
                        .asObject()
                        .text("content"))
                .isEqualTo("note");
    }

    @Test
    void aCommentWithoutAPlaceIsKeptAtTheEnd() throws IOException {
        assertThat(read(commented(paragraph("a"))).threads())
                .extracting(PlacedThread::block)
                .containsExactly(1);
        assertThat(docx.losses).containsExactly("comments without a place in the text were put at the end");
    }

    @Test
    void repliesTimesAndStatesComeFromTheirOwnParts() throws IOException {
        Commenting read = read(new WordFile(
                        "<p>" + START + run("a") + END + REFERENCE + "<r><commentReference id='2'/></r></p>")
                .part(
                        "comments",
                        "<comment id='2' author='Bo' date='yesterday'><p paraId='B'>" + run("<b/>", "yes")
                                + "</p></comment>" + "<comment id='1' author='Ann' date='2026-03-04T07:06:07Z'>"
                                + paragraph("one") + "<p paraId='A'>" + run("two") + "</p></comment>")
                .part("commentsExtended", "<commentEx paraId='A' done='1'/><commentEx paraId='B' paraIdParent='A'/>")
                .part("commentsIds", "<commentId paraId='A' durableId='7'/>")
                .part("commentsExtensible", "<commentExtensible durableId='7' dateUtc='2026-03-04T05:06:07Z'/>"));
        assertThat(read.summary()).containsExactly("one\ntwo @ paragraph: a");
        CommentThread thread = read.threads().get(0).thread();
        assertThat(thread.isResolved()).isTrue();
        assertThat(thread.messages()).extracting(CommentMessage::author).containsExactly("Ann", "Bo");
        assertThat(thread.messages())
                .extracting(CommentMessage::time)
                .containsExactly(Optional.of(Commenting.TIME), Optional.empty());
        assertThat(docx.losses).containsExactly("the formatting, links and pictures within comments were left out");
    }

    @Test
    void repliesToEachOtherAndRepeatedIdsLoseNoMessage() throws IOException {
        String comment = "<comment id='%s'><p paraId='%s'>" + run("%<s") + "</p></comment>";
        Commenting read = read(new WordFile("<p>" + run("a") + REFERENCE + "</p>")
                .part("comments", comment.formatted(1, "A") + comment.formatted(2, "B") + comment.formatted(1, "C"))
                .part(
                        "commentsExtended",
                        "<commentEx paraId='A' paraIdParent='B'/><commentEx paraId='B' paraIdParent='A'/>"));
        assertThat(read.threads().stream()
                        .flatMap(placed -> placed.thread().messages().stream())
                        .map(CommentMessage::text))
                .containsExactly("A", "B", "C");
    }
}
