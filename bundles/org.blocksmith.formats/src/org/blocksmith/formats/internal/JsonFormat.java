package org.blocksmith.formats.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.blocksmith.formats.FormatReader;
import org.blocksmith.formats.FormatWriter;
import org.blocksmith.formats.ReadContext;
import org.blocksmith.formats.WriteContext;
import org.blocksmith.model.Document;
import org.blocksmith.model.TextFile;
import org.blocksmith.model.internal.JsonFile;

/** Editor.js's own format. A document that was read from it is written as it was read. */
public final class JsonFormat implements FormatReader, FormatWriter {
    @Override
    public Document read(InputStream in, ReadContext context) throws IOException {
        return JsonFile.read(TextFile.bytes(in)).document();
    }

    @Override
    public void write(Document document, OutputStream out, WriteContext context) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out);
        document.writeJson(buffered);
        buffered.flush();
    }
}
