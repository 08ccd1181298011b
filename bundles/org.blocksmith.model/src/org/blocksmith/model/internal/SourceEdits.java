package org.blocksmith.model.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonString;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Spells a document's text by its difference from the text that it was read from, so that the size depends on the edits alone. The
 * spelling is a JSON array of pieces: a string is new text, and {@code [start, end]} is a range of the old bytes.
 */
public final class SourceEdits {
    private static final int SLICE = 256 << 10;

    private SourceEdits() {}

    public static void write(Document document, OutputStream out) throws IOException {
        document.writeJson(new Pieces(document.sourceBytes(), out));
        out.write("\n]\n".getBytes(StandardCharsets.UTF_8));
    }

    /** The document that the pieces spell, together with the file that holds the old bytes. */
    public static Document read(JsonArray pieces, Path source) throws IOException {
        try (FileChannel old = FileChannel.open(source)) {
            ByteBuffer text = ByteBuffer.allocate(length(pieces, old.size()));
            for (Json piece : pieces) {
                if (piece instanceof JsonString added) {
                    text.put(added.value().getBytes(StandardCharsets.UTF_8));
                } else {
                    copy(old, offset(piece, 0), offset(piece, 1), text);
                }
            }
            return Document.fromUtf8(text.array());
        }
    }

    private static int length(JsonArray pieces, long sourceSize) throws InputException {
        long length = 0;
        for (Json piece : pieces) {
            if (piece instanceof JsonString added) {
                length += added.value().getBytes(StandardCharsets.UTF_8).length;
            } else if (offset(piece, 0) <= offset(piece, 1) && offset(piece, 1) <= sourceSize) {
                length += offset(piece, 1) - offset(piece, 0);
            } else {
                throw misfit();
            }
        }
        if (length > Integer.MAX_VALUE) {
            throw misfit();
        }
        return (int) length;
    }

    private static int offset(Json range, int index) throws InputException {
        try {
            int offset = Integer.parseInt(range.asArray().get(index).asText());
            if (offset >= 0) {
                return offset;
            }
        } catch (NumberFormatException e) {
            throw misfit();
        }
        throw misfit();
    }

    private static InputException misfit() {
        return new InputException(Labels.of(SourceEdits.class).get("edits.misfit"), 0);
    }

    private static void copy(FileChannel old, int start, int end, ByteBuffer text) throws IOException {
        for (int at = start; at < end; ) {
            int read = old.read(text.slice(text.position(), Math.min(SLICE, end - at)), at);
            if (read < 0) {
                throw new EOFException(misfit().getMessage());
            }
            text.position(text.position() + read);
            at += read;
        }
    }

    /** A document writes each unchanged range straight from the array of its old bytes, and new text in whole characters. */
    @NonNullByDefault({})
    private static final class Pieces extends OutputStream {
        private final byte[] source;
        private final OutputStream out;
        private String before = "[\n";

        Pieces(byte[] source, OutputStream out) {
            this.source = source;
            this.out = out;
        }

        @Override
        public void write(byte[] bytes, int start, int length) throws IOException {
            String piece = bytes == source
                    ? "[" + start + "," + (start + length) + "]"
                    : new JsonString(new String(bytes, start, length, StandardCharsets.UTF_8)).toJson();
            out.write((before + piece).getBytes(StandardCharsets.UTF_8));
            before = ",\n";
        }

        @Override
        public void write(int ascii) throws IOException {
            write(new byte[] {(byte) ascii});
        }
    }
}
