package org.blocksmith.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.blocksmith.app.internal.provisioning.Provisioning;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The command {@code blocksmith uninstall}, which removes features from this installation. */
@NonNullByDefault({})
@Command(name = "uninstall")
final class Uninstall implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(arity = "1..*", paramLabel = "FEATURE", descriptionKey = "features")
    private List<String> features;

    @Override
    public Integer call() throws IOException {
        new Provisioning(Installations.running(), main.out()::println).uninstall(features);
        return 0;
    }
}
