package org.blocksmith.formats.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.blocksmith.formats.FormatReader;
import org.blocksmith.formats.FormatWriter;
import org.blocksmith.formats.ReadContext;
import org.blocksmith.formats.WriteContext;
import org.blocksmith.model.Document;
import org.blocksmith.model.TextFile;

/** Editor.js's own format. A document that was read from it is written as it was read. */
public final class JsonFormat implements FormatReader, FormatWriter {
    @Override
    public Document read(InputStream in, ReadContext context) throws IOException {
        return Document.fromJson(
                TextFile.decode(TextFile.bytes(in), Optional.empty()).text());
    }

    @Override
    public void write(Document document, OutputStream out, WriteContext context) throws IOException {
        out.write(document.toJson().getBytes(StandardCharsets.UTF_8));
    }
}
