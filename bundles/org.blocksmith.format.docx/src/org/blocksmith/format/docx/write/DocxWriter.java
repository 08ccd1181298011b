package org.blocksmith.format.docx.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.blocksmith.export.HtmlPage;
import org.blocksmith.formats.CommentedPage;
import org.blocksmith.formats.FormatWriter;
import org.blocksmith.formats.WriteContext;
import org.blocksmith.model.Document;
import org.eclipse.core.runtime.SubMonitor;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Writes a document as DOCX. It parses and converts one outermost HTML element at a time. */
public final class DocxWriter implements FormatWriter {
    @Override
    public void write(Document document, OutputStream out, WriteContext context) throws IOException {
        SubMonitor progress = SubMonitor.convert(context.monitor(), 10);
        CommentedPage commented = context.htmlWithComments(progress.split(5));
        HtmlPage page = commented.page();
        Paper paper = context.option("page-size").equals("Letter") ? Paper.LETTER : Paper.A4;
        CommentRanges comments = new CommentRanges(commented);
        Source source = new Source(context, new StyleSheet(page.css()), comments);
        try (WordPackage file = new WordPackage(out, new CommentParts(commented.threads(), source));
                PartBuffer body = new PartBuffer();
                PartBuffer notes = new PartBuffer()) {
            Pictures pictures = new Pictures(source, file);
            Numbering numbering = new Numbering();
            Footnotes footnotes = new Footnotes();
            Bookmarks bookmarks = new Bookmarks(page);
            Story text = new Story(body::append, file.documentLinks(), bookmarks);
            Story noteText = new Story(notes::append, file.footnoteLinks(), bookmarks);
            Blocks blocks = new Blocks(source, text, new Runs(source, text, pictures, footnotes), numbering);
            Blocks noteBlocks =
                    new Blocks(source, noteText, new Runs(source, noteText, pictures, footnotes), numbering);

            List<HtmlPage.Part> parts = page.parts();
            boolean hasNotes = !parts.isEmpty() && parts.get(parts.size() - 1).block() < 0;
            if (hasNotes) {
                footnotes.collect(parse(parts.get(parts.size() - 1)));
            }
            SubMonitor writing = progress.split(4).setWorkRemaining(parts.size());
            for (HtmlPage.Part part : parts.subList(0, parts.size() - (hasNotes ? 1 : 0))) {
                source.enter(part.block());
                Element element = parse(part);
                blocks.children(element, Frame.of(paper));
                text.trailWith(comments.ofSkipped(element));
                footnotes.writeWaiting(noteText, noteBlocks, Frame.of(paper));
                writing.worked(1);
            }
            text.trailWith(comments.rest());
            text.endWithParagraph();
            file.finish(page, paper, body, notes, numbering);
            progress.worked(1);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static Element parse(HtmlPage.Part part) {
        return Jsoup.parseBodyFragment(part.html()).body();
    }
}
