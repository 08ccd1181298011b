package org.blocksmith.paste.internal.markdown;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Limits;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.paste.internal.PasteClaims;
import org.blocksmith.paste.internal.PasteService;
import org.blocksmith.paste.internal.html.Nesting;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.MarkdownTune;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;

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

    /** What one reading works with. The function makes sanitized blocks of HTML that cannot stay source. */
    record Job(
            String source,
            ConfiguredTools tools,
            boolean keepsAll,
            BiFunction<String, Consumer<String>, List<Block>> htmlReader,
            IProgressMonitor monitor) {}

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
        Node root = MarkdownSyntax.parse(
                front.map(matter -> matter.blankOut(source)).orElse(source));
        checkLimits(root);
        ImportReport report = new ImportReport(losses);
        NoteTexts notes = new NoteTexts(root, report);
        ToolSpelling spelling = new ToolSpelling(tools, notes, report, keepsAll);
        BlockSequence sequence = new BlockSequence(tools, new PasteClaims(tools, sanitizer), spelling, report);
        MarkdownBlocks reader = new MarkdownBlocks(
                new Job(source, tools, keepsAll, this::readHtml, monitor), sequence, spelling, report);
        List<Part> parts = new ArrayList<>();
        front.ifPresent(matter -> {
            sequence.note(JsonObject.of(MarkdownTune.FRONT_MATTER, matter.fence()));
            reader.fence(matter.text() + "\n", matter.language(), Nesting.NONE);
            parts.add(new Part(0, matter.end(), 0, sequence.blocks().size()));
        });
        List<Node> nodes = MarkdownBlocks.shown(MarkdownSyntax.children(root));
        monitor.beginTask("", nodes.size());
        reader.read(Optional.empty(), nodes, Nesting.NONE, (first, last) -> {
            int from = parts.isEmpty() ? 0 : parts.get(parts.size() - 1).to();
            parts.add(new Part(
                    MarkdownSyntax.start(first),
                    MarkdownSyntax.end(last),
                    from,
                    sequence.blocks().size()));
            monitor.worked(1);
        });
        if (!keepsAll) {
            reportUnused(root, notes, report);
        }
        return new Result(sequence.blocks(), parts, root);
    }

    private List<Block> readHtml(String html, Consumer<String> losses) {
        try {
            return new PasteService(sanitizer).fromHtml(html, tools, new NullProgressMonitor(), losses);
        } catch (InputException beyondLimits) {
            throw new UncheckedIOException(beyondLimits);
        }
    }

    private static void checkLimits(Node root) throws InputException {
        long[] cells = {0};
        int[] deepest = {0};
        MarkdownSyntax.walk(root, node -> {
            cells[0] += node instanceof TableCell ? 1 : 0;
            if (node instanceof ListBlock) {
                deepest[0] = Math.max(deepest[0], (int) Stream.iterate(node, Objects::nonNull, Node::getParent)
                        .filter(ListBlock.class::isInstance)
                        .count());
            }
        });
        Labels labels = Labels.of(MarkdownReader.class);
        if (deepest[0] > Limits.LIST_DEPTH) {
            throw new InputException(labels.get("html.list", Limits.LIST_DEPTH), 0);
        }
        if (cells[0] > Limits.TABLE_CELLS) {
            throw new InputException(labels.get("html.table", Limits.TABLE_CELLS), 0);
        }
    }

    /** A definition that nothing refers to shows nothing, and has no block to go into. */
    private static void reportUnused(Node root, NoteTexts notes, ImportReport report) {
        Set<String> addresses = new HashSet<>();
        List<Node> definitions = new ArrayList<>();
        MarkdownSyntax.walk(root, node -> {
            if (node instanceof Link link) {
                addresses.add(link.getDestination());
            } else if (node instanceof Image image) {
                addresses.add(image.getDestination());
            } else if (MarkdownBlocks.isDefinition(node)) {
                definitions.add(node);
            }
        });
        for (Node node : definitions) {
            report.at(MarkdownSyntax.line(node));
            if (node instanceof LinkReferenceDefinition link && !addresses.contains(link.getDestination())) {
                report.add("unused", "[" + link.getLabel() + "]");
            } else if (node instanceof FootnoteDefinition note && !notes.isUsed(note)) {
                report.add("unused", "[^" + note.getLabel() + "]");
            }
        }
    }
}
