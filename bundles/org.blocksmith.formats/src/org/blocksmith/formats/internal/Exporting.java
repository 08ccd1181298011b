package org.blocksmith.formats.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.export.Export;
import org.blocksmith.export.HtmlPage;
import org.blocksmith.export.internal.CommentMarks;
import org.blocksmith.export.internal.DocumentExport;
import org.blocksmith.formats.CommentedPage;
import org.blocksmith.formats.Loss;
import org.blocksmith.formats.ReviewThread;
import org.blocksmith.formats.Transfer;
import org.blocksmith.formats.WriteContext;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.TextFile;
import org.blocksmith.model.internal.DataAddress;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.internal.comments.PlacedThread;
import org.eclipse.core.runtime.IProgressMonitor;

/** The context of one export. */
final class Exporting extends Transferring implements WriteContext {
    private static final Labels LABELS = Labels.of(Exporting.class);
    private static final int SHOWN_ADDRESS = 100;

    private final Document document;
    private final Sanitizer sanitizer;
    private final DocumentFolder files;

    Exporting(Transfer transfer, IProgressMonitor monitor, Document document, Sanitizer sanitizer) {
        super(transfer, monitor);
        this.document = document;
        this.sanitizer = sanitizer;
        files = DocumentFolder.of(transfer.folders());
    }

    @Override
    public HtmlPage html(IProgressMonitor monitor) {
        DocumentExport export = new DocumentExport(document, tools().configured(), sanitizer);
        HtmlPage page = export.page(monitor);
        reportAll(export);
        return page;
    }

    @Override
    public CommentedPage htmlWithComments(IProgressMonitor monitor) {
        DocumentExport export = new DocumentExport(document, tools().configured(), sanitizer);
        CommentMarks marks = export.comments();
        HtmlPage page = export.page(marks, monitor);
        reportAll(export);
        return new CommentedPage(
                page,
                IntStream.range(0, marks.threads().size())
                        .mapToObj(number -> forFormats(marks.threads().get(number), marks.isOnText(number)))
                        .toList());
    }

    private static ReviewThread forFormats(PlacedThread placed, boolean isOnText) {
        return new ReviewThread(
                placed.thread().messages().stream()
                        .map(message -> new ReviewThread.Message(message.author(), message.time(), message.text()))
                        .toList(),
                placed.thread().isResolved(),
                placed.isGone()
                        ? ReviewThread.Subject.DELETED
                        : isOnText ? ReviewThread.Subject.TEXT : ReviewThread.Subject.BLOCK,
                isOnText ? "" : placed.quoted());
    }

    @Override
    public String text(Export.Format format, IProgressMonitor monitor) {
        DocumentExport export = new DocumentExport(document, tools().configured(), sanitizer);
        String text = export.text(format, monitor);
        reportAll(export);
        return text;
    }

    private void reportAll(DocumentExport export) {
        export.losses().forEach(loss -> report(new Loss(loss.index(), loss.type(), 0, loss.message())));
    }

    @Override
    public Optional<byte[]> file(int block, String address) {
        String shown = address.length() > SHOWN_ADDRESS ? address.substring(0, SHOWN_ADDRESS) + "\u2026" : address;
        try {
            if (Addresses.scheme(address).equals("data")) {
                return Optional.of(DataAddress.decode(address));
            }
            Optional<Path> file = files.resolve(address);
            if (file.isPresent()) {
                return Optional.of(TextFile.bytes(file.get()));
            }
            report(Loss.inBlock(block, LABELS.get(Addresses.isWeb(address) ? "file.remote" : "file.missing", shown)));
        } catch (IOException e) {
            report(Loss.inBlock(block, LABELS.get("file.unreadable", shown, InputException.cause(e))));
        } catch (IllegalArgumentException notBase64) {
            report(Loss.inBlock(block, LABELS.get("file.unreadable", shown, String.valueOf(notBase64.getMessage()))));
        }
        return Optional.empty();
    }

    @Override
    public void report(Loss loss) {
        int block = loss.block();
        if (block < 0 || block >= document.size()) {
            super.report(Loss.of(loss.message()));
        } else {
            super.report(new Loss(
                    block, loss.type().isEmpty() ? document.block(block).type() : loss.type(), 0, loss.message()));
        }
    }
}
