package org.blocksmith.workbench.internal;

import java.util.List;
import org.blocksmith.editing.Editor;
import org.blocksmith.model.Document;
import org.blocksmith.tools.EditorConfig;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;

/** Starts the services that every editor needs on another core, while the platform builds the window in which the first one will open. */
public final class EditorPreload {
    private EditorPreload() {}

    public static void start() {
        ICoreRunnable load = monitor ->
                Editor.create(Document.of(List.of()), EditorConfig.DEFAULT).close();
        Job.createSystem("Load the editor", load).schedule();
    }
}
