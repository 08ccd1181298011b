package org.blocksmith.cli.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.blocksmith.formats.Format;
import org.blocksmith.formats.Formats;
import org.blocksmith.formats.Transfer;
import org.blocksmith.library.internal.Services;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.TextFile;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.InstalledTools;
import org.blocksmith.tools.internal.shared.Log;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;

/** What every command works with: the standard streams, the services and the configuration. It needs neither Equinox nor picocli. */
class Invocation {
    static final Labels LABELS = Labels.of(Invocation.class);

    /** The exit code if some input had a problem. The other inputs are still done. */
    static final int PROBLEM = 1;

    /** The exit code of diff and merge if they cannot do their work. For these, 1 is an answer. */
    static final int TROUBLE = 2;

    private final InputStream in;
    private final PrintStream out;
    private final PrintWriter err;
    private final Supplier<Services> lookup;
    private @Nullable Services services;
    private Optional<Path> configFile = Optional.empty();

    /** All text is written as UTF-8. The services are asked for when a command first needs them. */
    Invocation(InputStream in, OutputStream out, OutputStream err, Supplier<Services> lookup) {
        this.in = in;
        this.out = new PrintStream(new BufferedOutputStream(out), false, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
        this.lookup = lookup;
    }

    /**
     * Runs a command, and gives what it throws to the user as one line.
     *
     * @param trouble the exit code if the command throws, or if standard output cannot be written
     */
    final int guarded(Callable<Integer> command, Supplier<Integer> trouble) {
        int code;
        try {
            code = command.call();
        } catch (OutOfMemoryError e) {
            report(new IOException(LABELS.get("memory")));
            code = trouble.get();
        } catch (Exception e) {
            report(e);
            code = trouble.get();
        }
        if (out.checkError()) {
            report(new IOException(LABELS.get("output.failed")));
            code = trouble.get();
        }
        return code;
    }

    final void report(Exception failure) {
        if (!(failure instanceof IOException)) {
            Log.error(Invocation.class, "The command failed", failure);
        }
        warn(failure instanceof IOException io ? InputException.cause(io) : failure.toString());
    }

    /** Writes a line to standard error. */
    final void warn(String message) {
        err.println("blocksmith: " + message);
    }

    final PrintStream out() {
        return out;
    }

    final PrintWriter err() {
        return err;
    }

    private synchronized Services services() {
        Services known = services;
        if (known == null) {
            known = lookup.get();
            services = known;
        }
        return known;
    }

    final InstalledTools installedTools() {
        return services().tools();
    }

    final Sanitizer sanitizer() {
        return services().sanitizer();
    }

    final Formats formats() {
        return services().formats();
    }

    /**
     * The format that an option names.
     *
     * @throws UsageException that lists the formats which it could name
     */
    final Format format(String flag, String name, Predicate<Format> able) throws UsageException {
        Optional<Format> format = formats().named(name).filter(able);
        if (format.isEmpty()) {
            String known = formats().installed().stream()
                    .filter(able)
                    .map(Format::name)
                    .collect(Collectors.joining(", "));
            throw new UsageException(LABELS.get("convert.format", flag, name, known));
        }
        return format.get();
    }

    final Optional<Path> configFile() {
        return configFile;
    }

    final void configureWith(Path file) {
        configFile = Optional.of(file);
    }

    /** The tools as {@code --config} sets them up. Its keys without effect are named on standard error. */
    final ConfiguredTools openTools() throws IOException {
        ConfiguredTools tools = installedTools().open(config());
        if (configFile.isPresent()) {
            tools.warnings().forEach(warning -> warn(configFile.get() + ": " + warning));
        }
        return tools;
    }

    final EditorConfig config() throws IOException {
        try {
            return configFile.isEmpty() ? EditorConfig.DEFAULT : EditorConfig.read(configFile.get());
        } catch (IOException e) {
            throw new IOException(InputException.describe(configFile.get().toString(), e), e);
        }
    }

    /** Reads a file, or standard input for {@code -}. */
    final Document read(String input, Optional<Format> format, Transfer transfer) throws IOException {
        return read(input, format, transfer, new NullProgressMonitor());
    }

    final Document read(String input, Optional<Format> format, Transfer transfer, IProgressMonitor monitor)
            throws IOException {
        boolean piped = input.equals("-");
        try (InputStream file = piped ? InputStream.nullInputStream() : TextFile.open(Path.of(input))) {
            Optional<Format> known = format.isPresent() ? format : formatOf(input);
            if (known.isEmpty()) {
                throw new InputException(LABELS.get("input.format"), 0);
            }
            return formats().read(known.get(), piped ? in : file, transfer, monitor);
        }
    }

    /** The format that an input has unless the user names another. */
    final Optional<Format> formatOf(String input) {
        return input.equals("-") ? formats().named("json") : formats().forFile(input);
    }

    static String nameOf(String input) {
        return input.equals("-") ? LABELS.get("input.standard") : input;
    }

    /** Names a block in a message, as {@code FILE:LINE: block N (type)}. */
    static String place(String input, int line, int index, String type) {
        return LABELS.get("input.block", nameOf(input) + (line > 0 ? ":" + line : ""), index + 1, type);
    }
}
