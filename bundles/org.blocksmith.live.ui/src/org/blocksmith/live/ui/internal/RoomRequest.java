package org.blocksmith.live.ui.internal;

import java.util.Optional;
import org.blocksmith.live.internal.room.RoomAddress;

/**
 * What the user has entered in the dialog.
 *
 * @param token the one that was typed. Without it, a token that is kept for the room is used.
 */
public record RoomRequest(RoomAddress address, String author, Optional<String> token, boolean keepsToken) {
    /** Whether a token would cross a network unencrypted. No name is looked up for the answer. */
    public static boolean exposesToken(RoomAddress address) {
        return address.uri().getScheme().equals("ws")
                && !address.uri().getHost().matches("localhost|127(\\.\\d{1,3}){3}|\\[[0:]*:0*1]");
    }

    /** It leaves the token out, so that no log can get it. */
    @Override
    public String toString() {
        return address.toString();
    }
}
