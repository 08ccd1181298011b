package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.blocksmith.model.TextFile;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.eclipse.core.runtime.ILog;

/**
 * What is remembered of an editor that was in a room, so that rejoining can be offered without loading anything of live
 * editing. There is at most one note for an address.
 *
 * @param version the file as it was last read or written in the room, or {@link FileVersion#ABSENT} if the file may hold
 *     edits that the room's state lacks
 * @param recovery the id of the editor's recovery file
 * @param isComplete whether the room's state has all that the recovery file has. A comment that is not posted is only in the latter.
 * @param isUnfinished whether the editor has not left in good order, with all its changes on the server
 */
public record RoomNote(
        String address,
        String title,
        Optional<Path> file,
        FileVersion version,
        String recovery,
        boolean isComplete,
        boolean isUnfinished) {
    private static final String SUFFIX = ".room";

    public static Path folder() {
        return RecoveryFile.folder().resolveSibling("rooms");
    }

    private static Path path(String address) {
        return folder().resolve(UUID.nameUUIDFromBytes(address.getBytes(StandardCharsets.UTF_8)) + SUFFIX);
    }

    public static List<RoomNote> all() {
        return Stream.of(Objects.requireNonNullElse(folder().toFile().list(), new String[0]))
                .filter(name -> name.endsWith(SUFFIX))
                .sorted()
                .flatMap(name -> read(folder().resolve(name)).stream())
                .toList();
    }

    public static Optional<RoomNote> of(String address) {
        return Optional.of(path(address)).filter(Files::exists).flatMap(RoomNote::read);
    }

    /** Without its note, a room can still be joined, and the work is still offered for recovery. */
    private static Optional<RoomNote> read(Path path) {
        try {
            JsonObject note = Json.parse(Files.readString(path)).asObject();
            return Optional.of(new RoomNote(
                            note.text("address"),
                            note.text("title"),
                            Optional.of(note.text("file"))
                                    .filter(name -> !name.isEmpty())
                                    .map(Path::of),
                            new FileVersion(note.number("modified", 0), note.number("size", -1)),
                            note.text("recovery"),
                            note.flag("complete"),
                            note.flag("unfinished")))
                    .filter(found -> !found.address.isEmpty() && found.recovery.matches("[\\w-]+"));
        } catch (IOException | InvalidPathException e) {
            ILog.of(RoomNote.class).warn("Cannot read " + path, e);
            return Optional.empty();
        }
    }

    public void write() throws IOException {
        Files.createDirectories(folder());
        TextFile.of(JsonObject.of("address", address)
                        .with("title", title)
                        .with("file", file.map(Path::toString).orElse(""))
                        .with("modified", version.modified())
                        .with("size", version.size())
                        .with("recovery", recovery)
                        .with("complete", isComplete)
                        .with("unfinished", isUnfinished)
                        .toJson())
                .write(path(address));
    }

    public void delete() {
        path(address).toFile().delete();
    }

    /** Notes that the server has all. Only a file keeps its note then, by which it offers to rejoin when it is opened. */
    public void finish() throws IOException {
        if (file.isPresent()) {
            new RoomNote(address, title, file, version, recovery, isComplete, false).write();
        } else {
            delete();
        }
    }

    /** The file, if nothing has changed it since it was in the room. Only then may the room's content take its place. */
    public Optional<Path> untouchedFile() {
        return file.filter(path ->
                !version.equals(FileVersion.ABSENT) && FileVersion.of(path).equals(version));
    }

    /** Whether a crash has left the editor's recovery file behind. */
    boolean hasCopy() {
        return RecoveryFile.leftBehind().contains(RecoveryFile.path(recovery));
    }
}
