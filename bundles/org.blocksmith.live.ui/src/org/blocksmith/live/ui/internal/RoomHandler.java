package org.blocksmith.live.ui.internal;

import java.util.Locale;
import java.util.Optional;
import org.blocksmith.assets.internal.FileNames;
import org.blocksmith.model.Labels;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;

/** Handles the commands of live editing. */
@NonNullByDefault({})
public final class RoomHandler extends AbstractHandler {
    private static final String PREFIX = "org.blocksmith.live.ui.";

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        Optional<Membership> membership = Membership.of(page.getActiveEditor());
        switch (event.getCommand().getId().substring(PREFIX.length())) {
            case "share" -> membership.ifPresentOrElse(Membership::showPeople, () -> share(page));
            case "join" -> new RoomDialog(page, new JoinErrand(page, Optional.empty()), lastAddress()).show();
            case "people" -> membership.ifPresent(Membership::showPeople);
            case "copyAddress" -> membership.ifPresent(Membership::copyAddress);
            case "leave" -> membership.ifPresent(Membership::leave);
            default ->
                throw new ExecutionException(
                        "No command of live editing: " + event.getCommand().getId());
        }
        return null;
    }

    private static String lastAddress() {
        return RecentRooms.addresses().stream().findFirst().orElse("");
    }

    /** The address that is suggested is on the server that was used last, and is named after the document. */
    private static void share(IWorkbenchPage page) {
        if (!(page.getActiveEditor() instanceof DocumentEditor part)) {
            return;
        }
        if (part.isRevision()) {
            part.session().notifier().show(Labels.of(RoomHandler.class).get("share.revision"));
            return;
        }
        String server = lastAddress().substring(0, lastAddress().lastIndexOf('/') + 1);
        String name = part.file().isPresent() ? FileNames.base(part.getPartName()) : part.getPartName();
        RoomDialog dialog = new RoomDialog(
                page,
                new ShareErrand(part),
                server.isEmpty() ? "" : server + name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "-"));
        dialog.show();
        dialog.closeWith(part.editor());
    }
}
