package org.blocksmith.live.internal.room;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The rooms whose state is kept in one parent folder, each in a folder of its own. Its methods read the disk. */
public final class KeptRooms {
    private static final int NAME_BYTES = 12;

    private final Path parent;

    /**
     * A room with state on disk.
     *
     * @param hasUnconfirmedChanges whether it has changes of ours that the server may lack
     */
    public record KeptRoom(RoomAddress address, Instant lastUse, boolean hasUnconfirmedChanges) {}

    /** The folder need not exist. */
    public KeptRooms(Path parent) {
        this.parent = parent;
    }

    /** The state folder to give to {@link Room#open}. */
    public Path folderOf(RoomAddress address) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256")
                    .digest(address.toString().getBytes(StandardCharsets.UTF_8));
            return parent.resolve(HexFormat.of().formatHex(digest, 0, NAME_BYTES));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** The rooms that hold anything, with the one that was used last at the front. */
    public List<KeptRoom> list() throws IOException {
        if (!Files.isDirectory(parent)) {
            return List.of();
        }
        try (Stream<Path> folders = Files.list(parent)) {
            return folders.flatMap(folder -> read(folder).stream())
                    .sorted(Comparator.comparing(KeptRoom::lastUse).reversed())
                    .toList();
        }
    }

    private static Optional<KeptRoom> read(Path folder) {
        Path address = folder.resolve(KeptState.ADDRESS);
        Path updates = folder.resolve(KeptState.UPDATES);
        try {
            if (UpdateLog.isEmpty(updates)) {
                return Optional.empty();
            }
            FileTime lastUse =
                    Collections.max(List.of(Files.getLastModifiedTime(address), Files.getLastModifiedTime(updates)));
            return Optional.of(new KeptRoom(
                    RoomAddress.parse(Files.readString(address)),
                    lastUse.toInstant(),
                    Files.exists(folder.resolve(KeptState.UNCONFIRMED))));
        } catch (IOException noRoom) {
            return Optional.empty();
        }
    }

    /**
     * Deletes a room's state and its files.
     *
     * @throws IOException also if the room is open
     */
    public void forget(RoomAddress address) throws IOException {
        Path folder = folderOf(address);
        if (!Files.isDirectory(folder)) {
            return;
        }
        FolderLock lock = FolderLock.take(folder);
        try (lock) {
            Files.deleteIfExists(folder.resolve(KeptState.UPDATES));
        }
        // Windows cannot delete the lock's file while it is held.
        Folders.delete(folder);
    }
}
