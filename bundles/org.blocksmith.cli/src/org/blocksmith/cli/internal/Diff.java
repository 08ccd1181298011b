package org.blocksmith.cli.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.blocksmith.formats.Transfer;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.review.internal.compare.ChangeReport;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** The command {@code blocksmith diff}, which prints the changes from one document to another. Its exit codes are those of diff. */
@NonNullByDefault({})
@Command(name = "diff")
final class Diff implements Callable<Integer> {
    /** How many arguments Git gives an external diff program: for a path that is not merged, a changed file, and a renamed one. */
    private static final Set<Integer> GIT_ARGUMENTS = Set.of(1, 7, 8, 9);

    @ParentCommand
    private Main main;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", descriptionKey = "diff.files")
    private List<String> inputs;

    @Option(names = "--json", descriptionKey = "diff.json")
    private boolean json;

    @Option(names = "--git")
    private boolean git;

    @Override
    public Integer call() throws IOException {
        if (git ? !GIT_ARGUMENTS.contains(inputs.size()) : inputs.size() != 2 || inputs.equals(List.of("-", "-"))) {
            throw new ParameterException(spec.commandLine(), Invocation.LABELS.get("diff.twoFiles"));
        }
        if (!git) {
            return compare(
                    inputs.get(0), Invocation.nameOf(inputs.get(0)), inputs.get(1), Invocation.nameOf(inputs.get(1)));
        }
        if (inputs.size() == 1) {
            main.out().println(Invocation.LABELS.get("diff.unmerged", inputs.get(0)));
        } else {
            compare(inputs.get(1), "a/" + inputs.get(0), inputs.get(4), "b/" + inputs.get(inputs.size() > 7 ? 7 : 0));
        }
        // Git gives up on all further files after any other exit code.
        return 0;
    }

    private int compare(String oldInput, String oldName, String newInput, String newName) throws IOException {
        try (ConfiguredTools tools = main.openTools()) {
            Optional<Document> before = read(oldInput, oldName, tools);
            Optional<Document> after = read(newInput, newName, tools);
            if (before.isEmpty() || after.isEmpty()) {
                return Invocation.TROUBLE;
            }
            ChangeReport report = new ChangeReport(before.get(), after.get(), tools);
            if (json) {
                main.out().println(report.toJson().toPrettyJson());
            } else if (!report.isEmpty()) {
                main.out().print("--- " + oldName + "\n+++ " + newName + "\n" + report.toText());
            }
            return report.isEmpty() ? 0 : Invocation.PROBLEM;
        }
    }

    /** Git names the null device for a file that was added or deleted. */
    private Optional<Document> read(String input, String name, ConfiguredTools tools) {
        try {
            return Optional.of(
                    input.equals("/dev/null") || input.equalsIgnoreCase("nul")
                            ? Document.of(List.of())
                            : main.read(
                                    input,
                                    main.formats()
                                            .forFile(name)
                                            .or(() -> main.formats().named("json")),
                                    new Transfer(tools, List.of(), Map.of(), new LossLines(input, main.err())::print)));
        } catch (IOException e) {
            main.err().println(InputException.describe(name, e));
            return Optional.empty();
        }
    }
}
