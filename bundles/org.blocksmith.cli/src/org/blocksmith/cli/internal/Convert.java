package org.blocksmith.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The command {@code blocksmith convert}, which writes documents in another format. */
@NonNullByDefault({})
@Command(name = "convert", sortOptions = false)
public final class Convert implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "IN", arity = "1..*", descriptionKey = "inputs")
    private List<String> inputs;

    @Option(names = "--to", required = true, paramLabel = "FORMAT")
    private String to;

    @Option(names = "--from", paramLabel = "FORMAT")
    private String from;

    @Option(names = "--option", paramLabel = "NAME=VALUE")
    private Map<String, String> choices = new LinkedHashMap<>();

    @Option(names = "--strict")
    private boolean strict;

    @Option(names = "--clean")
    private boolean clean;

    @Option(names = "--remove-comments")
    private boolean removesComments;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE")
    private Path output;

    @Option(names = "--out-dir", paramLabel = "DIR")
    private Path folder;

    @Override
    public Integer call() throws IOException, UsageException {
        return new ConvertBatch(main, options()).run();
    }

    /** What picocli has read. */
    public ConvertOptions options() {
        return new ConvertOptions(
                inputs,
                to,
                Optional.ofNullable(from),
                choices,
                strict,
                clean,
                removesComments,
                Optional.ofNullable(output),
                Optional.ofNullable(folder));
    }
}
