package org.blocksmith.editing.internal;

import java.util.function.Consumer;
import org.blocksmith.tools.api.Notifier;
import org.blocksmith.tools.api.Toolbars;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Stands in for the window of an editor that has none. Background work runs at once, and messages go to the log. */
public class NoWindow implements EditorWindow, Toolbars, Notifier {
    private static final ILog LOG = ILog.of(NoWindow.class);

    @Override
    public Toolbars toolbars() {
        return this;
    }

    @Override
    public Notifier notifier() {
        return this;
    }

    @Override
    public void inBackground(String title, Consumer<IProgressMonitor> work) {
        work.accept(new NullProgressMonitor());
    }

    @Override
    public void open() {}

    @Override
    public void close() {}

    @Override
    public void toggleToolbox() {}

    @Override
    public void toggleBlockMenu() {}

    @Override
    public void openInlineToolbar() {}

    @Override
    public void show(String message) {
        LOG.info(message);
    }

    @Override
    public void error(String message) {
        LOG.warn(message);
    }

    @Override
    public void confirm(String message, String button, Runnable action) {
        show(message);
    }

    @Override
    public void prompt(String message, String initial, Consumer<String> answer) {
        show(message);
    }
}
