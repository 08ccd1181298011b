package org.blocksmith.live.internal.room;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.blocksmith.model.Labels;
import org.blocksmith.model.internal.PatientRename;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A file of updates, to which each new one is appended.
 *
 * <p>It starts with the line {@code Blocksmith room 1}, whose number is the version. Each record then has three big-endian
 * numbers of four bytes, followed by the update: the update's length, the CRC-32 of those four bytes, and the CRC-32 of the
 * update. Since the length has a checksum of its own, a record that a crash cut short can be told from a damaged one.
 */
final class UpdateLog implements AutoCloseable {
    private static final String TITLE = "Blocksmith room ";
    private static final byte[] HEADER = (TITLE + "1\n").getBytes(StandardCharsets.US_ASCII);
    private static final int RECORD_HEADER = 3 * Integer.BYTES;

    private final Path file;
    private @Nullable FileChannel channel;
    private boolean isForced = true;

    /**
     * What a log holds.
     *
     * @param end where the next record belongs, which is before one that was cut short
     * @param isDamaged whether anything else was unreadable
     */
    record Contents(List<byte[]> updates, int end, boolean isDamaged) {}

    UpdateLog(Path file) {
        this.file = file;
    }

    static boolean isEmpty(Path file) throws IOException {
        return Files.size(file) <= HEADER.length;
    }

    Path file() {
        return file;
    }

    /** @throws IOException also if a later version of Blocksmith wrote the file */
    Contents read() throws IOException {
        byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
        List<byte[]> updates = new ArrayList<>();
        String start = new String(bytes, 0, Math.min(bytes.length, 2 * HEADER.length), StandardCharsets.ISO_8859_1);
        if (!start.startsWith(TITLE + "1\n")) {
            if (start.matches("(?s)" + TITLE + "\\d+\n.*")) {
                throw new IOException(Labels.of(UpdateLog.class).get("state.newer", file));
            }
            return new Contents(updates, 0, bytes.length > 0);
        }
        ByteBuffer in = ByteBuffer.wrap(bytes);
        boolean isDamaged = false;
        int at = HEADER.length;
        while (bytes.length - at >= RECORD_HEADER) {
            int length = in.getInt(at);
            int from = at + RECORD_HEADER;
            if (length < 0 || in.getInt(at + Integer.BYTES) != checksum(bytes, at, Integer.BYTES)) {
                // After a power cut, a file may end in zeros where its last writes were to go.
                isDamaged |= IntStream.range(at, bytes.length).anyMatch(i -> bytes[i] != 0);
                break;
            }
            if (length > bytes.length - from) {
                break;
            }
            if (in.getInt(at + 2 * Integer.BYTES) == checksum(bytes, from, length)) {
                updates.add(Arrays.copyOfRange(bytes, from, from + length));
            } else {
                isDamaged = true;
            }
            at = from + length;
        }
        return new Contents(updates, at, isDamaged);
    }

    /** Opens the file for appending, and cuts off what lies behind the end. */
    void continueAt(long end) throws IOException {
        FileChannel opened = FileChannel.open(file, StandardOpenOption.WRITE);
        channel = opened;
        opened.truncate(end).position(end);
    }

    /** Replaces the whole file in one step, so that a crash leaves the old one or the new. */
    void replaceWith(List<byte[]> updates) throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".part");
        try (FileChannel out = FileChannel.open(
                draft, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            write(out, ByteBuffer.wrap(HEADER));
            for (byte[] update : updates) {
                write(out, record(update));
            }
            out.force(false);
        }
        close();
        PatientRename.rename(draft, file);
        continueAt(Files.size(file));
    }

    /** Hands the update to the system, where it outlives a crash of ours. */
    void append(byte[] update) throws IOException {
        FileChannel out = channel;
        if (out == null) {
            throw new ClosedChannelException();
        }
        isForced = false;
        write(out, record(update));
    }

    /** Has the system write to the disk, where the updates outlive a power cut. */
    void force() throws IOException {
        FileChannel out = channel;
        if (out != null && !isForced) {
            isForced = true;
            out.force(false);
        }
    }

    private static ByteBuffer record(byte[] update) {
        ByteBuffer record = ByteBuffer.allocate(RECORD_HEADER + update.length).putInt(update.length);
        return record.putInt(checksum(record.array(), 0, Integer.BYTES))
                .putInt(checksum(update, 0, update.length))
                .put(update)
                .flip();
    }

    private static void write(FileChannel out, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            out.write(bytes);
        }
    }

    private static int checksum(byte[] bytes, int from, int length) {
        CRC32 sum = new CRC32();
        sum.update(bytes, from, length);
        return (int) sum.getValue();
    }

    @Override
    public void close() throws IOException {
        FileChannel out = channel;
        if (out != null) {
            try (out) {
                force();
            } finally {
                channel = null;
            }
        }
    }
}
