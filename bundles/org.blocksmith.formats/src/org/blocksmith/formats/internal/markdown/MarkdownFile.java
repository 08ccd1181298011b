package org.blocksmith.formats.internal.markdown;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.blocksmith.export.internal.MarkdownStyle;
import org.blocksmith.formats.Loss;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.paste.internal.markdown.MarkdownReader;
import org.blocksmith.paste.internal.markdown.MarkdownSyntax;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.internal.comments.DocumentComments;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.commonmark.node.Node;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * A Markdown file that is edited in place. It keeps the text that was read, and writes any later document so that only
 * what was edited differs from that text. It never changes, and is safe for any thread.
 */
public final class MarkdownFile {
    /** The name of the format, as tools declare it. */
    public static final String FORMAT = "markdown";

    private final String text;
    private final Document document;
    private final List<Passage> passages;
    private final List<Definition> definitions;
    private final MarkdownStyle style;
    private final List<Loss> simplified;

    private MarkdownFile(String text, MarkdownReader.Result read, List<Loss> simplified, ConfiguredTools tools) {
        this.text = text;
        this.simplified = simplified;
        // The same text always gives the same ids, so that work which is recovered after a crash finds its passages
        // again.
        String prefix = Integer.toString(text.hashCode() >>> 1, Character.MAX_RADIX) + "-";
        document = Document.of(IntStream.range(0, read.blocks().size())
                .mapToObj(index -> read.blocks().get(index).withId(prefix + index))
                .toList());
        List<Node> nodes = MarkdownSyntax.children(read.root());
        definitions = Definition.in(nodes, text);
        style = SourceStyle.of(nodes, text, MarkdownStyle.USUAL);
        passages = passages(read.parts(), nodes, tools);
    }

    public static MarkdownFile read(String text, ConfiguredTools tools, Sanitizer sanitizer, IProgressMonitor monitor)
            throws InputException {
        List<Loss> simplified = new ArrayList<>();
        MarkdownReader.Result read = new MarkdownReader(tools, sanitizer, true)
                .read(text, monitor, (message, line) -> simplified.add(Loss.onLine(line, message)));
        return new MarkdownFile(text, read, simplified, tools);
    }

    private List<Passage> passages(List<MarkdownReader.Part> parts, List<Node> nodes, ConfiguredTools tools) {
        List<Block> blocks = List.copyOf(document.blocks());
        Set<Integer> starts = new HashSet<>(Passage.groupStarts(blocks, tools));
        NavigableMap<Integer, Passage> found = new TreeMap<>();
        Optional<MarkdownReader.Part> first = Optional.empty();
        for (MarkdownReader.Part part : parts) {
            MarkdownReader.Part opening = first.orElse(part);
            first = starts.contains(part.to()) ? Optional.empty() : Optional.of(opening);
            if (first.isEmpty()) {
                Passage passage = lines(opening.start(), part.end(), blocks.subList(opening.from(), part.to()));
                found.put(passage.start(), passage);
            }
        }
        // What is left between them are the outermost definitions.
        for (Node node : nodes) {
            Map.Entry<Integer, Passage> before = found.floorEntry(MarkdownSyntax.start(node));
            if (before == null || before.getValue().end() <= MarkdownSyntax.start(node)) {
                Passage passage = lines(MarkdownSyntax.start(node), MarkdownSyntax.end(node), List.of());
                found.put(passage.start(), passage);
            }
        }
        return List.copyOf(found.values());
    }

    private Passage lines(int first, int last, List<Block> blocks) {
        int start = first;
        while (start > 0 && !isLineEnd(start - 1)) {
            start--;
        }
        // The parser counts blank lines at the end of a list as a part of it.
        int end = last;
        while (end > first + 1 && " \t\r\n".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        while (end < text.length() && !isLineEnd(end)) {
            end++;
        }
        return new Passage(start, end, blocks);
    }

    private boolean isLineEnd(int offset) {
        return text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
    }

    /** The text that was read. */
    public String text() {
        return text;
    }

    /** The blocks that were read. */
    public Document document() {
        return document;
    }

    /** The text for a document that began as this file's. The consumer is told what Markdown cannot hold of it. */
    public String write(Document edited, ConfiguredTools tools, Sanitizer sanitizer, Consumer<Loss> losses) {
        Document bare = DocumentComments.removed(edited);
        if (!bare.equals(edited)) {
            losses.accept(Loss.of(Labels.of(MarkdownFile.class).get("markdown.comments")));
        }
        return new MarkdownSave(this, bare, tools, sanitizer, losses).text();
    }

    List<Passage> passages() {
        return passages;
    }

    List<Definition> definitions() {
        return definitions;
    }

    MarkdownStyle style() {
        return style;
    }

    /** What the blocks do not show of the source from one offset to another, and is lost if that is written anew. */
    List<Loss> simplifiedIn(int start, int end) {
        long first = simplified.isEmpty()
                ? 0
                : (text.substring(0, start) + " ").lines().count();
        long last = simplified.isEmpty() ? 0 : text.substring(0, end).lines().count();
        return simplified.stream()
                .filter(loss -> loss.line() >= first && loss.line() <= last)
                .toList();
    }

    /** The line end that the text has from an offset on, or else anywhere. */
    String lineEnd(int offset) {
        for (int at = offset; at < text.length(); at++) {
            if (isLineEnd(at)) {
                return text.startsWith("\r\n", at) ? "\r\n" : text.substring(at, at + 1);
            }
        }
        return offset == 0 ? "\n" : lineEnd(0);
    }
}
