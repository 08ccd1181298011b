package org.blocksmith.live.ui.internal;

import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.core.internal.overlay.Notices;
import org.blocksmith.editing.internal.BackgroundWork;
import org.blocksmith.live.internal.binding.RoomDocument;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.workbench.internal.DocumentEditor;

/** Puts an editor's document into an empty room. The user may go on typing meanwhile. */
record ShareErrand(DocumentEditor part) implements Errand {
    @Override
    public String key() {
        return "share";
    }

    @Override
    public BackgroundWork.Task<Outcome> prepare(RoomRequest request) {
        BlockTree tree = part.engine().tree();
        ConfiguredTools tools = part.engine().tools();
        DocumentFolder folder = part.session().folder();
        boolean isOpen = Membership.in(request.address()).findAny().isPresent();
        return monitor -> {
            if (isOpen) {
                throw new OccupiedRoomException(request.address());
            }
            Arrival arrival = Arrival.open(
                    request,
                    true,
                    (room, token) -> {
                        // A state that is kept here would go to the server as soon as there is a connection.
                        requireEmpty(room);
                        room.connect(token, monitor);
                        requireEmpty(room);
                        return RoomDocument.create(room, tree, tools, folder, monitor);
                    },
                    monitor);
            // Once the document is in the room, it is too late to cancel.
            Runnable enter = () -> enter(arrival);
            return new Outcome(enter, enter);
        };
    }

    private static void requireEmpty(Room room) throws OccupiedRoomException {
        if (!RoomDocument.isEmpty(room)) {
            throw new OccupiedRoomException(room.address());
        }
    }

    private void enter(Arrival arrival) {
        if (part.editor().isDisposed() || part.engine().isShared()) {
            arrival.abandon();
        } else {
            Membership membership = Membership.begin(part, arrival, false);
            Labels labels = Labels.of(ShareErrand.class);
            membership
                    .notices()
                    .hint(
                            labels.get("share.done", arrival.room().address()),
                            new Notices.Choice("copy", labels.get("command.copyAddress"), membership::copyAddress));
        }
    }
}
