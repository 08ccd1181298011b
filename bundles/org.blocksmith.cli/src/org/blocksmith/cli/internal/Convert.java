package org.blocksmith.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.assets.internal.FileNames;
import org.blocksmith.formats.Format;
import org.blocksmith.formats.Loss;
import org.blocksmith.formats.Transfer;
import org.blocksmith.library.internal.Cleaning;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.internal.AtomicFile;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.sanitize.internal.BlockCleaner;
import org.blocksmith.tools.api.Saved;
import org.blocksmith.model.internal.MemberOffsets;
import org.blocksmith.tools.internal.comments.DocumentComments;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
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
    private String to;

    @Option(names = "--from", paramLabel = "FORMAT")
    private String from;

    @Option(names = "--option", paramLabel = "NAME=VALUE")
    private Map<String, String> options = new LinkedHashMap<>();

    @Option(names = "--strict")
    private boolean strict;

    @Option(names = "--clean")
    private boolean clean;

    @Option(names = "--remove-comments")
    private boolean removesComments;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE")
    private Path output;

    @Option(names = "--out-dir", paramLabel = "DIR")
    private Path folder;

    private final Set<Path> written = new HashSet<>();
    private Format target;
    private Optional<Format> source;

    @Override
    public Integer call() throws IOException {
        if (output != null && (folder != null || inputs.size() > 1)) {
            throw usage(spec, "convert.oneOutput");
        }
        target = format(main, spec, "--to", to, Format::canWrite);
        source = Optional.ofNullable(from).map(name -> format(main, spec, "--from", name, Format::canRead));
        options.replaceAll(this::choice);
        int code = 0;
        try (ConfiguredTools tools = main.openTools()) {
            for (String input : inputs) {
                code = convert(input, tools) ? code : Main.PROBLEM;
            }
        }
        return code;
    }

    private static ParameterException usage(CommandSpec spec, String message, Object... arguments) {
        return new ParameterException(spec.commandLine(), Main.LABELS.get(message, arguments));
    }

    /** The format that an option names, or a usage error that lists those it could name. */
    static Format format(Main main, CommandSpec spec, String flag, String name, Predicate<Format> able) {
        return main.formats()
                .named(name)
                .filter(able)
                .orElseThrow(() -> usage(
                        spec,
                        "convert.format",
                        flag,
                        name,
                        main.formats().installed().stream()
                                .filter(able)
                                .map(Format::name)
                                .collect(Collectors.joining(", "))));
    }

    /** The option's value as the format spells it. */
    private String choice(String name, String value) {
        Format.Option option = target.options().stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow(() -> usage(spec, "convert.option", target.name(), name));
        return option.choices().stream()
                .filter(value::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> usage(spec, "convert.format", name, value, String.join(", ", option.choices())));
    }

    /** Returns whether all went well. */
    private boolean convert(String input, ConfiguredTools tools) {
        String subject = Main.nameOf(input);
        Optional<Path> file = file(input);
        LossLines losses = new LossLines(input, main.err());
        try {
            // The pictures within an input go beside a file that can name them. Otherwise they stay in the document.
            List<Path> beside = file
                    .filter(any -> target.linksFiles())
                    .filter(own -> Files.notExists(own) || Files.isRegularFile(own, LinkOption.NOFOLLOW_LINKS))
                    .map(own -> own.toAbsolutePath().getParent())
                    .stream()
                    .toList();
            Document read = main.read(input, source, new Transfer(tools, beside, Map.of(), losses::print));
            losses.follow(read);
            Document kept = clean ? Cleaning.cleaned(read, tools, main.sanitizer(), losses::print) : read;
            losses.follow(kept);
            Document document = removesComments ? withoutComments(kept) : kept;
            List<Path> folders = input.equals("-")
                    ? List.of()
                    : List.of(Path.of(input).toAbsolutePath().getParent());
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            main.formats()
                    .write(
                            target,
                            document,
                            bytes,
                            new Transfer(tools, folders, options, losses::print),
                            new NullProgressMonitor());
            if (file.isEmpty()) {
                print(bytes.toByteArray());
            } else {
                subject = file.get().toString();
                write(input, file.get(), bytes.toByteArray());
                for (Path other : beside) {
                    DocumentFolder.of(folders)
                            .copyTo(other, document.blocks(), tools)
                            .forEach(problem -> losses.print(Loss.of(problem)));
                }
            }
            return !strict || losses.isEmpty();
        } catch (IOException e) {
            main.err().println(InputException.describe(subject, e));
            return false;
        }
    }

    /** As JSON, the result differs only by the comments. So it keeps its time, which any other edit renews. */
    private Document withoutComments(Document document) throws InputException {
        Document bare = DocumentComments.removed(document);
        if (!target.name().equals("json") || bare.equals(document)) {
            return bare;
        }
        JsonObject before = Document.fromJson(document.toJson()).properties();
        return Document.fromJson(Document.fromJson(bare.toJson()).toJson(before));
    }

    private Optional<Path> file(String input) {
        if (folder != null) {
            String name =
                    input.equals("-") ? "stdin" : String.valueOf(Path.of(input).getFileName());
            return Optional.of(folder.resolve(
                    FileNames.base(name) + "." + target.extensions().get(0)));
        }
        return Optional.ofNullable(output).filter(file -> !file.toString().equals("-"));
    }

    /** Several results begin on lines of their own. */
    private void print(byte[] bytes) {
        main.out().write(bytes, 0, bytes.length);
        if (inputs.size() > 1 && (bytes.length == 0 || bytes[bytes.length - 1] != '\n')) {
            main.out().write('\n');
        }
    }

    private void write(String input, Path file, byte[] bytes) throws IOException {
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
        AtomicFile.write(file, bytes);
    }
}
