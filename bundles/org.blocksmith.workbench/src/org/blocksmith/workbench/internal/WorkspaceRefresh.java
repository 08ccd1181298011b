package org.blocksmith.workbench.internal;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IEditorInput;

/**
 * Tells Eclipse's workspace that a file was saved. This is a class of its own because a plain RCP application has no
 * workspace bundle to load it with.
 */
final class WorkspaceRefresh {

    private WorkspaceRefresh() {}

    static void refresh(IEditorInput input) {
        IResource resource = Adapters.adapt(input, IResource.class);
        if (resource != null) {
            Job.createSystem("Refresh " + input.getName(), (ICoreRunnable)
                            monitor -> resource.getParent().refreshLocal(IResource.DEPTH_ONE, monitor))
                    .schedule();
        }
    }
}
