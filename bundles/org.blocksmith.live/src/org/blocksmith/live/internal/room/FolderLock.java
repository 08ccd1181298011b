package org.blocksmith.live.internal.room;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.blocksmith.model.Labels;

/** Keeps a second user out of a state folder, in this process and in others. The system ends it if we crash. */
final class FolderLock implements AutoCloseable {
    static final String FILE = "lock";

    /** On POSIX systems, closing any channel of a file ends the process's lock on it. So we never open a second one. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel channel;

    private FolderLock(Path folder, FileChannel channel) {
        this.folder = folder;
        this.channel = channel;
    }

    static FolderLock take(Path folder) throws IOException {
        Path real = folder.toRealPath();
        if (HELD.add(real)) {
            FileChannel channel;
            try {
                channel = FileChannel.open(real.resolve(FILE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            } catch (IOException e) {
                HELD.remove(real);
                throw e;
            }
            FolderLock lock = new FolderLock(real, channel);
            boolean isTaken = false;
            try {
                isTaken = channel.tryLock() != null;
            } finally {
                if (!isTaken) {
                    lock.close();
                }
            }
            if (isTaken) {
                return lock;
            }
        }
        throw new IOException(Labels.of(FolderLock.class).get("state.locked"));
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            HELD.remove(folder);
        }
    }
}
