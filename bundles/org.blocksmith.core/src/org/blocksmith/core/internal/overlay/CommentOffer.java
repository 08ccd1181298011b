package org.blocksmith.core.internal.overlay;

import org.blocksmith.model.Selection;

/** How the inline toolbar and the block menu start a comment. */
public interface CommentOffer {
    /** The keys that start a comment, in the spelling of a tool's shortcut. */
    String SHORTCUT = "CMD+ALT+M";

    /** Whether the user can write comments in this document. */
    boolean canWrite();

    /** Opens the card for a new comment on this text or block, once the present event is over. */
    void startLater(Selection subject);
}
