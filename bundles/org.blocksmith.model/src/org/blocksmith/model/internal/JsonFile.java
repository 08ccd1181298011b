package org.blocksmith.model.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.TextFile;

/**
 * A document with the encoding of its file. UTF-8 is read and written as bytes, without ever making a string of the whole text.
 *
 * @param encoding an empty text in that encoding
 */
public record JsonFile(Document document, TextFile encoding) {
    private static final byte[] MARK = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};

    /** Finds the encoding as {@link TextFile#decode} does. It takes the bytes over, so the caller must not change them. */
    public static JsonFile read(byte[] bytes) throws InputException {
        boolean marked = Arrays.equals(bytes, 0, Math.min(bytes.length, MARK.length), MARK, 0, MARK.length);
        try {
            return new JsonFile(
                    Document.fromUtf8(marked ? Arrays.copyOfRange(bytes, MARK.length, bytes.length) : bytes),
                    new TextFile("", StandardCharsets.UTF_8, marked));
        } catch (InputException refused) {
            if (isUtf8Text(bytes)) {
                throw refused;
            }
        }
        TextFile text = TextFile.decode(bytes, Optional.empty());
        return new JsonFile(Document.fromJson(text.text()), text.withText(""));
    }

    /** Text has no zero bytes, which also tells UTF-8 from UTF-16. */
    private static boolean isUtf8Text(byte[] bytes) {
        for (byte each : bytes) {
            if (each == 0) {
                return false;
            }
        }
        try (Reader text = strictReader(bytes)) {
            text.skip(Long.MAX_VALUE);
            return true;
        } catch (IOException malformed) {
            return false;
        }
    }

    /** Reads UTF-8, and throws at bytes that are none. */
    static Reader strictReader(byte[] bytes) {
        return new InputStreamReader(new ByteArrayInputStream(bytes), StandardCharsets.UTF_8.newDecoder());
    }

    /** Writes the document in the encoding, or in UTF-8 if that cannot hold it. */
    public void writeTo(OutputStream out) throws IOException {
        if (encoding.charset().equals(StandardCharsets.UTF_8)) {
            out.write(MARK, 0, encoding.marked() ? MARK.length : 0);
            document.writeJson(out);
        } else {
            out.write(encoding.withText(document.toJson()).toBytes());
        }
    }
}
