package org.blocksmith.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.assets.internal.FileNames;
import org.blocksmith.formats.Format;
import org.blocksmith.formats.Transfer;
import org.blocksmith.library.internal.Cleaning;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.internal.comments.DocumentComments;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Turns one input of {@code convert} into the bytes of the output format. It is safe for any thread. */
final class FileConversion {
    /** Reading these writes no pictures, whose names would depend on the order of the inputs. */
    private static final Set<String> READ_WITHOUT_TRACE = Set.of("json", "markdown", "html", "text");

    /** An in-house writer may count on being called for one document after another. */
    private static final Set<String> SHIPPED = Set.of("json", "markdown", "html", "text", "docx", "pdf");

    private final Invocation invocation;
    private final ConvertOptions options;
    private final Format target;
    private final Optional<Format> source;
    private final Map<String, String> choices = new LinkedHashMap<>();

    /**
     * What became of one input. It has not been written yet.
     *
     * @param messages the lines for standard error
     * @param output it is empty if the input could not be converted
     */
    record Result(String input, StringWriter messages, LossLines losses, Optional<Output> output) {}

    /**
     * @param folders where the document's files are
     * @param beside the folder into which those files must be copied, if any
     */
    record Output(byte[] bytes, Document document, List<Path> folders, List<Path> beside) {}

    FileConversion(Invocation invocation, ConvertOptions options) throws UsageException {
        if (options.output().isPresent()
                && (options.folder().isPresent() || options.inputs().size() > 1)) {
            throw new UsageException(Invocation.LABELS.get("convert.oneOutput"));
        }
        this.invocation = invocation;
        this.options = options;
        target = invocation.format("--to", options.to(), Format::canWrite);
        source = options.from().isEmpty()
                ? Optional.empty()
                : Optional.of(invocation.format("--from", options.from().get(), Format::canRead));
        for (Map.Entry<String, String> chosen : options.choices().entrySet()) {
            choices.put(chosen.getKey(), choice(chosen.getKey(), chosen.getValue()));
        }
    }

    /** The option's value as the format spells it. */
    private String choice(String name, String value) throws UsageException {
        Format.Option option = target.options().stream()
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new UsageException(Invocation.LABELS.get("convert.option", target.name(), name)));
        return option.choices().stream()
                .filter(value::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new UsageException(
                        Invocation.LABELS.get("convert.format", name, value, String.join(", ", option.choices()))));
    }

    /** The file for an input's result. It is empty for standard output. */
    Optional<Path> destination(String input) {
        if (options.folder().isPresent()) {
            String name =
                    input.equals("-") ? "stdin" : String.valueOf(Path.of(input).getFileName());
            return Optional.of(options.folder()
                    .get()
                    .resolve(FileNames.base(name) + "." + target.extensions().get(0)));
        }
        return options.output().filter(file -> !file.toString().equals("-"));
    }

    /** Whether converting the input changes nothing outside, so that it need not wait for its turn. */
    boolean leavesNoTrace(String input) {
        return SHIPPED.contains(target.name())
                && source.or(() -> invocation.formatOf(input))
                        .filter(format -> READ_WITHOUT_TRACE.contains(format.name()))
                        .isPresent();
    }

    Result convert(String input, ConfiguredTools tools, IProgressMonitor monitor) {
        StringWriter messages = new StringWriter();
        PrintWriter lines = new PrintWriter(messages);
        LossLines losses = new LossLines(input, lines);
        try {
            return new Result(input, messages, losses, Optional.of(output(input, tools, losses, monitor)));
        } catch (IOException e) {
            lines.println(InputException.describe(Invocation.nameOf(input), e));
            return new Result(input, messages, losses, Optional.empty());
        }
    }

    private Output output(String input, ConfiguredTools tools, LossLines losses, IProgressMonitor monitor)
            throws IOException {
        SubMonitor progress = SubMonitor.convert(monitor, 2);
        List<Path> beside = beside(input);
        Document read =
                invocation.read(input, source, new Transfer(tools, beside, Map.of(), losses::print), progress.split(1));
        losses.follow(read);
        Document kept = options.clean() ? Cleaning.cleaned(read, tools, invocation.sanitizer(), losses::print) : read;
        losses.follow(kept);
        Document document = options.removesComments() ? withoutComments(kept) : kept;
        List<Path> folders = input.equals("-")
                ? List.of()
                : List.of(Path.of(input).toAbsolutePath().getParent());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Transfer transfer = new Transfer(tools, folders, choices, losses::print);
        invocation.formats().write(target, document, bytes, transfer, progress.split(1));
        return new Output(bytes.toByteArray(), document, folders, beside);
    }

    /** The pictures within an input go beside a file that can name them. Otherwise they stay in the document. */
    private List<Path> beside(String input) {
        Optional<Path> file = destination(input);
        return file.isPresent()
                        && target.linksFiles()
                        && (Files.notExists(file.get()) || Files.isRegularFile(file.get(), LinkOption.NOFOLLOW_LINKS))
                ? List.of(file.get().toAbsolutePath().getParent())
                : List.of();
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
}
