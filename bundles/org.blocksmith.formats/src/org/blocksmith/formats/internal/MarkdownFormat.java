package org.blocksmith.formats.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.blocksmith.export.Export;
import org.blocksmith.formats.FormatReader;
import org.blocksmith.formats.FormatWriter;
import org.blocksmith.formats.ReadContext;
import org.blocksmith.formats.WriteContext;
import org.blocksmith.model.Document;
import org.blocksmith.model.TextFile;

/** CommonMark with GitHub's extensions. */
public final class MarkdownFormat implements FormatReader, FormatWriter {
    @Override
    public Document read(InputStream in, ReadContext context) throws IOException {
        return Document.of(context.fromMarkdown(
                TextFile.decode(TextFile.bytes(in), Optional.empty()).text(), context.monitor()));
    }

    @Override
    public void write(Document document, OutputStream out, WriteContext context) throws IOException {
        out.write(context.text(Export.Format.MARKDOWN, context.monitor()).getBytes(StandardCharsets.UTF_8));
    }
}
