package org.blocksmith.cli.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.blocksmith.app.internal.Application;
import org.blocksmith.app.internal.provisioning.ConfigurationFolder;
import org.blocksmith.app.internal.provisioning.Installation;
import org.blocksmith.app.internal.provisioning.UnusedFiles;
import org.blocksmith.app.internal.provisioning.UserFeatures;
import org.blocksmith.assets.internal.net.JavaProxyOptions;
import org.blocksmith.formats.Format;
import org.blocksmith.formats.Formats;
import org.blocksmith.formats.Transfer;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.TextFile;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.InstalledTools;
import org.blocksmith.tools.internal.shared.RequiredService;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.p2.core.IProvisioningAgent;
import org.eclipse.equinox.p2.core.IProvisioningAgentProvider;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.service.datalocation.Location;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** {@code blocksmith}: opens the workbench, or runs a command that needs no display. */
@Command(
        name = "blocksmith",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            Convert.class,
            Check.class,
            Diff.class,
            MergeFiles.class,
            Push.class,
            Pull.class,
            ListTools.class,
            ListFormats.class,
            Install.class,
            Update.class,
            Uninstall.class,
            NewTool.class
        })
public final class Main implements Callable<Integer> {
    static final Labels LABELS = Labels.of(Main.class);
    /** The exit code if some input had a problem. The other inputs are still done. */
    static final int PROBLEM = 1;

    /** The exit code of diff and merge if they cannot do their work. For these, 1 is an answer. */
    static final int TROUBLE = 2;

    private static final RequiredService<InstalledTools> TOOLS =
            new RequiredService<>(Main.class, InstalledTools.class);
    private static final RequiredService<Sanitizer> SANITIZER = new RequiredService<>(Main.class, Sanitizer.class);
    private static final RequiredService<Formats> FORMATS = new RequiredService<>(Main.class, Formats.class);
    private static final RequiredService<IProvisioningAgent> AGENT =
            new RequiredService<>(Main.class, IProvisioningAgent.class);

    private static final RequiredService<IProvisioningAgentProvider> AGENTS =
            new RequiredService<>(Main.class, IProvisioningAgentProvider.class);

    @Parameters(paramLabel = "FILE", descriptionKey = "files")
    private List<Path> files = List.of();

    @Option(names = "--config", paramLabel = "FILE", scope = ScopeType.INHERIT)
    private @Nullable Path config;

    private final InputStream in;
    private final PrintStream out;
    private final PrintWriter err;

    private Main(InputStream in, PrintStream out, PrintWriter err) {
        this.in = in;
        this.out = out;
        this.err = err;
    }

    /** Runs one command line, and returns its exit code. All text is written as UTF-8. */
    public static int run(InputStream in, OutputStream out, OutputStream err, String... arguments) {
        Main main = new Main(
                in,
                new PrintStream(new BufferedOutputStream(out), false, StandardCharsets.UTF_8),
                new PrintWriter(err, true, StandardCharsets.UTF_8));
        JavaProxyOptions.remember();
        if (ConfigurationFolder.wasIgnored()) {
            return main.restoreUserFeatures();
        }
        CommandLine line = new CommandLine(main)
                .setResourceBundle(ResourceBundle.getBundle(
                        "OSGI-INF.l10n.bundle", Locale.getDefault(), Main.class.getClassLoader()))
                .setOut(new PrintWriter(main.out, true, StandardCharsets.UTF_8))
                .setErr(main.err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> main.fail(failure, command));
        line.getCommandSpec()
                .version("Blocksmith " + FrameworkUtil.getBundle(Main.class).getVersion());
        int code;
        try {
            code = line.execute(arguments);
        } catch (OutOfMemoryError e) {
            code = main.fail(new IOException(LABELS.get("memory")), lastCommand(line));
        }
        return main.out.checkError()
                ? main.fail(new IOException(LABELS.get("output.failed")), lastCommand(line))
                : code;
    }

    private static CommandLine lastCommand(CommandLine line) {
        List<CommandLine> commands = line.getParseResult() == null
                ? List.of(line)
                : line.getParseResult().asCommandLineList();
        return commands.get(commands.size() - 1);
    }

    private int fail(Throwable failure, CommandLine command) {
        fail(failure);
        return command.getCommand() instanceof Diff || command.getCommand() instanceof MergeFiles ? TROUBLE : PROBLEM;
    }

    private int fail(Throwable failure) {
        if (!(failure instanceof IOException)) {
            ILog.of(Main.class).error("The command failed", failure);
        }
        warn(failure instanceof IOException io ? InputException.cause(io) : failure.toString());
        return PROBLEM;
    }

    /** Writes a line to standard error. */
    void warn(String message) {
        err.println("blocksmith: " + message);
    }

    PrintStream out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    InstalledTools installedTools() {
        return TOOLS.get();
    }

    Sanitizer sanitizer() {
        return SANITIZER.get();
    }

    Formats formats() {
        return FORMATS.get();
    }

    /** The installation that is running. */
    Installation installation() throws IOException {
        giveP2ItsFolder();
        return Installation.running(AGENT.get());
    }

    Installation installation(Path folder) throws IOException {
        giveP2ItsFolder();
        return Installation.in(folder, AGENTS.get());
    }

    /** p2's transport keeps preferences, and a command must not share the folder of a running workbench for them. */
    private static void giveP2ItsFolder() throws IOException {
        Location data = Platform.getInstanceLocation();
        if (!data.isSet()) {
            data.set(new URL(Platform.getConfigurationLocation().getURL(), "provisioning/"), false);
        }
    }

    /** Brings back the features that this user had added, and has the launcher run the same command again with them. */
    private int restoreUserFeatures() {
        try {
            UserFeatures.restore(installation()).forEach(this::warn);
            return IApplication.EXIT_RESTART;
        } catch (IOException e) {
            return fail(e);
        }
    }

    /** The tools as {@code --config} sets them up. Its keys without effect are named on standard error. */
    ConfiguredTools openTools() throws IOException {
        ConfiguredTools tools = ToolSet.open(config()).configured();
        tools.warnings().forEach(warning -> warn(config + ": " + warning));
        return tools;
    }

    private EditorConfig config() throws IOException {
        Path file = config;
        try {
            return file == null ? EditorConfig.DEFAULT : EditorConfig.read(file);
        } catch (IOException e) {
            throw new IOException(InputException.describe(String.valueOf(file), e), e);
        }
    }

    /** Reads a file, or standard input for {@code -}. */
    Document read(String input, Optional<Format> format, Transfer transfer) throws IOException {
        boolean piped = input.equals("-");
        try (InputStream file = piped ? InputStream.nullInputStream() : TextFile.open(Path.of(input))) {
            Format known = format.or(
                            () -> piped ? formats().named("json") : formats().forFile(input))
                    .orElseThrow(() -> new InputException(LABELS.get("input.format"), 0));
            return formats().read(known, piped ? in : file, transfer, new NullProgressMonitor());
        }
    }

    static String nameOf(String input) {
        return input.equals("-") ? LABELS.get("input.standard") : input;
    }

    /** Names a block in a message, as {@code FILE:LINE: block N (type)}. */
    static String place(String input, int line, int index, String type) {
        return LABELS.get("input.block", nameOf(input) + (line > 0 ? ":" + line : ""), index + 1, type);
    }

    @Override
    public Integer call() throws IOException {
        config();
        Path file = config;
        if (file != null) {
            System.setProperty(Settings.CONFIG_PROPERTY, file.toAbsolutePath().toString());
        }
        if (Platform.getOS().equals(Platform.OS_LINUX)
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .map(System::getenv)
                        .allMatch(name -> name == null || name.isEmpty())) {
            throw new IOException(LABELS.get("display.missing"));
        }
        return Application.run(files, () -> UnusedFiles.tidyAndHold(this::installation));
    }
}
