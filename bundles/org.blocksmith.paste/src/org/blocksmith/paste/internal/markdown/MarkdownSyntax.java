package org.blocksmith.paste.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Limits;
import org.blocksmith.paste.internal.html.Normalizer;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Parses CommonMark with GitHub's tables, task lists, strikethrough, footnotes and formulas. */
public final class MarkdownSyntax {
    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(
                    TablesExtension.create(),
                    StrikethroughExtension.create(),
                    TaskListItemsExtension.create(),
                    FootnotesExtension.create()))
            .customBlockParserFactory(FormulaBlockParser::tryStart)
            .customBlockParserFactory(SpacedHeadingParser::tryStart)
            .customInlineContentParserFactory(new InlineFormulaParser())
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .build();

    private static final Pattern SPACES = Pattern.compile("\\s+");

    private MarkdownSyntax() {}

    /** @throws InputException if the text is nested too deeply, or has too large a table */
    public static Node parse(String source) throws InputException {
        try {
            Node root = PARSER.parse(source);
            checkDepth(root, 0);
            return root;
        } catch (StackOverflowError tooDeep) {
            throw Normalizer.tooDeep();
        } catch (IllegalArgumentException tooLarge) {
            throw new InputException(String.valueOf(tooLarge.getMessage()), 0);
        }
    }

    /** The nodes of a text, or none if it cannot be parsed. */
    public static List<Node> blocksOf(String source) {
        try {
            return children(parse(source));
        } catch (InputException beyondLimits) {
            return List.of();
        }
    }

    /** Those who walk the tree can then use recursion. */
    private static void checkDepth(Node node, int depth) throws InputException {
        if (depth > Limits.HTML_DEPTH) {
            throw Normalizer.tooDeep();
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            checkDepth(child, depth + 1);
        }
    }

    public static List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }

    /** Visits the node and all within it, in reading order. */
    public static void walk(Node node, Consumer<Node> visitor) {
        visitor.accept(node);
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            walk(child, visitor);
        }
    }

    /** The line, counted from 1, on which the block that is or holds the node begins. It is 0 if that is not known. */
    static int line(Node node) {
        for (Node at = node; at != null; at = at.getParent()) {
            if (!at.getSourceSpans().isEmpty()) {
                return at.getSourceSpans().get(0).getLineIndex() + 1;
            }
        }
        return 0;
    }

    /** The offset of a block's first character. */
    public static int start(Node block) {
        return block.getSourceSpans().get(0).getInputIndex();
    }

    /** The offset after a block's last character. */
    public static int end(Node block) {
        List<SourceSpan> spans = block.getSourceSpans();
        SourceSpan last = spans.get(spans.size() - 1);
        return last.getInputIndex() + last.getLength();
    }

    /** The lines of a block, without what the blocks around it put before them. */
    public static String sourceOf(Node block, String source) {
        StringBuilder text = new StringBuilder();
        int line = line(block) - 1;
        for (SourceSpan span : block.getSourceSpans()) {
            text.append("\n".repeat(span.getLineIndex() - line));
            text.append(source, span.getInputIndex(), span.getInputIndex() + span.getLength());
            line = span.getLineIndex();
        }
        return text.toString();
    }

    /** A label of a link or a footnote in the form in which two are compared. */
    public static String key(String label) {
        return SPACES.matcher(label.strip())
                .replaceAll(" ")
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT);
    }
}
