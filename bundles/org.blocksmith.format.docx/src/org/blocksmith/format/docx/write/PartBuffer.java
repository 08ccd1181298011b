package org.blocksmith.format.docx.write;

import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Holds XML in compressed form. A ZIP file takes one entry at a time, and the pictures go in while the text is made. */
final class PartBuffer implements AutoCloseable {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private final Writer writer = new BufferedWriter(
            new OutputStreamWriter(new DeflaterOutputStream(bytes, deflater, 8192), StandardCharsets.UTF_8));

    void append(String xml) {
        try {
            writer.write(xml);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes all that was appended. Nothing can be appended afterwards. */
    void copyTo(OutputStream out) throws IOException {
        writer.close();
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            in.transferTo(out);
        }
    }

    @Override
    public void close() {
        deflater.end();
    }
}
