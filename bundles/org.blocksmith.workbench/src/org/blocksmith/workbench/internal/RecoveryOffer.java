package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.assets.internal.FileNames;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** At start-up, offers back the work that a crash left unsaved. */
public final class RecoveryOffer implements IStartup {
    private static final Labels LABELS = Labels.of(RecoveryOffer.class);

    @Override
    public void earlyStartup() {
        RecoveryBase.removeUnused();
        List<RecoveryFile> found = new ArrayList<>();
        List<String> unreadable = new ArrayList<>();
        for (Path path : RecoveryFile.leftBehind()) {
            try {
                found.add(RecoveryFile.read(path));
            } catch (IOException e) {
                unreadable.add(InputException.describe(path.toString(), e));
            }
        }
        List<RoomNote> rooms = RoomNote.all().stream()
                .filter(note -> note.isUnfinished() && !RecoveryFile.IN_USE.contains(note.recovery()))
                .toList();
        if (!found.isEmpty() || !unreadable.isEmpty() || !rooms.isEmpty()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> offerAll(found, unreadable, rooms));
        }
    }

    /** The work of an editor that was in a room is not offered with the rest, or the user would go on in a copy that nobody else sees. */
    private static void offerAll(List<RecoveryFile> found, List<String> unreadable, List<RoomNote> rooms) {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        if (rooms.isEmpty() || !RoomAccess.isInstalled(page)) {
            offer(found, unreadable);
        } else {
            Set<String> shared = rooms.stream().map(RoomNote::recovery).collect(Collectors.toSet());
            offer(found.stream().filter(kept -> !shared.contains(kept.id())).toList(), unreadable);
            RejoinOffer.offer(page, rooms);
        }
    }

    /** Recovers the work of an editor that was in a room as a new document, with a message that says what it is. */
    static void recoverCopy(IWorkbenchPage page, RoomNote note, String message) throws IOException {
        RecoveryFile kept = RecoveryFile.read(RecoveryFile.path(note.recovery()));
        String title =
                LABELS.get("room.copy.title", kept.file().isPresent() ? FileNames.base(kept.title()) : kept.title());
        DocumentEditor copy =
                recover(page, new RecoveryFile(kept.id(), title, Optional.empty(), kept.folders(), kept.work()));
        if (!note.hasCopy()) {
            copy.page().notices().choose(LABELS.get(message, note.address()), List.of());
        }
    }

    private static void offer(List<RecoveryFile> found, List<String> unreadable) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        if (!unreadable.isEmpty()) {
            MessageDialog.openError(window.getShell(), LABELS.get("recovery"), String.join("\n", unreadable));
        }
        String titles = found.stream()
                .map(kept -> kept.file().map(Path::toString).orElse(kept.title()))
                .collect(Collectors.joining("\n"));
        int choice = found.isEmpty()
                ? -1
                : new MessageDialog(
                                window.getShell(),
                                LABELS.get("recovery"),
                                null,
                                LABELS.get("recovery.question", titles),
                                MessageDialog.QUESTION,
                                0,
                                LABELS.get("recovery.recover"),
                                LABELS.get("recovery.later"),
                                LABELS.get("recovery.discard"))
                        .open();
        for (RecoveryFile kept : found) {
            if (choice == 0) {
                recover(window.getActivePage(), kept);
            } else if (choice == 2) {
                RecoveryFile.delete(kept.id());
            }
        }
    }

    private static DocumentEditor recover(IWorkbenchPage page, RecoveryFile kept) {
        PreloadedInput input =
                kept.file().<PreloadedInput>map(FileInput::new).orElseGet(() -> new DraftInput(kept.title()));
        IEditorPart open = page.findEditor(kept.file().map(FileInput::of).orElse(input));
        if (open != null && open.isDirty()) {
            input = new DraftInput(kept.title());
        } else if (open != null) {
            page.closeEditor(open, false);
        }
        DocumentEditor editor = DocumentOpener.show(page, input, kept.work());
        editor.storage().recovered();
        Engine engine = editor.engine();
        List<Path> own = editor.session().folder().folders();
        try {
            DocumentFolder.of(kept.folders())
                    .copyTo(own.get(0), kept.work().document().blocks(), engine.tools());
            engine.markUnsaved();
            // The old copy goes only once the new editor has one of its own.
            editor.keepNow();
            RecoveryFile.delete(kept.id());
        } catch (IOException e) {
            engine.markUnsaved();
            editor.session().notifier().error(InputException.describe(kept.title(), e));
        }
        return editor;
    }
}
