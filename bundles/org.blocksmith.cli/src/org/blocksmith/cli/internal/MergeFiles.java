package org.blocksmith.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.TextFile;
import org.blocksmith.model.internal.AtomicFile;
import org.blocksmith.review.internal.merge.Merge;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The command {@code blocksmith merge}, which merges two versions of a document with their ancestor, as Git's merge driver does. */
@NonNullByDefault({})
@Command(name = "merge")
final class MergeFiles implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(index = "0", paramLabel = "BASE", descriptionKey = "merge.base")
    private Path base;

    @Parameters(index = "1", paramLabel = "OURS", descriptionKey = "merge.ours")
    private Path ours;

    @Parameters(index = "2", paramLabel = "THEIRS", descriptionKey = "merge.theirs")
    private Path theirs;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            descriptionKey = "merge.output")
    private Path output;

    @Option(names = "--name", paramLabel = "PATH", descriptionKey = "merge.name")
    private String name;

    /** A document with the encoding of its file. */
    private record Input(Document document, TextFile file) {}

    @Override
    public Integer call() throws IOException {
        Optional<Input> ancestor = read(base, "BASE");
        Optional<Input> own = read(ours, "OURS");
        Optional<Input> other = read(theirs, "THEIRS");
        if (ancestor.isEmpty() || own.isEmpty() || other.isEmpty()) {
            return Invocation.TROUBLE;
        }
        Merge merge;
        try (ConfiguredTools tools = main.openTools()) {
            merge = Merge.of(
                    ancestor.get().document(), own.get().document(), other.get().document(), tools);
        }
        byte[] bytes = bytes(merge, own.get(), other.get());
        boolean prints = output == null || output.toString().equals("-");
        try {
            if (prints) {
                main.out().write(bytes);
            } else {
                AtomicFile.write(output, bytes);
            }
        } catch (IOException e) {
            main.err().println(InputException.describe(output.toString(), e));
            return Invocation.TROUBLE;
        }
        if (merge.conflicts() > 0) {
            main.warn(Invocation.LABELS.get(
                    merge.conflicts() == 1 ? "merge.conflict" : "merge.conflicts",
                    name != null ? name : prints ? ours : output,
                    merge.conflicts()));
        }
        return merge.conflicts() == 0 ? 0 : Invocation.PROBLEM;
    }

    /** A result that is just one side is that side's file. */
    private static byte[] bytes(Merge merge, Input own, Input other) {
        return Stream.of(own, other)
                .filter(side -> side.document() == merge.document())
                .map(Input::file)
                .findFirst()
                .orElseGet(() -> own.file().withText(merge.toJson()))
                .toBytes();
    }

    /** Git gives an empty ancestor for a file that both sides have added. */
    private Optional<Input> read(Path path, String role) {
        try {
            if (main.formats()
                    .forFile(name != null ? name : path.toString())
                    .filter(format -> !format.name().equals("json"))
                    .isPresent()) {
                throw new InputException(Invocation.LABELS.get("merge.onlyJson"), 0);
            }
            TextFile file = TextFile.read(path);
            boolean absent = role.equals("BASE") && file.text().isEmpty();
            return Optional.of(new Input(absent ? Document.of(List.of()) : Document.fromJson(file.text()), file));
        } catch (IOException e) {
            main.err().println(InputException.describe(name != null ? name + " (" + role + ")" : path.toString(), e));
            return Optional.empty();
        }
    }
}
