package org.blocksmith.editing.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.api.Notifier;
import org.blocksmith.tools.api.Toolbars;
import org.blocksmith.tools.internal.shared.LinkTargets;
import org.eclipse.core.runtime.IProgressMonitor;

/** What an editor asks of the window that shows it. Without a window, each of these does nothing. */
public interface EditorWindow {
    Toolbars toolbars();

    Notifier notifier();

    /** Runs the work on another thread, and shows its progress if it takes long. */
    void inBackground(String title, Consumer<IProgressMonitor> work);

    /** Scrolls the selection to the top of the page, as a browser does with the target of a link. */
    default void bringToTop() {}

    /** The targets of links in a recent version of the document, if a table of contents has had them read. */
    default Optional<LinkTargets> recentTargets() {
        return Optional.empty();
    }

    /** Takes the keyboard. */
    default void focus() {}

    /** What the controls of the block's view hold, if it is on screen and has any. */
    default Optional<JsonObject> saveView(String blockId) {
        return Optional.empty();
    }

    default void showTooltip(String blockId, String text) {}

    default void copyText(String text) {}

    /** Hands an address that was found safe to the system. */
    default void launch(String address) {}
}
