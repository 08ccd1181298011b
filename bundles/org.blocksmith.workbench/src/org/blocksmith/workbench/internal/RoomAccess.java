package org.blocksmith.workbench.internal;

import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IWorkbenchPage;

/**
 * What the workbench asks of live editing. That feature may be missing, and must not load before the user wants it, so it
 * comes as an adapter of a workbench page. Use it on the UI thread.
 */
public interface RoomAccess {
    /** Joins the room again, with the state that is kept for it. */
    void rejoin(RoomNote note);

    /** Deletes the state that is kept for the room. */
    void discard(RoomNote note);

    /** Asking this loads nothing. */
    static boolean isInstalled(IWorkbenchPage page) {
        return Platform.getAdapterManager().hasAdapter(page, RoomAccess.class.getName());
    }

    static Optional<RoomAccess> of(IWorkbenchPage page) {
        return Optional.ofNullable(Platform.getAdapterManager().loadAdapter(page, RoomAccess.class.getName()))
                .map(RoomAccess.class::cast);
    }
}
