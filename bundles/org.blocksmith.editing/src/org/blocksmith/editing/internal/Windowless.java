package org.blocksmith.editing.internal;

import java.util.Optional;
import java.util.function.Consumer;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.api.Notifier;
import org.blocksmith.tools.api.Toolbars;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;

/** The host of an editor without a window. Everything happens at once, and messages go to the log. */
public final class Windowless implements Host, Toolbars, Notifier {
    private static final ILog LOG = ILog.of(Windowless.class);

    @Override
    public Toolbars toolbars() {
        return this;
    }

    @Override
    public Notifier notifier() {
        return this;
    }

    @Override
    public long patienceMillis() {
        return Long.MAX_VALUE;
    }

    @Override
    public void onEditorThread(Runnable code) {
        code.run();
    }

    @Override
    public void afterPause(int millis, Runnable code) {
        code.run();
    }

    @Override
    public void inBackground(String title, Consumer<IProgressMonitor> work) {
        work.accept(new NullProgressMonitor());
    }

    @Override
    public void focus() {}

    @Override
    public Optional<JsonObject> saveView(String blockId) {
        return Optional.empty();
    }

    @Override
    public void showTooltip(String blockId, String text) {}

    @Override
    public void launch(String address) {}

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
