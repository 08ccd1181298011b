package org.blocksmith.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.blocksmith.app.internal.provisioning.ConfigurationFolder;
import org.blocksmith.app.internal.provisioning.UserFeatures;
import org.blocksmith.assets.internal.net.JavaProxyOptions;
import org.blocksmith.library.internal.Services;
import org.blocksmith.model.internal.PlainBundle;
import org.blocksmith.tools.internal.shared.RequiredService;
import org.eclipse.equinox.app.IApplication;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** {@code blocksmith}: opens the workbench, or runs a command that needs no display. */
@Command(name = "blocksmith", mixinStandardHelpOptions = true, scope = ScopeType.INHERIT)
public final class Main extends Invocation implements Callable<Integer> {
    private static final RequiredService<Services> SERVICES = new RequiredService<>(Main.class, Services.class);

    private static final List<String> COMMANDS =
            List.of("convert check diff merge push pull tools formats install update uninstall new-tool".split(" "));

    @Parameters(paramLabel = "FILE", descriptionKey = "files")
    private List<Path> files = List.of();

    Main(InputStream in, OutputStream out, OutputStream err, Supplier<Services> lookup) {
        super(in, out, err, lookup);
    }

    @Option(names = "--config", paramLabel = "FILE", scope = ScopeType.INHERIT)
    void setConfig(Path file) {
        configureWith(file);
    }

    /** Runs one command line in Equinox, and returns its exit code. */
    public static int run(InputStream in, OutputStream out, OutputStream err, String... arguments) {
        Main main = new Main(in, out, err, Main::installedServices);
        JavaProxyOptions.remember();
        if (ConfigurationFolder.wasIgnored()) {
            return main.guarded(main::restoreUserFeatures, () -> PROBLEM);
        }
        // Setting picocli up takes a tenth of a second, which the usual start of the workbench can do without.
        Optional<List<Path>> files = onlyFiles(arguments);
        return files.isPresent()
                ? main.guarded(() -> WorkbenchStart.run(files.get(), Optional.empty()), () -> PROBLEM)
                : main.execute(FrameworkUtil.getBundle(Main.class).getVersion().toString(), arguments);
    }

    /** The arguments as files, unless one of them could be a command or an option, or is no path. */
    private static Optional<List<Path>> onlyFiles(String[] arguments) {
        List<Path> files = new ArrayList<>();
        for (String argument : arguments) {
            if (argument.startsWith("-") || COMMANDS.contains(argument)) {
                return Optional.empty();
            }
            try {
                files.add(Path.of(argument));
            } catch (InvalidPathException explainedByPicocli) {
                return Optional.empty();
            }
        }
        return Optional.of(files);
    }

    static Services installedServices() {
        return SERVICES.get();
    }

    /** Only the class of the command that is run gets loaded, which saves time, and some of the others need Equinox. */
    private static Class<?> commandClass(String name) {
        return switch (name) {
            case "convert" -> Convert.class;
            case "check" -> Check.class;
            case "diff" -> Diff.class;
            case "merge" -> MergeFiles.class;
            case "push" -> Push.class;
            case "pull" -> Pull.class;
            case "tools" -> ListTools.class;
            case "formats" -> ListFormats.class;
            case "install" -> Install.class;
            case "update" -> Update.class;
            case "uninstall" -> Uninstall.class;
            case "new-tool" -> NewTool.class;
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Runs one command line, and returns its exit code. */
    int execute(String version, String... arguments) {
        CommandLine line = new CommandLine(this);
        line.getCommandSpec().version("Blocksmith " + version);
        for (String name : arguments.length > 0 && COMMANDS.contains(arguments[0]) ? List.of(arguments[0]) : COMMANDS) {
            line.addSubcommand(commandClass(name));
        }
        line.setResourceBundle(PlainBundle.labelsOf(Main.class))
                .setOut(new PrintWriter(out(), true, StandardCharsets.UTF_8))
                .setErr(err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (failure instanceof UsageException) {
                        return command.getParameterExceptionHandler()
                                .handleParseException(new ParameterException(command, failure.getMessage()), arguments);
                    }
                    report(failure);
                    return troubleCode(line);
                });
        return guarded(() -> line.execute(arguments), () -> troubleCode(line));
    }

    private static int troubleCode(CommandLine line) {
        boolean compares = line.getParseResult() != null
                && line.getParseResult().asCommandLineList().stream()
                        .anyMatch(command -> List.of("diff", "merge").contains(command.getCommandName()));
        return compares ? TROUBLE : PROBLEM;
    }

    /** Brings back the features that this user had added, and has the launcher run the same command again with them. */
    private int restoreUserFeatures() throws IOException {
        UserFeatures.restore(Installations.running()).forEach(this::warn);
        return IApplication.EXIT_RESTART;
    }

    @Override
    public Integer call() throws IOException {
        config();
        return WorkbenchStart.run(files, configFile());
    }
}
