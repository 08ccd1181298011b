package org.blocksmith.cli.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.assets.internal.DocumentFolder;
import org.blocksmith.formats.Loss;
import org.blocksmith.model.InputException;
import org.blocksmith.model.internal.AtomicFile;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.ToolThreads;
import org.eclipse.core.runtime.NullProgressMonitor;

/**
 * Runs {@code convert} on all inputs. Small files are converted ahead of their turn on the other cores, but results and messages are
 * written strictly in the order of the inputs.
 */
final class ConvertBatch {
    /** A larger file uses all cores by itself, and should have the heap to itself. */
    private static final long SMALL_BYTES = 1 << 20;

    private final Invocation invocation;
    private final ConvertOptions options;
    private final FileConversion conversion;
    private final Map<Path, Set<String>> inputsByPath = new HashMap<>();
    private final AtomicFile.Series files = new AtomicFile.Series();
    private final Set<Path> written = new HashSet<>();

    ConvertBatch(Invocation invocation, ConvertOptions options) throws UsageException {
        this.invocation = invocation;
        this.options = options;
        conversion = new FileConversion(invocation, options);
    }

    /** Returns the exit code. */
    int run() throws IOException {
        List<String> inputs = options.inputs();
        for (String input : inputs) {
            inputsByPath
                    .computeIfAbsent(normal(Path.of(input)), path -> new HashSet<>())
                    .add(input);
        }
        boolean allWell = true;
        try (ConfiguredTools tools = invocation.openTools();
                ProgressLine progress = ProgressLine.on(invocation.err(), inputs.size());
                ReadAhead<FileConversion.Result> ahead = new ReadAhead<>(
                        inputs,
                        input -> ToolThreads.mayShare(tools) && needNotWait(input),
                        input -> conversion.convert(input, tools, new NullProgressMonitor()))) {
            for (int i = 0; i < inputs.size(); i++) {
                String input = inputs.get(i);
                progress.begin(i, Invocation.nameOf(input));
                Optional<FileConversion.Result> early = ahead.take(i);
                allWell &= finish(
                        early.isPresent() ? early.get() : conversion.convert(input, tools, progress), tools, progress);
            }
        }
        return allWell ? 0 : Invocation.PROBLEM;
    }

    private boolean needNotWait(String input) {
        File file = new File(input);
        return !input.equals("-") && file.isFile() && file.length() <= SMALL_BYTES && conversion.leavesNoTrace(input);
    }

    private static Path normal(Path file) {
        return file.toAbsolutePath().normalize();
    }

    /** Writes a result with its messages, and returns whether all went well. */
    private boolean finish(FileConversion.Result result, ConfiguredTools tools, ProgressLine progress) {
        Optional<Path> file = conversion.destination(result.input());
        boolean isWritten = result.output().isPresent();
        if (isWritten && file.isPresent()) {
            try {
                write(result, file.get(), tools);
            } catch (IOException e) {
                result.messages().write(InputException.describe(file.get().toString(), e) + System.lineSeparator());
                isWritten = false;
            }
        }
        if (!result.messages().getBuffer().isEmpty()) {
            progress.erase();
            invocation.err().print(result.messages());
            invocation.err().flush();
        }
        if (isWritten && file.isEmpty()) {
            progress.erase();
            print(result.output().get().bytes());
        }
        return isWritten && (!options.strict() || result.losses().isEmpty());
    }

    /** Several results begin on lines of their own. */
    private void print(byte[] bytes) {
        invocation.out().write(bytes, 0, bytes.length);
        if (options.inputs().size() > 1 && (bytes.length == 0 || bytes[bytes.length - 1] != '\n')) {
            invocation.out().write('\n');
        }
        invocation.out().flush();
    }

    private void write(FileConversion.Result result, Path file, ConfiguredTools tools) throws IOException {
        Set<String> readers = inputsByPath.getOrDefault(normal(file), Set.of());
        boolean isOtherInput = readers.size() > (readers.contains(result.input()) ? 1 : 0);
        if (!written.add(normal(file)) || isOtherInput) {
            throw new IOException(Invocation.LABELS.get("convert.taken", result.input()));
        }
        if (options.folder().isPresent() && !Files.isDirectory(options.folder().get())) {
            Files.createDirectories(options.folder().get());
        }
        FileConversion.Output output = result.output().orElseThrow();
        files.write(file, output.bytes());
        for (Path other : output.beside()) {
            DocumentFolder.of(output.folders())
                    .copyTo(other, output.document().blocks(), tools)
                    .forEach(problem -> result.losses().print(Loss.of(problem)));
        }
    }
}
