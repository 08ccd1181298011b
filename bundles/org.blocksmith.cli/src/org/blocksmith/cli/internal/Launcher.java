package org.blocksmith.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The application that the launch scripts start. */
@NonNullByDefault({})
public final class Launcher implements IApplication {

    @Override
    public Object start(IApplicationContext context) {
        // System.out hides a failed write, such as to a full disk.
        return Main.run(System.in, new FileOutputStream(FileDescriptor.out), System.err, (String[])
                context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
    }

    /** On a signal the process ends as after a crash, so that unsaved work is offered back. */
    @Override
    public void stop() {}
}
