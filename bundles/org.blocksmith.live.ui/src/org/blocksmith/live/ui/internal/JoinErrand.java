package org.blocksmith.live.ui.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blocksmith.core.internal.overlay.Notices;
import org.blocksmith.editing.internal.BackgroundWork;
import org.blocksmith.live.internal.binding.RoomDocument;
import org.blocksmith.live.internal.room.RoomAddress;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.blocksmith.workbench.internal.DocumentOpener;
import org.blocksmith.workbench.internal.RoomNote;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/**
 * Opens the document of a room. With a state that is kept here, that needs no server.
 *
 * @param earlier the note of the editor that the user wants to go on in
 */
record JoinErrand(IWorkbenchPage page, Optional<RoomNote> earlier) implements Errand {
    private static final Labels LABELS = Labels.of(JoinErrand.class);

    @Override
    public String key() {
        return "join";
    }

    @Override
    public BackgroundWork.Task<Outcome> prepare(RoomRequest request) {
        List<DocumentEditor> open =
                Membership.in(request.address()).map(Membership::part).toList();
        Optional<DocumentEditor> here =
                open.stream().filter(part -> part.getSite().getPage() == page).findFirst();
        if (here.isPresent()) {
            return monitor -> new Outcome(() -> page.activate(here.get()), () -> {});
        }
        boolean isKept = Membership.in(request.address()).noneMatch(Membership::isKept);
        EditorConfig config = Settings.config(toldByTheEditor -> {});
        return monitor -> {
            try (ToolSet tools = ToolSet.open(config)) {
                Arrival arrival = Arrival.open(
                        request,
                        isKept,
                        (room, token) -> {
                            if (RoomDocument.isEmpty(room)) {
                                room.connect(token, monitor);
                            }
                            return RoomDocument.load(room, tools.configured(), monitor);
                        },
                        monitor);
                Document document = arrival.document().stored();
                return new Outcome(() -> enter(arrival, document), arrival::abandon);
            }
        };
    }

    private void enter(Arrival arrival, Document document) {
        if (page.getWorkbenchWindow().getShell() == null
                || page.getWorkbenchWindow().getShell().isDisposed()) {
            arrival.abandon();
            return;
        }
        RoomAddress address = arrival.room().address();
        Optional<RoomNote> note = earlier.filter(own -> own.address().equals(address.toString()));
        Optional<DocumentEditor> resumed =
                note.flatMap(own -> own.untouchedFile().flatMap(this::open).filter(part -> {
                    part.roomTie().withdrawOffer();
                    return part.roomTie().canResume(own);
                }));
        DocumentEditor part = resumed.orElseGet(() -> DocumentOpener.create(page, address.name(), document));
        Membership membership = Membership.begin(part, arrival, arrival.room().hasKeptState());
        if (resumed.isEmpty()) {
            // No file has the document yet, and Save is offered only for an editor that is dirty.
            part.engine().markUnsaved();
        }
        note.flatMap(RoomNote::file)
                .filter(file -> resumed.isEmpty() && Files.exists(file))
                .ifPresent(file -> membership
                        .notices()
                        .ask(
                                LABELS.get("join.apart", file.getFileName()),
                                new Notices.Choice("compare", LABELS.get("join.compare"), () -> compare(part, file))));
    }

    /** A file that cannot be opened is left alone, like one that has changed. */
    private Optional<DocumentEditor> open(Path file) {
        try {
            return Optional.of(DocumentOpener.open(page, file))
                    .filter(DocumentEditor.class::isInstance)
                    .map(DocumentEditor.class::cast);
        } catch (IOException | OperationCanceledException unreadable) {
            return Optional.empty();
        }
    }

    private void compare(DocumentEditor part, Path file) {
        page.activate(part);
        Command command =
                part.getSite().getService(ICommandService.class).getCommand("org.blocksmith.workbench.compareWithFile");
        SafeRunner.run(() -> part.getSite()
                .getService(IHandlerService.class)
                .executeCommand(ParameterizedCommand.generateCommand(command, Map.of("file", file.toString())), null));
    }
}
