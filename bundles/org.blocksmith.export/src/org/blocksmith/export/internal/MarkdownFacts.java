package org.blocksmith.export.internal;

import java.util.List;
import java.util.Optional;
import org.blocksmith.model.json.JsonNumber;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.paste.internal.markdown.MarkdownSyntax;
import org.blocksmith.paste.internal.markdown.RawHtml;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.MarkdownTune;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.jsoup.nodes.Element;

/**
 * Writes what a block's {@link MarkdownTune} says into the block's element, where the {@link MarkdownWriter} finds it
 * after the sanitizer has run. A block of HTML source could forge these attributes, so the writer trusts none of them.
 */
final class MarkdownFacts {
    /** The index of the block in the unfolded document. */
    static final String BLOCK = "data-block";

    static final String LOOSE = "data-loose";
    static final String INFO = "data-info";
    static final String FRONT_MATTER = "data-front-matter";
    static final String LABEL = "data-label";

    private MarkdownFacts() {}

    /** The element that stands for a block of HTML source, if that can be written as it stands. */
    static Optional<Element> source(BlockContent content, boolean inPlace) {
        if (content.fields().size() != 1
                || !content.sourceLanguage().equals("html")
                || !inPlace && !MarkdownTune.of(content.block()).flag(MarkdownTune.VERBATIM)
                || content.ask(
                        tool -> tool.toHtml(content.data())
                                .filter(shown -> shown.nameIs("pre"))
                                .isPresent(),
                        true)) {
            return Optional.empty();
        }
        String source = content.text(0).text();
        return inPlace || isSafeBlock(source)
                ? Optional.of(new Element("div").attr(RawHtml.ATTRIBUTE, source))
                : Optional.empty();
    }

    /** Whether Markdown reads all of the source as HTML, and that runs no script. */
    static boolean isSafeBlock(String source) {
        List<Node> nodes = MarkdownSyntax.blocksOf(source.strip());
        return nodes.size() == 1 && nodes.get(0) instanceof HtmlBlock && RawHtml.isInert(source);
    }

    static void add(BlockContent content, int index, Element element) {
        JsonObject facts = MarkdownTune.of(content.block());
        element.attr(BLOCK, Integer.toString(index));
        if (facts.has(MarkdownTune.INFO) && facts.text(MarkdownTune.LANGUAGE).equals(content.sourceLanguage())) {
            element.attr(INFO, facts.text(MarkdownTune.INFO));
        }
        if (index == 0 && facts.has(MarkdownTune.FRONT_MATTER)) {
            element.attr(FRONT_MATTER, facts.text(MarkdownTune.FRONT_MATTER));
        }
        if (facts.has(MarkdownTune.LOOSE)) {
            for (Element list : element.select("ul, ol")) {
                long depth =
                        list.parents().stream().filter(HtmlStructure::isList).count();
                list.attr(LOOSE, facts.array(MarkdownTune.LOOSE).items().contains(new JsonNumber(depth)));
            }
        }
    }
}
