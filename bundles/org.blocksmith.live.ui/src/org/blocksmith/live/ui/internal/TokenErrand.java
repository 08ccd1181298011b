package org.blocksmith.live.ui.internal;

import org.blocksmith.editing.internal.BackgroundWork;

/** Tries another token for a room that the editor is in. The status line and the notices tell what comes of it. */
record TokenErrand(Membership membership) implements Errand {
    @Override
    public String key() {
        return "token";
    }

    @Override
    public BackgroundWork.Task<Outcome> prepare(RoomRequest request) {
        return monitor -> new Outcome(() -> membership.useToken(request), () -> {});
    }
}
