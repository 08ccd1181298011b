package org.blocksmith.format.pdf.internal.picture;

import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Catches what the SVG library logs on this thread, until it is closed. SWT uses the same library for icons, so what other
 * threads log goes its usual way.
 */
@NonNullByDefault({})
final class DrawingLog implements AutoCloseable {
    private static final ThreadLocal<DrawingLog> OPEN = new ThreadLocal<>();
    private static final Logger LIBRARY = Logger.getLogger("com.github.weisj.jsvg");

    static {
        LIBRARY.setUseParentHandlers(false);
        LIBRARY.addHandler(new Handler() {
            @Override
            public void publish(LogRecord entry) {
                DrawingLog log = OPEN.get();
                if (log == null) {
                    LIBRARY.getParent().log(entry);
                } else {
                    log.warned |= entry.getLevel().intValue() >= Level.WARNING.intValue();
                }
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        });
    }

    private boolean warned;

    DrawingLog() {
        OPEN.set(this);
    }

    boolean hasWarnings() {
        return warned;
    }

    @Override
    public void close() {
        OPEN.remove();
    }
}
