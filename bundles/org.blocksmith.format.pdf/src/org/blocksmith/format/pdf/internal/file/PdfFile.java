package org.blocksmith.format.pdf.internal.file;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes the numbered objects of a PDF file as they come, and keeps only their offsets. So a finished page takes no memory.
 * An object can be referred to before it is written, by a number from {@link #reserve}.
 *
 * <p>A failure of the stream is thrown as {@link UncheckedIOException}.
 */
public final class PdfFile {
    private final OutputStream out;
    private long[] offsets = new long[256];
    private int count;
    private long length;

    public PdfFile(OutputStream out) {
        this.out = new BufferedOutputStream(out);
        // The second line tells programs that the file is binary.
        write("%PDF-1.7\n%\u00e2\u00e3\u00cf\u00d3\n");
    }

    public static String reference(int object) {
        return object + " 0 R";
    }

    /** A string of any characters, as PDF spells it. */
    public static String text(String text) {
        return "<feff" + hex(text) + ">";
    }

    /** The UTF-16 of the text in hexadecimal digits. */
    public static String hex(String text) {
        return HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16BE));
    }

    public int reserve() {
        if (++count == offsets.length) {
            offsets = Arrays.copyOf(offsets, 2 * count);
        }
        return count;
    }

    public int add(CharSequence value) {
        return put(reserve(), value);
    }

    public int put(int object, CharSequence value) {
        offsets[object] = length;
        write(object + " 0 obj\n" + value + "\nendobj\n");
        return object;
    }

    /** Writes a stream, compressed. The entries go into its dictionary. */
    public int putStream(int object, String entries, byte[] content) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream packer = new DeflaterOutputStream(packed)) {
            packer.write(content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return putEncoded(object, entries + "/Filter/FlateDecode", packed.toByteArray());
    }

    public int putStream(int object, String entries, CharSequence content) {
        return putStream(object, entries, content.toString().getBytes(StandardCharsets.ISO_8859_1));
    }

    /** Writes a stream as it is. The entries name its filter. */
    public int putEncoded(int object, String entries, byte[] content) {
        offsets[object] = length;
        write(object + " 0 obj\n<<" + entries + "/Length " + content.length + ">>\nstream\n");
        write(content);
        write("\nendstream\nendobj\n");
        return object;
    }

    /** Ends the file. Every reserved object must have been written. */
    public void finish(int catalog, int info) throws IOException {
        long table = length;
        write("xref\n0 " + (count + 1) + "\n0000000000 65535 f \n");
        for (int object = 1; object <= count; object++) {
            String offset = Long.toString(offsets[object]);
            write("0".repeat(10 - offset.length()) + offset + " 00000 n \n");
        }
        write("trailer\n<</Size " + (count + 1) + "/Root " + reference(catalog) + "/Info " + reference(info)
                + ">>\nstartxref\n" + table + "\n%%EOF\n");
        out.flush();
    }

    private void write(String text) {
        write(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    private void write(byte[] bytes) {
        try {
            out.write(bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        length += bytes.length;
    }
}
