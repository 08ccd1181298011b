package org.blocksmith.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** The application that the launch scripts start. */
@NonNullByDefault({})
public final class Launcher implements IApplication {
    private static final Pattern ESCAPE = Pattern.compile("\\x01(\\p{XDigit}{4})");

    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = Stream.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
                .map(Launcher::unescape)
                .toArray(String[]::new);
        // System.out hides a failed write, such as to a full disk.
        int code = Main.run(System.in, new FileOutputStream(FileDescriptor.out), System.err, arguments);
        String bundle = System.getenv("BLOCKSMITH_BUNDLE");
        if (code == EXIT_RESTART && bundle != null) {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> reopen(bundle)));
        }
        return code;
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
