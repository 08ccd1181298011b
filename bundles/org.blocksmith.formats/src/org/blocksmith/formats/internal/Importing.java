package org.blocksmith.formats.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import org.blocksmith.assets.internal.FileNames;
import org.blocksmith.assets.internal.FolderUploader;
import org.blocksmith.formats.Loss;
import org.blocksmith.formats.ReadContext;
import org.blocksmith.formats.ReviewThread;
import org.blocksmith.formats.Transfer;
import org.blocksmith.model.Block;
import org.blocksmith.model.InputException;
import org.blocksmith.model.TextFile;
import org.blocksmith.paste.Paste;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** The context of one import. */
final class Importing extends Transferring implements ReadContext {
    private final Paste paste;
    private final ImportedComments comments;

    Importing(Transfer transfer, IProgressMonitor monitor, Paste paste) {
        super(transfer, monitor);
        this.paste = paste;
        comments = new ImportedComments(transfer.tools().configured());
    }

    @Override
    public List<Block> fromHtml(String html, IProgressMonitor monitor) throws InputException {
        return paste.fromHtml(html, tools(), monitor, message -> report(Loss.of(message)));
    }

    @Override
    public List<Block> fromHtml(String html, List<ReviewThread> threads, IProgressMonitor monitor)
            throws InputException {
        SubMonitor progress = SubMonitor.convert(monitor, 2);
        MarkedHtml marked = new MarkedHtml(html, threads.size());
        Set<Integer> named = marked.numbers();
        List<Block> made = fromHtml(marked.plain(), progress.split(1));
        return named.isEmpty()
                ? made
                : comments.place(
                        made,
                        paste.fromHtml(marked.traced(), tools(), progress.split(1), message -> {}),
                        threads,
                        named);
    }

    @Override
    public List<Block> fromHtml(byte[] file, IProgressMonitor monitor) throws InputException {
        return fromHtml(paste.decodeHtml(file), monitor);
    }

    @Override
    public List<Block> fromMarkdown(String markdown, IProgressMonitor monitor) throws InputException {
        return paste.fromMarkdown(markdown, tools(), monitor, (message, line) -> report(Loss.onLine(line, message)));
    }

    @Override
    public List<Block> fromText(String text, IProgressMonitor monitor) {
        return paste.fromText(text.isBlank() ? "" : text, tools(), monitor);
    }

    @Override
    public String addFile(String name, InputStream content) throws IOException {
        if (folders().isEmpty()) {
            return "data:" + FileNames.mimeType(name) + ";base64,"
                    + Base64.getEncoder().encodeToString(TextFile.bytes(content));
        }
        Path draft = Files.createTempFile("blocksmith", ".part");
        try {
            try (OutputStream out = Files.newOutputStream(draft)) {
                content.transferTo(out);
            }
            return FolderUploader.store(draft, name, folders().get(0));
        } finally {
            Files.delete(draft);
        }
    }
}
