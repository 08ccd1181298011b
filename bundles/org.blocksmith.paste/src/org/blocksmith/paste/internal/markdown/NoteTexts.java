package org.blocksmith.paste.internal.markdown;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;

/**
 * The footnotes of a Markdown text. A note holds one text, in which an empty line stands between paragraphs. It is safe for any thread.
 */
final class NoteTexts {
    private final Map<String, FootnoteDefinition> definitions = new LinkedHashMap<>();
    private final Set<String> used = ConcurrentHashMap.newKeySet();

    NoteTexts(List<Node> allDefinitions) {
        for (Node node : allDefinitions) {
            if (node instanceof FootnoteDefinition definition) {
                definitions.putIfAbsent(MarkdownSyntax.key(definition.getLabel()), definition);
            }
        }
    }

    /** The label as the definition spells it. */
    String label(String written) {
        return definition(written).getLabel();
    }

    private FootnoteDefinition definition(String label) {
        return definitions.getOrDefault(MarkdownSyntax.key(label), new FootnoteDefinition(label));
    }

    RichText text(String label, ImportReport report) {
        used.add(MarkdownSyntax.key(label));
        List<Node> blocks = MarkdownSyntax.children(definition(label));
        if (!blocks.stream().allMatch(Paragraph.class::isInstance)) {
            report.add("noteBlocks", label);
        }
        return joined("\n\n", blocks);
    }

    boolean isUsed(FootnoteDefinition definition) {
        return definition(definition.getLabel()) == definition
                && used.contains(MarkdownSyntax.key(definition.getLabel()));
    }

    private static RichText joined(String separator, List<Node> blocks) {
        return RichText.join(
                separator,
                blocks.stream()
                        .map(NoteTexts::flat)
                        .filter(text -> !text.isEmpty())
                        .toList());
    }

    /** The words of any block. */
    private static RichText flat(Node block) {
        List<Node> children = MarkdownSyntax.children(block);
        if (block instanceof Paragraph || block instanceof Heading) {
            return InlineText.read(children);
        }
        if (block instanceof TableRow) {
            return RichText.join(
                    " | ",
                    children.stream()
                            .map(cell -> InlineText.read(MarkdownSyntax.children(cell)))
                            .toList());
        }
        if (block instanceof FormulaBlock formula && formula.isClosed()) {
            return RichText.ofAtom(
                    InlineText.atom(InlineText.FORMULA, formula.latex().replace('\n', ' ')));
        }
        String source = block instanceof FencedCodeBlock code
                ? code.getLiteral()
                : block instanceof IndentedCodeBlock code
                        ? code.getLiteral()
                        : block instanceof HtmlBlock html ? html.getLiteral() : "";
        if (!source.isEmpty()) {
            return RichText.join(
                    "\n",
                    source.lines()
                            .map(line -> RichText.of(line, Set.of(Mark.of("code"))))
                            .toList());
        }
        return RichText.of(block instanceof ListItem ? "\u2022 " : "").concat(joined("\n", children));
    }
}
