package org.blocksmith.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.blocksmith.app.internal.provisioning.Installation;
import org.blocksmith.app.internal.provisioning.Provisioning;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The command {@code blocksmith update}, which brings an installation to the newest version of everything in it. */
@NonNullByDefault({})
@Command(name = "update")
final class Update implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(arity = "0..1", paramLabel = "SITE", descriptionKey = "site")
    private String site;

    @Option(names = "--installation", paramLabel = "DIR")
    private Path folder;

    @Override
    public Integer call() throws IOException {
        Installation installation = folder == null ? Installations.running() : Installations.in(folder);
        List<String> problems = new Provisioning(installation, main.out()::println).update(Optional.ofNullable(site));
        problems.forEach(main::warn);
        return problems.isEmpty() ? 0 : Invocation.PROBLEM;
    }
}
