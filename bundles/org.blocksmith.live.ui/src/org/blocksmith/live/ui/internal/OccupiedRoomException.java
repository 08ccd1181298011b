package org.blocksmith.live.ui.internal;

import java.io.IOException;
import org.blocksmith.live.internal.room.RoomAddress;
import org.blocksmith.model.Labels;

/** The room in which a document was to be shared has one already. */
final class OccupiedRoomException extends IOException {
    OccupiedRoomException(RoomAddress address) {
        super(Labels.of(OccupiedRoomException.class).get("share.occupied", address.name()));
    }
}
