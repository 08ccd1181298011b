package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;

/** At start-up, offers to rejoin the rooms that were left by a crash, or before the server had all changes. */
final class RejoinOffer {
    private static final Labels LABELS = Labels.of(RejoinOffer.class);

    private RejoinOffer() {}

    static void offer(IWorkbenchPage page, List<RoomNote> notes) {
        Map<String, Consumer<RoomNote>> answers = new LinkedHashMap<>();
        answers.put(LABELS.get("room.rejoin"), note -> RoomAccess.of(page).ifPresent(rooms -> rooms.rejoin(note)));
        if (notes.stream().anyMatch(RoomNote::hasCopy)) {
            answers.put(LABELS.get("room.openCopy"), note -> openCopy(page, note));
        }
        answers.put(LABELS.get("recovery.later"), note -> {});
        answers.put(LABELS.get("recovery.discard"), note -> {
            RoomAccess.of(page).ifPresent(rooms -> rooms.discard(note));
            RecoveryFile.delete(note.recovery());
            note.delete();
        });
        String rooms = notes.stream()
                .map(note -> note.title() + " \u2013 " + note.address())
                .collect(Collectors.joining("\n"));
        int choice = new MessageDialog(
                        page.getWorkbenchWindow().getShell(),
                        LABELS.get("room.offer"),
                        null,
                        LABELS.get("room.question", rooms.replace("&", "&&")),
                        MessageDialog.QUESTION,
                        0,
                        answers.keySet().toArray(String[]::new))
                .open();
        if (choice >= 0) {
            notes.forEach(List.copyOf(answers.values()).get(choice));
        }
    }

    /** The room's state stays, with the changes that the server lacks, and so does the offer. */
    private static void openCopy(IWorkbenchPage page, RoomNote note) {
        try {
            if (note.hasCopy()) {
                RecoveryOffer.recoverCopy(page, note, "room.copy");
            }
        } catch (IOException e) {
            MessageDialog.openError(
                    page.getWorkbenchWindow().getShell(),
                    LABELS.get("recovery"),
                    InputException.describe(note.title(), e));
        }
    }
}
