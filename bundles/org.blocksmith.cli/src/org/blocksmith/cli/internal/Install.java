package org.blocksmith.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.blocksmith.app.internal.provisioning.Provisioning;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code blocksmith install}. A feature that is installed already is updated. */
@NonNullByDefault({})
@Command(name = "install")
final class Install implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(index = "0", paramLabel = "SITE", descriptionKey = "site")
    private String site;

    @Parameters(index = "1..*", arity = "0..*", paramLabel = "FEATURE", descriptionKey = "features")
    private List<String> features = List.of();

    @Override
    public Integer call() throws IOException {
        new Provisioning(Installations.running(), main.out()::println).install(site, features);
        return 0;
    }
}
