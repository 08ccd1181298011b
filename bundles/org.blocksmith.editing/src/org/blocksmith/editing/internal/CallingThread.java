package org.blocksmith.editing.internal;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.ReentrantLock;
import org.blocksmith.editing.internal.state.EditorThread;

/**
 * The thread of an editor without a window, which is whichever thread last changed it. There is no event loop, so news
 * from other threads, such as a tool that was removed, waits until the next change.
 */
public final class CallingThread implements EditorThread {
    private final ReentrantLock lock = new ReentrantLock();
    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
    private volatile Thread owner = Thread.currentThread();

    @Override
    public void runExclusively(Runnable change) {
        lock.lock();
        try {
            owner = Thread.currentThread();
            while (lock.getHoldCount() == 1 && !waiting.isEmpty()) {
                waiting.remove().run();
            }
            change.run();
        } finally {
            lock.unlock();
        }
    }

    @Override
    public void post(Runnable code) {
        if (owner == Thread.currentThread()) {
            runExclusively(code);
        } else {
            waiting.add(code);
        }
    }

    @Override
    public void afterPause(int millis, Runnable code) {
        code.run();
    }

    @Override
    public long patienceMillis() {
        return Long.MAX_VALUE;
    }
}
