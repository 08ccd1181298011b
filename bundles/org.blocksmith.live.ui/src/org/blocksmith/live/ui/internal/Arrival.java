package org.blocksmith.live.ui.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.blocksmith.live.internal.binding.RoomDocument;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.live.internal.room.RoomAddress;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * A room that has been opened in the background, and waits for its editor.
 *
 * @param token the one that was typed, or else the kept one
 * @param isKept whether its state is kept on disk. That is so for only one editor at a time.
 */
record Arrival(RoomRequest request, Room room, RoomDocument document, Optional<String> token, boolean isKept) {
    /** Gets the document of a room that is open, but not yet connected. */
    @FunctionalInterface
    interface Source {
        RoomDocument read(Room room, Optional<String> token) throws IOException;
    }

    /** If this fails or is cancelled, the room is closed again, and a state that it has only just begun is deleted. */
    static Arrival open(RoomRequest request, boolean isKept, Source source, IProgressMonitor monitor)
            throws IOException {
        RoomStates.awaitClosing(monitor);
        RoomAddress address = request.address();
        Optional<Path> folder = Optional.of(RoomStates.kept().folderOf(address)).filter(any -> isKept);
        boolean isNew = folder.filter(Files::notExists).isPresent();
        Room room = Room.open(address, folder, monitor);
        try {
            Optional<String> token = request.token().or(() -> Tokens.ofUser().find(address, room::report));
            return new Arrival(request, room, source.read(room, token), token, isKept);
        } catch (IOException | RuntimeException e) {
            room.close();
            if (isNew) {
                RoomStates.forget(address);
            }
            throw e;
        }
    }

    /** Closes the room, for which there is no editor after all. */
    void abandon() {
        RoomStates.closeLater(() -> RoomStates.close(room));
    }
}
