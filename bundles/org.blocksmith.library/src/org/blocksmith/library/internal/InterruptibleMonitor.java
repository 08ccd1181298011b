package org.blocksmith.library.internal;

import org.eclipse.core.runtime.NullProgressMonitor;

/** A monitor that counts as cancelled once the thread that made it is interrupted, which is how a server ends a task. */
public final class InterruptibleMonitor extends NullProgressMonitor {
    private final Thread caller = Thread.currentThread();

    @Override
    public boolean isCanceled() {
        return caller.isInterrupted();
    }
}
