package org.blocksmith.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.blocksmith.formats.Transfer;
import org.blocksmith.library.Finding;
import org.blocksmith.library.internal.Checking;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** The command {@code blocksmith check}, which reports the problems of documents without changing them. */
@NonNullByDefault({})
@Command(name = "check")
final class Check implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "FILE", arity = "1..*", descriptionKey = "inputs")
    private List<String> inputs;

    @Option(names = "--json")
    private boolean json;

    private final List<JsonObject> found = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        try (ConfiguredTools tools = main.openTools()) {
            inputs.forEach(input -> check(input, tools));
        }
        if (json) {
            main.out().println(JsonArray.of(found).toPrettyJson());
        }
        return found.isEmpty() ? 0 : Invocation.PROBLEM;
    }

    private void check(String input, ConfiguredTools tools) {
        try {
            Document document = main.read(
                    input,
                    main.formats().forFile(input).or(() -> main.formats().named("json")),
                    new Transfer(tools, List.of(), Map.of(), new LossLines(input, main.err())::print));
            for (Finding problem : Checking.findings(document, tools)) {
                report(
                        finding(input, problem.line(), problem.kind(), problem.message())
                                .with("block", problem.block() + 1)
                                .with("id", problem.id())
                                .with("type", problem.type()),
                        Invocation.place(input, problem.line(), problem.block(), problem.type()) + ": "
                                + problem.message());
            }
        } catch (IOException e) {
            found.add(finding(
                    input,
                    e instanceof InputException problem ? problem.line() : 0,
                    "unreadable",
                    InputException.cause(e)));
            main.err().println(InputException.describe(Invocation.nameOf(input), e));
        }
    }

    private static JsonObject finding(String input, int line, String kind, String message) {
        return JsonObject.of("file", input)
                .with("line", line)
                .with("kind", kind)
                .with("message", message);
    }

    private void report(JsonObject finding, String text) {
        found.add(finding);
        if (!json) {
            main.out().println(text);
        }
    }
}
