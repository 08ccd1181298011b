package org.blocksmith.live.ui.internal;

import java.util.Locale;
import org.blocksmith.core.internal.viewport.PeerCaret;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.live.internal.binding.Peer;
import org.blocksmith.tools.Ink;

/** Somebody else in the room, with a name that may be shown. */
record Person(long id, String name, Ink ink) {
    static Person of(Peer peer) {
        return new Person(peer.id(), PeerCaret.legible(peer.name()), PeerCaret.inkOf(peer.color()));
    }

    String initial() {
        return name.substring(0, TextUnit.CHARACTER.step(name, 0, 1)).toUpperCase(Locale.getDefault());
    }
}
