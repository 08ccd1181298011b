package org.blocksmith.live.internal.room;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.blocksmith.live.internal.yjs.CheckedUpdate;
import org.blocksmith.live.internal.yjs.SharedDoc;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.internal.PatientRename;

/** One room's state on disk, from which it goes on after a crash or without its server. It is for the room's thread. */
final class KeptState {
    static final String ADDRESS = "address";
    static final String UPDATES = "updates";
    static final String FILES = "files";

    /** This empty file exists while there are changes of ours that no server has confirmed. */
    static final String UNCONFIRMED = "unconfirmed";

    private static final Labels LABELS = Labels.of(KeptState.class);
    private static final int FEWEST_RECORDS_TO_COMPACT = 2000;
    private static final int FEWEST_BYTES_TO_COMPACT = 1 << 20;
    private static final int TICKS_BETWEEN_REPAIRS = 10;

    private final Path folder;
    private final FolderLock lock;
    private final UpdateLog log;
    private final Replica replica;
    private final Problems problems;

    private long firstBytes;
    private long laterBytes;
    private int records;
    private boolean isQuiet;
    private boolean isMarked;

    /** After a failed write the log has a gap, which only writing the whole state can close. */
    private boolean hasGap;

    private int ticks;

    KeptState(Path folder, Replica replica, Problems problems) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.replica = replica;
        this.problems = problems;
        lock = FolderLock.take(folder);
        log = new UpdateLog(folder.resolve(UPDATES));
        isMarked = Files.exists(folder.resolve(UNCONFIRMED));
    }

    /** Applies what was kept, and tells whether there was anything. */
    boolean load(RoomAddress address) throws IOException {
        UpdateLog.Contents contents = log.read();
        PatientRename.rename(
                Files.writeString(folder.resolve(ADDRESS + ".part"), address + "\n"), folder.resolve(ADDRESS));
        List<CheckedUpdate> updates = new ArrayList<>();
        boolean isDamaged = contents.isDamaged();
        for (byte[] update : contents.updates()) {
            try {
                updates.add(CheckedUpdate.of(update));
                count(update);
            } catch (InputException e) {
                isDamaged = true;
            }
        }
        if (isDamaged) {
            problems.report(LABELS.get("state.damaged", setAside()));
        }
        if (isDamaged || contents.end() == 0) {
            log.replaceWith(updates.stream().map(CheckedUpdate::bytes).toList());
        } else {
            log.continueAt(contents.end());
        }
        try {
            return !updates.isEmpty() && replica.apply(updates);
        } catch (IOException e) {
            if (replica.isUsable() || replica.isClosing()) {
                throw e;
            }
            Path copy = setAside();
            log.replaceWith(List.of());
            throw new IOException(LABELS.get("state.unusable", copy), e);
        }
    }

    private Path setAside() throws IOException {
        Path copy = Files.createTempFile(folder, UPDATES + "-damaged-", "");
        return Files.copy(log.file(), copy, StandardCopyOption.REPLACE_EXISTING);
    }

    boolean isUnconfirmed() {
        return isMarked;
    }

    void addOwn(byte[] update) {
        mark(true);
        add(update);
    }

    void add(byte[] update) {
        isQuiet = false;
        if (!hasGap) {
            try {
                log.append(update);
                count(update);
            } catch (IOException e) {
                fail(e);
            }
        }
    }

    private void count(byte[] update) {
        if (records++ == 0) {
            firstBytes = update.length;
        } else {
            laterBytes += update.length;
        }
    }

    void mark(boolean isUnconfirmed) {
        try {
            if (isUnconfirmed && !isMarked) {
                Files.write(folder.resolve(UNCONFIRMED), new byte[0]);
            } else if (isMarked && !isUnconfirmed) {
                Files.deleteIfExists(folder.resolve(UNCONFIRMED));
            }
            isMarked = isUnconfirmed;
        } catch (IOException e) {
            fail(e);
        }
    }

    /** Writes through to the disk. Compacting holds up the room, so it waits for a pause unless it is long overdue. */
    void tick() {
        ticks++;
        try {
            log.force();
            if (hasGap ? ticks % TICKS_BETWEEN_REPAIRS == 0 : hasGrown(isQuiet ? 1 : 10)) {
                compact();
            }
        } catch (IOException e) {
            fail(e);
        }
        isQuiet = true;
    }

    /** A large document takes long to write, so it is written less often. */
    private boolean hasGrown(int times) {
        return records > times * (FEWEST_RECORDS_TO_COMPACT + firstBytes / 500)
                || laterBytes > times * (FEWEST_BYTES_TO_COMPACT + firstBytes);
    }

    private void compact() throws IOException {
        byte[] state = replica.get(SharedDoc::state);
        log.replaceWith(List.of(state));
        hasGap = false;
        records = 1;
        firstBytes = state.length;
        laterBytes = 0;
        if (state.length > RoomLimits.MESSAGE_BYTES) {
            problems.report(LABELS.get("state.large", RoomLimits.megabytes(RoomLimits.MESSAGE_BYTES)));
        }
    }

    private void fail(IOException failure) {
        if (!hasGap) {
            problems.report(LABELS.get("state.unwritten", folder, InputException.cause(failure)));
        }
        hasGap = true;
    }

    void close() throws IOException {
        try (lock;
                log) {
            if (hasGap && replica.isUsable()) {
                compact();
            }
        }
    }
}
