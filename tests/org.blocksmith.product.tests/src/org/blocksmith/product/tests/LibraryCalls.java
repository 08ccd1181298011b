package org.blocksmith.product.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.blocksmith.formats.Loss;
import org.blocksmith.library.Blocksmith;
import org.blocksmith.library.Finding;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;

/**
 * A program for a plain class path that does with the library what {@link Transcript} does with commands. Eight threads share one
 * instance. Its arguments are the output folder, the configuration and the inputs.
 */
public final class LibraryCalls {
    static final List<String> FORMATS = List.of("html", "markdown", "text", "json");

    private LibraryCalls() {}

    public static void main(String[] arguments) throws Exception {
        Path out = Files.createDirectories(Path.of(arguments[0]));
        EditorConfig config = EditorConfig.read(Path.of(arguments[1]));
        List<String> inputs = List.of(arguments).subList(2, arguments.length);
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try (Blocksmith blocksmith = Blocksmith.open(config);
                ToolSet tools = ToolSet.open(config)) {
            Map<String, List<Future<String>>> messages = new TreeMap<>();
            for (String input : inputs) {
                for (String format : FORMATS) {
                    messages.computeIfAbsent(format + ".losses", name -> new ArrayList<>())
                            .add(threads.submit(() -> convert(blocksmith, input, format, out)));
                }
                messages.computeIfAbsent("findings", name -> new ArrayList<>())
                        .add(threads.submit(() -> check(blocksmith, input)));
            }
            for (Map.Entry<String, List<Future<String>>> file : messages.entrySet()) {
                List<String> lines = new ArrayList<>();
                for (Future<String> each : file.getValue()) {
                    lines.addAll(each.get().lines().toList());
                }
                Files.write(
                        out.resolve(file.getKey()),
                        file.getKey().equals("findings")
                                ? lines.stream().sorted().toList()
                                : lines);
            }
            tools.descriptors()
                    .forEach(tool -> System.out.println(tool.name() + " " + tool.title() + " " + tool.bundle()));
        } finally {
            threads.shutdown();
        }
    }

    private static String convert(Blocksmith shared, String input, String format, Path out) throws IOException {
        StringBuilder messages = new StringBuilder();
        try {
            Document read =
                    reporting(shared, input, Document.of(List.of()), messages).read(Path.of(input));
            Document document = format.equals("json")
                    ? reporting(shared, input, read, messages).clean(read)
                    : read;
            Blocksmith blocksmith = reporting(shared, input, document, messages);
            String name = Path.of(input).getFileName().toString().replaceFirst("\\w+$", "");
            switch (format) {
                case "html" -> Files.writeString(out.resolve(name + "html"), blocksmith.toHtmlPage(document));
                case "markdown" -> Files.writeString(out.resolve(name + "md"), blocksmith.toMarkdown(document));
                case "text" -> Files.writeString(out.resolve(name + "txt"), blocksmith.toText(document));
                default -> {
                    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                    blocksmith.write(document, format, bytes);
                    Files.write(out.resolve(name + format), bytes.toByteArray());
                }
            }
        } catch (InputException e) {
            messages.append(InputException.describe(input, e));
        }
        return messages.toString();
    }

    private static String check(Blocksmith shared, String input) throws IOException {
        StringBuilder messages = new StringBuilder();
        try {
            for (Finding finding : shared.check(
                    reporting(shared, input, Document.of(List.of()), messages).read(Path.of(input)))) {
                messages.append(line(input, finding.line(), finding.block(), finding.type(), finding.message()));
            }
        } catch (InputException e) {
            messages.append(InputException.describe(input, e));
        }
        return messages.toString();
    }

    private static Blocksmith reporting(Blocksmith shared, String input, Document document, StringBuilder messages) {
        return shared.reportingTo((Loss loss) -> messages.append(line(
                input,
                loss.block() < 0 ? loss.line() : document.lines()[loss.block()],
                loss.block(),
                loss.type(),
                loss.message())));
    }

    private static String line(String input, int line, int block, String type, String message) {
        return input + (line > 0 ? ":" + line : "") + (block < 0 ? "" : ": block " + (block + 1) + " (" + type + ")")
                + ": " + message + "\n";
    }
}
