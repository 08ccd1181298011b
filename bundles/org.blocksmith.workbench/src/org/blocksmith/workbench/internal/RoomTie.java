package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.core.internal.overlay.Notices;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.eclipse.ui.IWorkbenchPage;

/** Keeps the {@link RoomNote} of an editor up to date while that is in a room, and offers a file that was in one to rejoin. */
public final class RoomTie {
    private static final Labels LABELS = Labels.of(RoomTie.class);
    private static final String NO_RECOVERY = "none";

    private final DocumentEditor part;
    private final String recovery;
    private Optional<String> address = Optional.empty();
    private Optional<RoomNote> written = Optional.empty();
    private boolean trusted;
    private boolean left;
    private Runnable withdrawOffer = () -> {};

    RoomTie(DocumentEditor part, String recovery) {
        this.part = part;
        this.recovery = recovery;
        part.engine().changes().listen(change -> {
            if (change.cause() == StateChange.Cause.SAVED) {
                update();
            }
        });
        part.comments().listen(this::update);
        part.addPropertyListener((source, property) -> update());
    }

    private Stream<RoomNote> notesOfFile() {
        return part.file().stream()
                .flatMap(file ->
                        RoomNote.all().stream().filter(note -> note.file().equals(Optional.of(file))));
    }

    /** Only offers. Nothing connects until the user asks for it. */
    void offerToRejoin() {
        IWorkbenchPage page = part.getSite().getPage();
        notesOfFile().filter(any -> RoomAccess.isInstalled(page)).findFirst().ifPresent(note -> {
            List<Notices.Choice> choices = new ArrayList<>();
            choices.add(new Notices.Choice(
                    "rejoin",
                    LABELS.get("room.rejoin"),
                    () -> RoomAccess.of(page).ifPresent(rooms -> rooms.rejoin(note))));
            if (!note.isUnfinished()) {
                choices.add(new Notices.Choice("forget", LABELS.get("room.forget"), note::delete));
            }
            withdrawOffer = part.page().notices().choose(LABELS.get("room.wasShared", note.address()), choices);
        });
    }

    /** Whether the editor shows just what the note's file held in the room, so that it loses nothing by taking the room's content. */
    public boolean canResume(RoomNote note) {
        return !part.isDirty()
                && !part.engine().isShared()
                && note.untouchedFile().isPresent()
                && note.file().equals(part.file())
                && part.storage().origin().version().equals(note.version());
    }

    public void withdrawOffer() {
        withdrawOffer.run();
    }

    /**
     * Begins the note of a room whose state is kept on disk.
     *
     * @param restored whether the editor has got that state from an earlier stay, whose recovery file is then of no more use
     */
    public void enter(String room, boolean restored) {
        withdrawOffer();
        RoomNote.of(room).filter(RoomNote::hasCopy).ifPresent(earlier -> settle(earlier, restored));
        notesOfFile().filter(note -> !note.isUnfinished()).forEach(RoomNote::delete);
        address = Optional.of(room);
        trusted = true;
        left = false;
        update();
    }

    private void settle(RoomNote earlier, boolean restored) {
        try {
            if (restored && earlier.isComplete()) {
                // A picture that was too large for the room is only in the folder of the recovery file.
                Path drafts = RecoveryFile.folder().resolve(earlier.recovery());
                if (Files.isDirectory(drafts)) {
                    DocumentFolder.of(List.of(drafts))
                            .copyTo(
                                    part.session().folder().folders().get(0),
                                    part.engine().stored().blocks(),
                                    part.engine().tools());
                }
                RecoveryFile.delete(earlier.recovery());
            } else {
                RecoveryOffer.recoverCopy(part.getSite().getPage(), earlier, "room.copy.incomplete");
            }
        } catch (IOException e) {
            part.session().notifier().error(InputException.describe(earlier.title(), e));
        }
    }

    /** Notes that some edits may not have reached the room's state. Neither the file nor the recovery file then gives way to it. */
    public void distrust() {
        trusted = false;
        update();
    }

    /**
     * Stops keeping the note, and returns it. It stays unfinished until the caller knows better. The recovery file is no
     * longer the room's, since it may now get edits that the room never sees.
     */
    public Optional<RoomNote> leave() {
        left = true;
        update();
        Optional<RoomNote> last = written;
        address = Optional.empty();
        written = Optional.empty();
        return last;
    }

    private void update() {
        Optional<RoomNote> now = address.map(room -> new RoomNote(
                room,
                part.getPartName(),
                part.file(),
                trusted ? part.storage().origin().version() : FileVersion.ABSENT,
                left ? NO_RECOVERY : recovery,
                trusted && !part.comments().hasDrafts(),
                true));
        if (now.isPresent() && !now.equals(written)) {
            written = now;
            try {
                now.get().write();
            } catch (IOException e) {
                part.session()
                        .notifier()
                        .error(LABELS.get(
                                "recovery.failed",
                                InputException.describe(RoomNote.folder().toString(), e)));
            }
        }
    }
}
