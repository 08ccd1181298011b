package org.blocksmith.tools.internal.shared;

import java.lang.System.Logger.Level;
import org.blocksmith.model.internal.PlainBundle;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.Nullable;

/** The log of the bundles that also run on a plain class path. In OSGi it is Eclipse's log, and elsewhere {@link System.Logger}. */
public final class Log {
    private Log() {}

    public static void error(Class<?> source, String message) {
        write(source, Level.ERROR, message, null);
    }

    public static void error(Class<?> source, String message, Throwable cause) {
        write(source, Level.ERROR, message, cause);
    }

    public static void warn(Class<?> source, String message) {
        write(source, Level.WARNING, message, null);
    }

    public static void warn(Class<?> source, String message, Throwable cause) {
        write(source, Level.WARNING, message, cause);
    }

    private static void write(Class<?> source, Level level, String message, @Nullable Throwable cause) {
        if (PlainBundle.isPlain(source)) {
            System.getLogger(source.getName()).log(level, message, cause);
        } else {
            ILog.of(source)
                    .log(new Status(level == Level.ERROR ? IStatus.ERROR : IStatus.WARNING, source, message, cause));
        }
    }
}
