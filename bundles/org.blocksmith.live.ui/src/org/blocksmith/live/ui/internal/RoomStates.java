package org.blocksmith.live.ui.internal;

import java.io.IOException;
import java.time.Duration;
import org.blocksmith.live.internal.room.KeptRooms;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.live.internal.room.RoomAddress;
import org.blocksmith.live.internal.room.RoomStatus;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** The states of rooms under the workspace's state location, and the work of closing a room. */
public final class RoomStates {
    /** The family of the jobs that close a room or delete its state. A room's folder is free only after them. */
    public static final Object CLOSING = new Object();

    private static final Duration FAREWELL = Duration.ofSeconds(3);

    private RoomStates() {}

    public static KeptRooms kept() {
        return new KeptRooms(Platform.getStateLocation(FrameworkUtil.getBundle(RoomStates.class))
                .toPath()
                .resolve("rooms"));
    }

    /** Runs the work in a job. While the workbench is ending it runs at once, since no job would be waited for. */
    static void closeLater(Runnable work) {
        if (PlatformUI.getWorkbench().isClosing()) {
            work.run();
            return;
        }
        Job job = new Job("Leave the room") {
            @Override
            protected IStatus run(@Nullable IProgressMonitor monitor) {
                work.run();
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(@Nullable Object family) {
                return family == CLOSING;
            }
        };
        job.setSystem(true);
        job.schedule();
    }

    static void awaitClosing(IProgressMonitor monitor) {
        try {
            // The platform's words for this wait would tell the user nothing.
            Job.getJobManager()
                    .join(
                            CLOSING,
                            SubMonitor.convert(monitor)
                                    .split(
                                            0,
                                            SubMonitor.SUPPRESS_SUBTASK
                                                    | SubMonitor.SUPPRESS_BEGINTASK
                                                    | SubMonitor.SUPPRESS_SETTASKNAME));
        } catch (InterruptedException e) {
            throw new OperationCanceledException();
        }
    }

    /** Gives the server a moment to confirm the last changes, and closes the room. Returns whether the server has them all. */
    static boolean close(Room room) {
        long end = System.nanoTime() + FAREWELL.toNanos();
        boolean flushed = room.status().state() == RoomStatus.State.CONNECTED;
        try {
            if (flushed) {
                room.flush(new NullProgressMonitor() {
                    @Override
                    public boolean isCanceled() {
                        return System.nanoTime() - end > 0;
                    }
                });
            }
        } catch (IOException | OperationCanceledException unconfirmed) {
            flushed = false;
        }
        room.close();
        try {
            return flushed
                    || kept().list().stream()
                            .anyMatch(
                                    state -> state.address().equals(room.address()) && !state.hasUnconfirmedChanges());
        } catch (IOException unknown) {
            return false;
        }
    }

    static void forget(RoomAddress address) {
        try {
            kept().forget(address);
        } catch (IOException e) {
            ILog.of(RoomStates.class).warn("Cannot delete the state of " + address, e);
        }
    }
}
