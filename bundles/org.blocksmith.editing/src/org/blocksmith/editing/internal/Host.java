package org.blocksmith.editing.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.api.Notifier;
import org.blocksmith.tools.api.Toolbars;
import org.eclipse.core.runtime.IProgressMonitor;

/** What an editor needs from the window that shows it. */
public interface Host {

    Toolbars toolbars();

    Notifier notifier();

    /** How long the editor's thread may wait for a tool to prepare. */
    long patienceMillis();

    /** Runs the code on the editor's thread. May be called from any. */
    void onEditorThread(Runnable code);

    /** Runs the code after a pause. Asking again for the same code starts the pause anew. */
    void afterPause(int millis, Runnable code);

    void inBackground(String title, Consumer<IProgressMonitor> work);

    void focus();

    /** What the controls of the block's view hold, if it is on screen and has any. */
    Optional<JsonObject> saveView(String blockId);

    void showTooltip(String blockId, String text);

    /** Hands an address that was found safe to the system. */
    void launch(String address);
}
