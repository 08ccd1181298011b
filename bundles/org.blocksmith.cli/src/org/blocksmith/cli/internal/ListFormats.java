package org.blocksmith.cli.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.blocksmith.formats.Format;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** {@code blocksmith formats}: a line for each installed format, with its directions, extensions and options. */
@NonNullByDefault({})
@Command(name = "formats")
final class ListFormats implements Runnable {
    @ParentCommand
    private Main main;

    @Override
    public void run() {
        List<Format> formats = main.formats().installed();
        int width = formats.stream()
                .mapToInt(format -> format.name().length())
                .max()
                .orElse(1);
        for (Format format : formats) {
            main.out()
                    .printf(
                            "%-" + width + "s  %-4s %-2s  .%s%s%n",
                            format.name(),
                            format.canRead() ? "from" : "",
                            format.canWrite() ? "to" : "",
                            String.join(" .", format.extensions()),
                            format.options().stream()
                                    .map(option -> "  " + option.name() + "=" + String.join("|", option.choices()))
                                    .collect(Collectors.joining()));
        }
    }
}
