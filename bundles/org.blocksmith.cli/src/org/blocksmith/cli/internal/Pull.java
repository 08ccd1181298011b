package org.blocksmith.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The command {@code blocksmith pull}, which writes the document that is in a room. */
@NonNullByDefault({})
@Command(name = "pull")
final class Pull implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "ROOM", descriptionKey = "room")
    private String room;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            descriptionKey = "pull.output")
    private Path output;

    @Mixin
    private RoomOptions options;

    @Override
    public Integer call() throws IOException {
        RoomOptions.requireFeature();
        return new RoomTransfer(main, spec, room, options.token())
                .pull(Optional.ofNullable(output)
                        .filter(file -> !file.toString().equals("-")));
    }
}
