package org.blocksmith.live.internal.room;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.blocksmith.live.internal.yjs.SharedDoc;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.internal.PatientRename;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The pictures and attachments that travel in a room: the Y.Map {@code files}, from a relative address to bytes. Each is
 * also written into {@link #folder}, where an editor finds it. Any thread may call the public methods.
 */
public final class RoomFiles {
    private static final Labels LABELS = Labels.of(RoomFiles.class);

    private final RoomThread thread;
    private final Replica replica;
    private final Problems problems;
    private final Optional<Path> keptFolder;
    private final Map<String, Integer> sizes = new ConcurrentHashMap<>();
    private final Set<Offer> offered = new HashSet<>();
    private @Nullable Path temporaryFolder;

    /** A file is looked at once, however often its block is written. */
    private record Offer(String address, Path file) {}

    RoomFiles(RoomThread thread, Replica replica, Problems problems, Optional<Path> keptFolder) {
        this.thread = thread;
        this.replica = replica;
        this.problems = problems;
        this.keptFolder = keptFolder;
    }

    /**
     * Puts a file into the room, unless the room has that address. This is queued like a job, so the file precedes the block
     * that is written next. A file that cannot travel is reported as a problem.
     */
    public void send(String address, Path file) {
        thread.execute(() -> {
            if (replica.isUsable() && offered.add(new Offer(address, file))) {
                try {
                    put(address, file);
                } catch (IOException e) {
                    problems.report(LABELS.get("files.notSent", Problems.quoted(address), InputException.cause(e)));
                }
            }
        });
    }

    public boolean has(String address) {
        return sizes.containsKey(address);
    }

    /** The addresses of all files that the room has. */
    public Set<String> addresses() {
        return Set.copyOf(sizes.keySet());
    }

    /** Where the room's files are, at their relative addresses. Without kept state, it is deleted when the room closes. */
    public synchronized Path folder() {
        if (keptFolder.isPresent()) {
            return keptFolder.get();
        }
        Path folder = temporaryFolder;
        if (folder == null) {
            try {
                folder = Files.createTempDirectory("blocksmith-room");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            temporaryFolder = folder;
        }
        return folder;
    }

    private void put(String address, Path file) throws IOException {
        Path place = placeOf(address);
        if (has(address)) {
            if (Files.mismatch(file, place) >= 0) {
                throw new IOException(LABELS.get("files.taken"));
            }
            return;
        }
        requireSpace(address, Files.size(file), 1);
        byte[] bytes = Files.readAllBytes(file);
        replica.run(doc -> doc.putFile(address, bytes));
        writeChanged();
    }

    /** Writes the files that are new in the document. However many are refused, there is one report. */
    void writeChanged() {
        String firstRefusal = "";
        int refused = 0;
        for (String address : replica.get(SharedDoc::takeChangedFiles)) {
            try {
                write(address);
            } catch (IOException e) {
                if (refused++ == 0) {
                    firstRefusal = LABELS.get("files.notTaken", Problems.quoted(address), InputException.cause(e));
                }
            }
        }
        if (refused > 0) {
            problems.report(refused == 1 ? firstRefusal : LABELS.get("files.more", firstRefusal, refused - 1));
        }
    }

    private void write(String address) throws IOException {
        Path place = placeOf(address);
        byte[] bytes =
                replica.get(doc -> doc.file(address)).orElseThrow(() -> new IOException(LABELS.get("files.noBytes")));
        // Two peers may each fill the room at the same moment, and neither has then done wrong.
        requireSpace(address, bytes.length, 2);
        if (!Files.isRegularFile(place) || !Arrays.equals(Files.readAllBytes(place), bytes)) {
            Files.createDirectories(place.getParent());
            Path draft = folder().resolve(".part");
            Files.write(draft, bytes);
            PatientRename.rename(draft, place);
        }
        sizes.put(address, bytes.length);
    }

    private Path placeOf(String address) throws IOException {
        return folder().resolve(
                        FileAddresses.toPath(address).orElseThrow(() -> new IOException(LABELS.get("files.unsafe"))));
    }

    private void requireSpace(String address, long size, int leeway) throws IOException {
        if (size > RoomLimits.FILE_BYTES) {
            throw new IOException(LABELS.get("files.large", RoomLimits.megabytes(RoomLimits.FILE_BYTES)));
        }
        long others = sizes.values().stream().mapToLong(Integer::longValue).sum() - sizes.getOrDefault(address, 0);
        if (others + size > (long) leeway * RoomLimits.ALL_FILES_BYTES || sizes.size() >= leeway * RoomLimits.FILES) {
            throw new IOException(
                    LABELS.get("files.full", RoomLimits.megabytes(RoomLimits.ALL_FILES_BYTES), RoomLimits.FILES));
        }
    }

    synchronized void close() throws IOException {
        Path folder = temporaryFolder;
        if (folder != null && Files.exists(folder)) {
            Folders.delete(folder);
        }
    }
}
