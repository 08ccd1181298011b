package org.blocksmith.cli.internal;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.blocksmith.formats.Format;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The command {@code blocksmith push}, which puts a document into an empty room. */
@NonNullByDefault({})
@Command(name = "push")
final class Push implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FILE", descriptionKey = "push.file")
    private String input;

    @Parameters(index = "1", paramLabel = "ROOM", descriptionKey = "room")
    private String room;

    @Option(names = "--from", paramLabel = "FORMAT")
    private String from;

    @Mixin
    private RoomOptions options;

    @Override
    public Integer call() throws IOException, UsageException {
        RoomOptions.requireFeature();
        Optional<Format> format =
                from == null ? Optional.empty() : Optional.of(main.format("--from", from, Format::canRead));
        return new RoomTransfer(main, spec, room, options.token()).push(input, format);
    }
}
