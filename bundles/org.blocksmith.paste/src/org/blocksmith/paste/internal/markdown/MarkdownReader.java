package org.blocksmith.paste.internal.markdown;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.blocksmith.model.Block;
import org.blocksmith.model.InputException;
import org.blocksmith.model.internal.OrderedTasks;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.paste.internal.PasteClaims;
import org.blocksmith.paste.internal.PasteService;
import org.blocksmith.paste.internal.html.Nesting;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.MarkdownTune;
import org.blocksmith.tools.internal.shared.ToolThreads;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Node;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;

/** Reads Markdown into blocks, and remembers which stretch of the source each came from. */
public final class MarkdownReader {
    private final ConfiguredTools tools;
    private final Sanitizer sanitizer;
    private final boolean keepsAll;

    /**
     * One outermost block of the source, or a {@code details} element with all that it holds.
     *
     * @param from the index of the first block that was made of it
     * @param to the index after the last
     */
    public record Part(int start, int end, int from, int to) {}

    /** @param root the parsed source, in which front matter is blank */
    public record Result(List<Block> blocks, List<Part> parts, Node root) {}

    /**
     * What one reading works with.
     *
     * @param htmlReader makes sanitized blocks of HTML that cannot stay source
     * @param checkpoint throws if the reading has been cancelled
     */
    record Job(
            String source,
            ConfiguredTools tools,
            boolean keepsAll,
            BiFunction<String, Consumer<String>, List<Block>> htmlReader,
            Runnable checkpoint) {}

    /** @param nodes the outermost nodes that are shown */
    private record Parsed(
            Optional<FrontMatter> front,
            List<Node> nodes,
            Map<Integer, Details> details,
            MarkdownSurvey survey,
            NoteTexts notes) {}

    /** The blocks of some nodes that follow one another. The parts count the blocks from the first of these. */
    private record Stretch(List<Block> blocks, List<Part> parts) {
        void append(Stretch next) {
            for (Part part : next.parts) {
                parts.add(new Part(part.start, part.end, blocks.size() + part.from, blocks.size() + part.to));
            }
            blocks.addAll(next.blocks);
        }
    }

    /**
     * @param keepsAll true for a file that is edited in place, where HTML stays source even if it could run script.
     *     The editor never runs it, and an export to anywhere else takes it out.
     */
    public MarkdownReader(ConfiguredTools tools, Sanitizer sanitizer, boolean keepsAll) {
        this.tools = tools;
        this.sanitizer = sanitizer;
        this.keepsAll = keepsAll;
    }

    /** @param losses gets each message with its line, counted from 1 */
    public Result read(String source, IProgressMonitor monitor, ObjIntConsumer<String> losses) throws InputException {
        try {
            return readAll(source, monitor, losses);
        } catch (UncheckedIOException e) {
            throw new InputException(InputException.cause(Objects.requireNonNull(e.getCause())), 0);
        }
    }

    private Result readAll(String source, IProgressMonitor monitor, ObjIntConsumer<String> losses)
            throws InputException {
        Optional<FrontMatter> front = FrontMatter.of(source);
        Node root = MarkdownSyntax.parse(front.isPresent() ? front.get().blankOut(source) : source);
        MarkdownSurvey survey = new MarkdownSurvey(root);
        List<Node> nodes = MarkdownBlocks.shown(MarkdownSyntax.children(root));
        Parsed parsed = new Parsed(front, nodes, Details.among(nodes), survey, new NoteTexts(survey.definitions()));
        List<Integer> ends = nodes.size() >= ToolThreads.LARGE_DOCUMENT && ToolThreads.mayShare(tools)
                ? MarkdownStretches.ends(nodes, parsed.details())
                : List.of(nodes.size());
        monitor.beginTask("", nodes.size());
        Stretch whole = ends.size() > 1
                ? readSideBySide(source, parsed, ends, monitor, losses)
                : read(
                        job(source, () -> checkCanceled(monitor)),
                        parsed,
                        0,
                        nodes.size(),
                        losses,
                        () -> monitor.worked(1));
        if (!keepsAll && !survey.definitions().isEmpty()) {
            reportUnused(survey, parsed.notes(), new ImportReport(losses));
        }
        return new Result(whole.blocks(), whole.parts(), root);
    }

    private Job job(String source, Runnable checkpoint) {
        return new Job(source, tools, keepsAll, this::readHtml, checkpoint);
    }

    private static void checkCanceled(IProgressMonitor monitor) {
        if (monitor.isCanceled()) {
            throw new OperationCanceledException();
        }
    }

    /** Reads the stretches on all cores. Each leaves the caller's thread to report its losses and its progress, and to add its blocks. */
    private Stretch readSideBySide(
            String source, Parsed parsed, List<Integer> ends, IProgressMonitor monitor, ObjIntConsumer<String> losses) {
        Stretch whole = new Stretch(new ArrayList<>(), new ArrayList<>());
        try (OrderedTasks<List<Runnable>> tasks = new OrderedTasks<>(true, steps -> steps.forEach(Runnable::run))) {
            Runnable checkCanceled = () -> checkCanceled(monitor);
            Job job = job(source, () -> tasks.checkpoint(checkCanceled));
            for (int i = 0; i < ends.size(); i++) {
                int from = i == 0 ? 0 : ends.get(i - 1);
                int to = ends.get(i);
                tasks.add(() -> {
                    List<Runnable> steps = new ArrayList<>();
                    Stretch stretch = read(
                            job,
                            parsed,
                            from,
                            to,
                            (message, line) -> steps.add(() -> losses.accept(message, line)),
                            () -> {});
                    steps.add(() -> {
                        whole.append(stretch);
                        monitor.worked(stretch.parts().size());
                        checkCanceled.run();
                    });
                    return steps;
                });
            }
            tasks.finish();
        }
        return whole;
    }

    /** Reads the outermost nodes from one index up to another. The front matter goes with the first. */
    private Stretch read(Job job, Parsed parsed, int from, int to, ObjIntConsumer<String> losses, Runnable progress) {
        ImportReport report = new ImportReport(losses);
        ToolSpelling spelling = new ToolSpelling(
                tools, parsed.notes(), report, keepsAll, parsed.survey().notesBefore(from));
        BlockSequence sequence = new BlockSequence(tools, new PasteClaims(tools, sanitizer), spelling, report);
        MarkdownBlocks reader = new MarkdownBlocks(job, sequence, spelling, report);
        List<Part> parts = new ArrayList<>();
        if (from == 0 && parsed.front().isPresent()) {
            FrontMatter matter = parsed.front().get();
            sequence.note(JsonObject.of(MarkdownTune.FRONT_MATTER, matter.fence()));
            reader.fence(matter.text() + "\n", matter.language(), Nesting.NONE);
            parts.add(new Part(0, matter.end(), 0, sequence.blocks().size()));
        }
        List<Node> nodes = parsed.nodes();
        int index = from;
        while (index < to) {
            int first = sequence.blocks().size();
            Optional<Node> before = index == 0 ? Optional.empty() : Optional.of(nodes.get(index - 1));
            int last = reader.readPart(before, nodes, index, parsed.details(), Nesting.NONE);
            parts.add(new Part(
                    MarkdownSyntax.start(nodes.get(index)),
                    MarkdownSyntax.end(nodes.get(last)),
                    first,
                    sequence.blocks().size()));
            progress.run();
            index = last + 1;
        }
        return new Stretch(sequence.blocks(), parts);
    }

    private List<Block> readHtml(String html, Consumer<String> losses) {
        try {
            return new PasteService(sanitizer).fromHtml(html, tools, new NullProgressMonitor(), losses);
        } catch (InputException beyondLimits) {
            throw new UncheckedIOException(beyondLimits);
        }
    }

    /** A definition that nothing refers to shows nothing, and has no block to go into. */
    private static void reportUnused(MarkdownSurvey survey, NoteTexts notes, ImportReport report) {
        Set<String> addresses = new HashSet<>(survey.addresses());
        for (Node node : survey.definitions()) {
            report.at(MarkdownSyntax.line(node));
            if (node instanceof LinkReferenceDefinition link && !addresses.contains(link.getDestination())) {
                report.add("unused", "[" + link.getLabel() + "]");
            } else if (node instanceof FootnoteDefinition note && !notes.isUsed(note)) {
                report.add("unused", "[^" + note.getLabel() + "]");
            }
        }
    }
}
