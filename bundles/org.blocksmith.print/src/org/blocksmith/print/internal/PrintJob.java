package org.blocksmith.print.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.blocksmith.format.pdf.internal.raster.PdfPages;
import org.blocksmith.formats.Formats;
import org.blocksmith.formats.Loss;
import org.blocksmith.formats.Transfer;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.swt.printing.PrinterData;
import org.eclipse.swt.widgets.Display;

/** Exports a document as PDF for the printer's paper, into a temporary file, and prints the chosen pages of that. */
record PrintJob(
        Display display,
        PrinterData chosen,
        String name,
        Formats formats,
        Document document,
        ToolSet tools,
        List<Path> folders) {
    private static final Labels LABELS = Labels.of(PrintJob.class);

    /** Runs on a background thread, and returns what the pages do not show. */
    List<Loss> run(IProgressMonitor monitor) throws IOException {
        SubMonitor progress = SubMonitor.convert(monitor, 10);
        List<Loss> losses = new ArrayList<>();
        Path file = Files.createTempFile("blocksmith-print", ".pdf");
        try (Spool spool = new Spool(display, chosen)) {
            Map<String, String> options =
                    Map.of("page-size", PdfPages.paperFor(spool.paperWidth(), spool.paperHeight()));
            try (OutputStream out = Files.newOutputStream(file)) {
                formats.write(
                        formats.named("pdf").orElseThrow(),
                        document,
                        out,
                        new Transfer(tools, folders, options, losses::add),
                        progress.split(2));
            }
            try (PdfPages pages = new PdfPages(file)) {
                print(pages, spool, progress.split(8));
            }
        } finally {
            Files.deleteIfExists(file);
        }
        return losses.stream().filter(PdfPages::showsOnPaper).toList();
    }

    private void print(PdfPages pages, Spool spool, SubMonitor progress) throws IOException {
        boolean some = chosen.scope == PrinterData.PAGE_RANGE;
        int first = some ? Math.max(1, chosen.startPage) : 1;
        // A range that is open at its end has no last page.
        int last = some && chosen.endPage >= first ? Math.min(chosen.endPage, pages.count()) : pages.count();
        if (first > last) {
            throw new IOException(LABELS.get("range", pages.count()));
        }
        progress.setWorkRemaining(last - first + 1);
        spool.start(name);
        for (int page = first; page <= last; page++) {
            progress.checkCanceled();
            progress.subTask(LABELS.get("page", page, last));
            spool.print(pages, page - 1);
            progress.worked(1);
        }
        progress.checkCanceled();
        spool.send();
    }
}
