package org.blocksmith.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blocksmith.app.internal.provisioning.ConfigurationFolder;
import org.blocksmith.cli.internal.direct.DirectFolder;
import org.blocksmith.cli.internal.direct.DirectPreparation;
import org.blocksmith.tools.internal.shared.Log;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The application that the launch scripts start. */
@NonNullByDefault({})
public final class Launcher implements IApplication {
    private static final Pattern ESCAPE = Pattern.compile("\\x01(\\p{XDigit}{4})");

    @Override
    public Object start(IApplicationContext context) throws InterruptedException {
        String[] arguments = Stream.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
                .map(Launcher::unescape)
                .toArray(String[]::new);
        Optional<Thread> preparation = Optional.ofNullable(System.getProperty(DirectFolder.PROPERTY))
                .filter(any -> !ConfigurationFolder.wasIgnored())
                .map(Launcher::prepare);
        // System.out hides a failed write, such as to a full disk.
        int code = Main.run(System.in, new FileOutputStream(FileDescriptor.out), System.err, arguments);
        if (preparation.isPresent()) {
            preparation.get().join();
        }
        String bundle = System.getenv("BLOCKSMITH_BUNDLE");
        if (code == EXIT_RESTART && bundle != null) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> reopen(bundle)));
        }
        return code;
    }

    /** While the command runs, gets the folder ready from which later ones start. If that fails, they only stay slow. */
    private static Thread prepare(String folder) {
        Thread thread = new Thread(
                () -> {
                    try {
                        new DirectPreparation(
                                        new DirectFolder(Path.of(folder)),
                                        Main.installedServices().tools(),
                                        Rehearsal.class)
                                .run();
                    } catch (IOException | InterruptedException | RuntimeException e) {
                        Log.warn(Launcher.class, "Could not prepare " + folder, e);
                    }
                },
                "Prepare the direct start");
        thread.start();
        return thread;
    }

    /**
     * Java on Windows reads its arguments in the system's code page. The launcher there writes each character that this lacks
     * as U+0001 and four hexadecimal digits.
     */
    private static String unescape(String argument) {
        return ESCAPE.matcher(argument)
                .replaceAll(
                        found -> Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(found.group(1), 16))));
    }

    /** When the Finder has started the application bundle, no script is left to start it again. */
    private static void reopen(String bundle) {
        try {
            new ProcessBuilder("open", "-n", bundle).inheritIO().start();
        } catch (IOException e) {
            System.err.println("blocksmith: " + e.getMessage());
        }
    }

    /** On a signal the process ends as after a crash, so that unsaved work is offered back. */
    @Override
    public void stop() {}
}
