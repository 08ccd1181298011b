package org.blocksmith.formats.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.blocksmith.export.Export;
import org.blocksmith.formats.FormatReader;
import org.blocksmith.formats.FormatWriter;
import org.blocksmith.formats.ReadContext;
import org.blocksmith.formats.WriteContext;
import org.blocksmith.model.Document;
import org.blocksmith.model.TextFile;

/** Reads any HTML as if it were pasted, and writes a page with its styles. */
public final class HtmlFormat implements FormatReader, FormatWriter {
    @Override
    public Document read(InputStream in, ReadContext context) throws IOException {
        return Document.of(context.fromHtml(TextFile.bytes(in), context.monitor()));
    }

    @Override
    public void write(Document document, OutputStream out, WriteContext context) throws IOException {
        out.write(context.text(Export.Format.HTML, context.monitor()).getBytes(StandardCharsets.UTF_8));
    }
}
