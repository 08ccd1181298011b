package org.blocksmith.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.blocksmith.cli.internal.direct.DirectFolder;
import org.blocksmith.cli.internal.direct.Snapshot;
import org.blocksmith.library.internal.Services;

/**
 * The program that the launch script starts for a command that works on documents. It runs on a plain class path, without Equinox, from
 * what an earlier run has left in a {@link DirectFolder}.
 */
public final class DirectStart {
    /** Asks the script to run the command again, in Equinox. Nothing has been read or written by then. */
    private static final int OUTDATED = 25;

    private DirectStart() {}

    public static void main(String[] arguments) {
        // System.out hides a failed write, such as to a full disk.
        System.exit(run(System.in, new FileOutputStream(FileDescriptor.out), System.err, arguments));
    }

    static int run(InputStream in, OutputStream out, OutputStream err, String... arguments) {
        Optional<Snapshot> snapshot = new DirectFolder(Path.of(System.getProperty(DirectFolder.PROPERTY))).snapshot();
        if (snapshot.isEmpty() || !snapshot.get().isCurrent()) {
            return OUTDATED;
        }
        Services services = Services.packed(snapshot.get().disabled());
        Optional<UsualConvertLine> usual = UsualConvertLine.read(List.of(arguments));
        if (usual.isPresent()) {
            Invocation invocation = new Invocation(in, out, err, () -> services);
            usual.get().config().ifPresent(invocation::configureWith);
            try {
                return invocation.guarded(
                        new ConvertBatch(invocation, usual.get().options())::run, () -> Invocation.PROBLEM);
            } catch (UsageException leftToPicocli) {
                // It says the same, and adds the command's help.
            }
        }
        return new Main(in, out, err, () -> services).execute(snapshot.get().version(), arguments);
    }
}
