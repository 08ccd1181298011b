package org.blocksmith.core.internal.page;

import java.util.Optional;
import java.util.function.Consumer;
import org.blocksmith.editing.internal.Host;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.api.Notifier;
import org.blocksmith.tools.api.Toolbars;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Display;

/** What the page does for its editor. */
final class PageHost implements Host {
    private static final long PATIENCE_MILLIS = 300;

    private final Page page;
    private final Display display;

    PageHost(Page page) {
        this.page = page;
        display = page.getDisplay();
    }

    @Override
    public Toolbars toolbars() {
        return page.overlays();
    }

    @Override
    public Notifier notifier() {
        return page.overlays().notices();
    }

    @Override
    public long patienceMillis() {
        return PATIENCE_MILLIS;
    }

    @Override
    public void onEditorThread(Runnable code) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!page.isDisposed()) {
                    code.run();
                }
            });
        }
    }

    @Override
    public void afterPause(int millis, Runnable code) {
        display.timerExec(millis, code);
    }

    @Override
    public void inBackground(String title, Consumer<IProgressMonitor> work) {
        Job job = Job.create(title, (ICoreRunnable) work::accept);
        page.overlays().notices().showProgress(job);
        job.schedule();
    }

    @Override
    public void focus() {
        page.setFocus();
    }

    @Override
    public Optional<JsonObject> saveView(String blockId) {
        return page.viewport().frameOf(blockId).flatMap(BlockFrame::save);
    }

    @Override
    public void showTooltip(String blockId, String text) {
        page.viewport().frameOf(blockId).ifPresent(frame -> page.overlays().showTooltip(frame, text));
    }

    @Override
    public void launch(String address) {
        if (!Program.launch(address)) {
            notifier().error(Labels.of(PageHost.class).get("link.failed", address));
        }
    }
}
