package org.blocksmith.live.ui.internal;

import org.blocksmith.editing.internal.BackgroundWork;

/** What the dialog does with the user's entries. Its methods are called on the UI thread. */
interface Errand {
    /** The beginning of the keys of the dialog's title, introduction and button. */
    String key();

    /** Takes what it needs from the window, and returns the work for the background. */
    BackgroundWork.Task<Outcome> prepare(RoomRequest request);

    /**
     * How the work ends on the UI thread.
     *
     * @param finish runs when the dialog has closed
     * @param abandon runs instead if the user has cancelled in the last moment
     */
    record Outcome(Runnable finish, Runnable abandon) {}
}
