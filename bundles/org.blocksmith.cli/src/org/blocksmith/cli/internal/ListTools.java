package org.blocksmith.cli.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.tools.ToolDescriptor;
import org.blocksmith.tools.internal.shared.Contribution;
import org.blocksmith.tools.internal.shared.InstalledTools;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** {@code blocksmith tools}. It loads the declared classes, so that it can say which tools cannot work, but prepares no tool. */
@NonNullByDefault({})
@Command(name = "tools")
final class ListTools implements Runnable {
    @ParentCommand
    private Main main;

    @Override
    public void run() {
        InstalledTools registry = main.installedTools();
        List<Contribution> tools = registry.installed();
        String columns = Stream.<Function<Contribution, String>>of(
                        tool -> tool.descriptor().name(),
                        tool -> tool.kind().id(),
                        tool -> tool.descriptor().bundle())
                .map(column -> "%-"
                        + tools.stream()
                                .map(column)
                                .mapToInt(String::length)
                                .max()
                                .orElse(1) + "s  ")
                .collect(Collectors.joining());
        for (Contribution tool : tools) {
            ToolDescriptor about = tool.descriptor();
            main.out().printf(columns + "%s%n", about.name(), tool.kind().id(), about.bundle(), about.version());
        }
        main.out().flush();
        tools.forEach(tool -> tool.defect()
                .ifPresent(reason ->
                        report(tool.descriptor().bundle(), tool.descriptor().name(), reason)));
        registry.broken().forEach(tool -> report(tool.bundle(), tool.name(), tool.reason()));
    }

    private void report(String bundle, String name, String reason) {
        main.err().println(bundle + ": " + name + ": " + reason);
    }
}
