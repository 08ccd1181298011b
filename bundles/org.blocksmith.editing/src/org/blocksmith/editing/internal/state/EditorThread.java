package org.blocksmith.editing.internal.state;

/** The thread that an editor belongs to. */
public interface EditorThread {
    /**
     * Runs a change of the editor on the calling thread, while no other thread can change it.
     *
     * @throws IllegalStateException if the calling thread may not change the editor
     */
    void runExclusively(Runnable change);

    /** Has the code run on the editor's thread, now or later. Any thread may call this. */
    void post(Runnable code);

    /** Runs the code after a pause. Asking again for the same code starts the pause anew. */
    void afterPause(int millis, Runnable code);

    /** How long the thread may wait for a tool to prepare. */
    long patienceMillis();
}
