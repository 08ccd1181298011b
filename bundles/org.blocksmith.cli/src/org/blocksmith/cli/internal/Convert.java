package org.blocksmith.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.editing.internal.FileFormat;
import org.blocksmith.export.Export;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.TextFile;
import org.blocksmith.sanitize.internal.BlockCleaner;
import org.blocksmith.tools.api.Saved;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.StoredList;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The command {@code blocksmith convert}, which writes documents in another format. */
@NonNullByDefault({})
@Command(name = "convert", sortOptions = false)
final class Convert implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "IN", arity = "1..*", descriptionKey = "inputs")
    private List<String> inputs;

    @Option(names = "--to", required = true, paramLabel = "FORMAT")
    private FileFormat to;

    @Option(names = "--from", paramLabel = "FORMAT")
    private FileFormat from;

    @Option(names = "--clean")
    private boolean clean;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE")
    private Path output;

    @Option(names = "--out-dir", paramLabel = "DIR")
    private Path folder;

    private final Set<Path> written = new HashSet<>();

    @Override
    public Integer call() throws IOException {
        if (output != null && (folder != null || inputs.size() > 1)) {
            throw new ParameterException(spec.commandLine(), Main.LABELS.get("convert.oneOutput"));
        }
        int code = 0;
        try (ConfiguredTools tools = main.openTools()) {
            for (String input : inputs) {
                code = convert(input, tools) ? code : Main.PROBLEM;
            }
        }
        return code;
    }

    private boolean convert(String input, ConfiguredTools tools) {
        String subject = Main.nameOf(input);
        try {
            Document document = main.read(input, Optional.ofNullable(from), tools);
            if (clean) {
                BlockTree tree = BlockTree.unfold(document, tools);
                Saved saved = new BlockCleaner(tools, main.sanitizer()).save(tree, new IdentityHashMap<>());
                Set<Block> leftOut = new HashSet<>(saved.leftOut());
                StoredList stored = new StoredList(tree, tools, BlockTree.TOP);
                int[] lines = leftOut.isEmpty() ? new int[0] : document.lines();
                IntStream.range(0, tree.document().size())
                        .filter(index -> leftOut.contains(tree.document().block(index)))
                        .forEach(index -> note(
                                input,
                                lines,
                                stored.member(index),
                                tree.document().block(index),
                                "convert.leftOut"));
                document = saved.document();
            }
            List<Export.Omission> omissions = new ArrayList<>();
            Export.Result result =
                    main.converter().write(to, document, tools, new NullProgressMonitor(), omissions::add);
            int[] lines = result.skipped().isEmpty() && omissions.isEmpty() ? new int[0] : document.lines();
            omissions.stream()
                    .collect(Collectors.groupingBy(Export.Omission::block, LinkedHashMap::new, Collectors.toList()))
                    .forEach((block, all) -> note(
                            input,
                            lines,
                            all.get(0).index(),
                            block,
                            "convert.stripped",
                            all.stream().map(Export.Omission::what).collect(Collectors.joining(", "))));
            for (int index : result.skipped()) {
                main.converter()
                        .skippedWithin(document.block(index), to, tools)
                        .forEach(block -> note(input, lines, index, block, "convert.skipped"));
            }
            Optional<Path> target = target(input);
            if (target.isEmpty()) {
                main.out().print(result.text());
                main.out().print(inputs.size() > 1 && !result.text().endsWith("\n") ? "\n" : "");
            } else {
                subject = target.get().toString();
                write(input, target.get(), result.text(), document, tools);
            }
            return true;
        } catch (IOException e) {
            main.err().println(InputException.describe(subject, e));
            return false;
        }
    }

    private Optional<Path> target(String input) {
        if (folder != null) {
            return Optional.of(folder.resolve(to.fileName(
                    input.equals("-") ? "stdin" : Path.of(input).getFileName().toString())));
        }
        return Optional.ofNullable(output).filter(file -> !file.toString().equals("-"));
    }

    private void write(String input, Path file, String text, Document document, ConfiguredTools tools)
            throws IOException {
        Path absolute = file.toAbsolutePath().normalize();
        boolean isOtherInput = inputs.stream()
                .anyMatch(other -> !other.equals(input)
                        && Path.of(other).toAbsolutePath().normalize().equals(absolute));
        if (!written.add(absolute) || isOtherInput) {
            throw new IOException(Main.LABELS.get("convert.taken", input));
        }
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        TextFile.of(text).write(file);
        if (to != FileFormat.TEXT && !input.equals("-") && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            DocumentFolder assets = new DocumentFolder();
            assets.moveTo(Path.of(input).toAbsolutePath().getParent());
            assets.copyTo(absolute.getParent(), document.blocks(), tools)
                    .forEach(problem -> main.err().println(input + ": " + problem));
        }
    }

    /** Names a block by the outermost block that it is or lies in, and by its own type. */
    private void note(String input, int[] lines, int index, Block block, String message, Object... arguments) {
        main.err().println(Main.place(input, lines[index], index, block) + ": " + Main.LABELS.get(message, arguments));
    }
}
