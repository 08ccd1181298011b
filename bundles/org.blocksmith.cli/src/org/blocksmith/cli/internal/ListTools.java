package org.blocksmith.cli.internal;

import java.util.List;
import org.blocksmith.tools.ToolDescriptor;
import org.blocksmith.tools.internal.shared.Contribution;
import org.blocksmith.tools.internal.shared.InstalledTools;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** {@code blocksmith tools}. It reads declarations only, and starts no tool's bundle. */
@NonNullByDefault({})
@Command(name = "tools")
final class ListTools implements Runnable {
    @ParentCommand
    private Main main;

    @Override
    public void run() {
        InstalledTools registry = main.installedTools();
        List<ToolDescriptor> tools =
                registry.installed().stream().map(Contribution::descriptor).toList();
        int names = tools.stream().mapToInt(tool -> tool.name().length()).max().orElse(1);
        int bundles =
                tools.stream().mapToInt(tool -> tool.bundle().length()).max().orElse(1);
        for (ToolDescriptor tool : tools) {
            main.out()
                    .printf(
                            "%-" + names + "s  %-6s  %-" + bundles + "s  %s%n",
                            tool.name(),
                            tool.kind().id(),
                            tool.bundle(),
                            tool.version());
        }
        registry.broken()
                .forEach(tool -> main.err().println(tool.bundle() + ": " + tool.name() + ": " + tool.reason()));
    }
}
