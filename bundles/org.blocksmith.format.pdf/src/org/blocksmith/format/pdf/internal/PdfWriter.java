package org.blocksmith.format.pdf.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.blocksmith.export.HtmlPage;
import org.blocksmith.format.pdf.internal.css.Cascade;
import org.blocksmith.format.pdf.internal.file.Losses;
import org.blocksmith.format.pdf.internal.file.PdfFile;
import org.blocksmith.format.pdf.internal.file.QuietLibraries;
import org.blocksmith.format.pdf.internal.font.Fonts;
import org.blocksmith.format.pdf.internal.layout.DocumentLayout;
import org.blocksmith.format.pdf.internal.layout.Flow;
import org.blocksmith.format.pdf.internal.layout.Setting;
import org.blocksmith.format.pdf.internal.page.Book;
import org.blocksmith.format.pdf.internal.page.Paginator;
import org.blocksmith.format.pdf.internal.page.Paper;
import org.blocksmith.format.pdf.internal.picture.Pictures;
import org.blocksmith.formats.FormatWriter;
import org.blocksmith.formats.WriteContext;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.eclipse.core.runtime.SubMonitor;

/**
 * Writes a document as PDF, from the HTML of its tools. The layout sets that HTML as one endless column, the paginator cuts pages
 * off its top as it grows, and the book writes each of them to the stream.
 */
public final class PdfWriter implements FormatWriter {
    private static final Labels LABELS = Labels.of(PdfWriter.class);

    @Override
    public void write(Document document, OutputStream out, WriteContext context) throws IOException {
        SubMonitor progress = SubMonitor.convert(context.monitor(), 100);
        HtmlPage html = context.html(progress.split(30));
        Paper paper = Paper.named(context.option("page-size"))
                .orElse(Paper.usualIn(Locale.getDefault(Locale.Category.FORMAT)));
        Losses losses = new Losses(context::report);
        try (QuietLibraries quiet = new QuietLibraries();
                Fonts fonts = new Fonts(losses)) {
            PdfFile file = new PdfFile(out);
            Cascade cascade = new Cascade(html.css(), paper.columnWidth(), losses);
            Pictures pictures = new Pictures(file, address -> context.file(losses.block(), address), losses);
            Setting setting = new Setting(
                    paper.columnWidth(),
                    paper.columnHeight(),
                    cascade,
                    fonts,
                    pictures,
                    losses,
                    progress::checkCanceled);
            Book book = new Book(file, paper, setting);
            Paginator paginator = new Paginator(paper, marks -> progress.subTask(LABELS.get("page", book.add(marks))));
            DocumentLayout layout = new DocumentLayout(setting, html);
            Flow flow = new Flow(paginator::take);
            SubMonitor parts = progress.split(65).setWorkRemaining(html.parts().size());
            layout.set(flow, () -> parts.worked(1));
            paginator.finish(flow.finish());
            book.finish(html.title(), html.language(), layout.pageNumberStyle());
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }
}
