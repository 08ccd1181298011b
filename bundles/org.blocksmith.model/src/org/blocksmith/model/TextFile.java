package org.blocksmith.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.model.internal.AtomicFile;

/**
 * The text of a file and how it was encoded.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @param marked whether the file began with a byte-order mark
 * @since 1.0
 */
public record TextFile(String text, Charset charset, boolean marked) {
    private static final Labels LABELS = Labels.of(TextFile.class);
    /** Java reads through a native buffer of the size that is asked for, which should fit the processor's cache. */
    private static final int SLICE = 256 << 10;

    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final List<Charset> MARKED = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);
    /** Western languages never have this many accented letters in a row; Cyrillic, Greek or Asian code pages do. */
    private static final String OTHER_SCRIPT = "[\u00c0-\u00ff]{5}|[\u00a1-\u00ff&&[^\u00b7\u00af]]{8}";

    private static final String UTF8_SEQUENCE =
            "[\u00c2\u00c3\u00d0\u00d1][\u0080-\u00bf]|[\u00e2-\u00ef][\u0080-\u00bf]{2}";

    /** Text to be stored as UTF-8. */
    public static TextFile of(String text) {
        return new TextFile(text, StandardCharsets.UTF_8, false);
    }

    /** Reads a file, and finds its encoding as {@link #decode} does. */
    public static TextFile read(Path file) throws IOException {
        return decode(bytes(file), Optional.empty());
    }

    /** All bytes of the file, unless they are more than {@link Limits#FILE_BYTES}. */
    public static byte[] bytes(Path file) throws IOException {
        long size = Files.size(file);
        checkSize(size);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = new byte[(int) size];
            int length = 0;
            for (int read = 1; read > 0; length += read) {
                read = in.readNBytes(bytes, length, Math.min(SLICE, bytes.length - length));
            }
            // The size is wrong for a pipe, and for a file that another program is writing.
            byte[] rest = bytes(in);
            checkSize((long) length + rest.length);
            byte[] all = length + rest.length == bytes.length ? bytes : Arrays.copyOf(bytes, length + rest.length);
            System.arraycopy(rest, 0, all, length, rest.length);
            return all;
        }
    }

    /**
     * A stream of the file's bytes, unless they are more than {@link Limits#FILE_BYTES}.
     *
     * @since 1.1
     */
    public static InputStream open(Path file) throws IOException {
        checkSize(Files.size(file));
        return Files.newInputStream(file);
    }

    /** All bytes of the stream, unless they are more than {@link Limits#FILE_BYTES}. */
    public static byte[] bytes(InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
        checkSize(bytes.length);
        return bytes;
    }

    private static void checkSize(long size) throws InputException {
        if (size > Limits.FILE_BYTES) {
            throw new InputException(LABELS.get("file.large", Limits.FILE_BYTES >> 20), 0);
        }
    }

    /**
     * Decodes by the byte-order mark, else as UTF-16 if the zero bytes show it, else by the declared charset, else as
     * UTF-8, else as Windows-1252.
     *
     * @throws InputException if the bytes are no text, or fit none of these beyond doubt
     */
    public static TextFile decode(byte[] bytes, Optional<Charset> declared) throws InputException {
        for (Charset charset : MARKED) {
            byte[] mark = "\ufeff".getBytes(charset);
            if (Arrays.equals(bytes, 0, Math.min(bytes.length, mark.length), mark, 0, mark.length)) {
                return new TextFile(strictly(bytes, mark.length, charset), charset, true);
            }
        }
        Optional<Charset> known = unmarkedUtf16(bytes).or(() -> declared);
        if (known.isPresent()) {
            return new TextFile(strictly(bytes, 0, known.get()), known.get(), false);
        }
        try {
            return of(strictly(bytes, 0, StandardCharsets.UTF_8));
        } catch (InputException notUtf8) {
            String raw = new String(bytes, StandardCharsets.ISO_8859_1);
            if (raw.indexOf('\0') >= 0
                    || Pattern.compile(UTF8_SEQUENCE).matcher(raw).find()) {
                throw notUtf8;
            }
            Matcher foreign = Pattern.compile(OTHER_SCRIPT).matcher(raw);
            if (foreign.find()) {
                throw new InputException(LABELS.get("file.codePage"), InputException.lineAt(raw, foreign.start()));
            }
            return new TextFile(strictly(bytes, 0, WESTERN), WESTERN, false);
        }
    }

    private static Optional<Charset> unmarkedUtf16(byte[] bytes) {
        int length = Math.min(bytes.length, 4096);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (bytes.length % 2 != 0 || most * 20 <= length || Math.min(zeros[0], zeros[1]) * 8 > most) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static String strictly(byte[] bytes, int from, Charset charset) throws InputException {
        String text = new String(bytes, from, bytes.length - from, charset);
        if (text.indexOf('\0') >= 0) {
            throw new InputException(LABELS.get("file.binary"), InputException.lineAt(text, text.indexOf('\0')));
        }
        if (text.indexOf('\ufffd') >= 0) {
            CharBuffer good = CharBuffer.allocate(text.length());
            if (charset.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, from, bytes.length - from), good, true)
                    .isError()) {
                throw new InputException(
                        LABELS.get("file.encoding", charset.name()), InputException.lineAt(text, good.position()));
            }
        }
        return text;
    }

    /** Other text in the same encoding, or in UTF-8 if that encoding cannot hold it. */
    public TextFile withText(String newText) {
        boolean fits = MARKED.contains(charset) || charset.newEncoder().canEncode(newText);
        return fits ? new TextFile(newText, charset, marked) : of(newText);
    }

    /** The text in its encoding, with a byte-order mark if it had one. */
    public byte[] toBytes() {
        return (marked ? "\ufeff" + text : text).getBytes(charset);
    }

    /**
     * Replaces the file in one step: after any failure or crash it is either the old file or the new one. A symbolic
     * link is followed, and permissions are kept.
     */
    public void write(Path file) throws IOException {
        AtomicFile.write(file, toBytes());
    }
}
