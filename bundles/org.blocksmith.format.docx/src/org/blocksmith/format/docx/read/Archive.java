package org.blocksmith.format.docx.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.blocksmith.model.Limits;
import org.eclipse.jdt.annotation.Nullable;

/** The ZIP file of a DOCX. Its parts refer to one another in any order, so the input is copied to a temporary file. */
final class Archive implements AutoCloseable {
    private static final int DIRECTORY_BYTES = 8 << 20;

    /** All parts together may unpack to this size, or to {@link #RATIO} times the file, but never beyond {@link #MOST_BYTES}. */
    private static final long ALWAYS_ALLOWED = 64 << 20;

    private static final int RATIO = 300;
    private static final long MOST_BYTES = 1L << 30;
    private static final String COMPOUND_FILE = "\u00d0\u00cf\u0011\u00e0";

    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private final Runnable checkCancelled;

    private Archive(ZipFile zip, Runnable checkCancelled) {
        this.zip = zip;
        this.checkCancelled = checkCancelled;
    }

    static Archive open(InputStream in, Runnable checkCancelled) throws IOException {
        Path copy = Files.createTempFile("blocksmith", ".docx");
        try {
            long size = copy(in, copy, checkCancelled);
            checkDirectory(copy);
            Archive archive = new Archive(
                    new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, StandardCharsets.ISO_8859_1),
                    checkCancelled);
            try {
                archive.list(size);
            } catch (RuntimeException e) {
                archive.close();
                throw e;
            }
            return archive;
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(copy);
            if (e instanceof ZipException || e instanceof IllegalArgumentException) {
                throw new Refusal(String.valueOf(e.getMessage()).contains("encrypted") ? "in.encrypted" : "in.zip");
            }
            throw e;
        }
    }

    private static long copy(InputStream in, Path copy, Runnable checkCancelled) throws IOException {
        byte[] chunk = in.readNBytes(1 << 16);
        String start = new String(chunk, StandardCharsets.ISO_8859_1);
        if (start.startsWith(COMPOUND_FILE)) {
            throw new Refusal(isEncrypted(start, in, checkCancelled) ? "in.encrypted" : "in.old");
        } else if (!start.startsWith("PK")) {
            throw new Refusal(start.isEmpty() ? "in.empty" : start.startsWith("{\\rtf") ? "in.rtf" : "in.other");
        }
        long size = 0;
        try (OutputStream out = Files.newOutputStream(copy)) {
            for (; chunk.length > 0; chunk = in.readNBytes(1 << 16)) {
                checkCancelled.run();
                size += chunk.length;
                if (size > Limits.FILE_BYTES) {
                    throw new Refusal("in.large", Limits.FILE_BYTES >> 20);
                }
                out.write(chunk);
            }
        }
        return size;
    }

    /** An old document and an encrypted new one have the same container. The names of its streams tell them apart. */
    private static boolean isEncrypted(String start, InputStream rest, Runnable checkCancelled) throws IOException {
        String name = new String("EncryptedPackage".getBytes(StandardCharsets.UTF_16LE), StandardCharsets.ISO_8859_1);
        String chunk = start;
        for (long read = 0; !chunk.isEmpty() && read < Limits.FILE_BYTES; read += chunk.length()) {
            if (chunk.contains(name)) {
                return true;
            }
            checkCancelled.run();
            chunk = new String(rest.readNBytes(1 << 16), StandardCharsets.ISO_8859_1);
        }
        return false;
    }

    /** Java loads the list of entries whole, so its size is looked up first, in the record at the end of the file. */
    private static void checkDirectory(Path file) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            byte[] tail = new byte[(int) Math.min(in.length(), 66_000)];
            in.seek(in.length() - tail.length);
            in.readFully(tail);
            String text = new String(tail, StandardCharsets.ISO_8859_1);
            ByteBuffer numbers = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN);
            int end = text.lastIndexOf("PK\5\6", tail.length - 22);
            int end64 = text.lastIndexOf("PK\6\6", end - 56);
            boolean isZip64 = end64 >= 0 && text.startsWith("PK\6\7", end - 20);
            long size = isZip64
                    ? numbers.getLong(end64 + 40)
                    : end < 0 ? 0 : Integer.toUnsignedLong(numbers.getInt(end + 12));
            if (size > DIRECTORY_BYTES) {
                throw new Refusal("in.parts");
            }
        }
    }

    private void list(long fileSize) {
        long allowed = Math.min(MOST_BYTES, Math.max(ALWAYS_ALLOWED, fileSize * RATIO));
        long total = 0;
        for (ZipEntry entry : zip.stream().toArray(ZipEntry[]::new)) {
            total += Math.min(entry.getSize(), MOST_BYTES + 1);
            if (total > allowed || entry.getSize() < 0) {
                throw new Refusal("in.bomb", allowed >> 20);
            }
            entries.putIfAbsent(key(entry.getName()), entry);
        }
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    boolean has(String part) {
        return entries.containsKey(key(part));
    }

    long size(String part) {
        return entries.get(key(part)).getSize();
    }

    /** Opens a part that the archive has. Reading it fails unless it has the size and the checksum that are stated. */
    InputStream open(String part) {
        ZipEntry entry = entries.get(key(part));
        try {
            return new Checked(zip.getInputStream(entry), entry);
        } catch (ZipException e) {
            throw new Refusal("in.damaged", part);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Compares an entry's bytes with what the directory says of them, which Java does not do. */
    private final class Checked extends InputStream {
        private final InputStream in;
        private final ZipEntry entry;
        private final CRC32 checksum = new CRC32();
        private long count;

        Checked(InputStream in, ZipEntry entry) {
            this.in = in;
            this.entry = entry;
        }

        @Override
        public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte @Nullable [] bytes, int offset, int length) {
            checkCancelled.run();
            try {
                int read = in.read(bytes, offset, length);
                count += Math.max(0, read);
                checksum.update(bytes, offset, Math.max(0, read));
                if (count > entry.getSize() || read < 0 && checksum.getValue() != entry.getCrc()) {
                    throw new Refusal("in.damaged", entry.getName());
                }
                return read;
            } catch (IOException e) {
                throw new Refusal("in.damaged", entry.getName());
            }
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
