package org.blocksmith.core.internal.page;

import java.util.Optional;
import java.util.function.Consumer;
import org.blocksmith.core.internal.input.SystemClipboard;
import org.blocksmith.core.internal.overlay.Overlays;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.LiveContents;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.EditorWindow;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.api.Notifier;
import org.blocksmith.tools.api.Toolbars;
import org.blocksmith.tools.internal.shared.LinkTargets;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Control;

/** Does for an editor's API what takes a window. */
record PageWindow(Control page, Viewport viewport, Overlays overlays, LiveContents contents) implements EditorWindow {
    @Override
    public Toolbars toolbars() {
        return overlays;
    }

    @Override
    public Notifier notifier() {
        return overlays.notices();
    }

    @Override
    public void inBackground(String title, Consumer<IProgressMonitor> work) {
        Job job = Job.create(title, (ICoreRunnable) work::accept);
        overlays.notices().showProgress(job);
        job.schedule();
    }

    @Override
    public void bringToTop() {
        viewport.bringToTop();
    }

    @Override
    public Optional<LinkTargets> recentTargets() {
        return contents.recent();
    }

    @Override
    public void focus() {
        page.setFocus();
    }

    @Override
    public Optional<JsonObject> saveView(String blockId) {
        return viewport.frameOf(blockId).flatMap(BlockFrame::save);
    }

    @Override
    public void showTooltip(String blockId, String text) {
        viewport.frameOf(blockId).ifPresent(frame -> overlays.showTooltip(frame, text));
    }

    @Override
    public void copyText(String text) {
        SystemClipboard.write(page.getDisplay(), text);
    }

    @Override
    public void launch(String address) {
        if (!Program.launch(address)) {
            notifier().error(Labels.of(PageWindow.class).get("link.failed", address));
        }
    }
}
