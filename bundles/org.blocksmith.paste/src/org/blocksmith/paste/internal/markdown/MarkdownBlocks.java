package org.blocksmith.paste.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Limits;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.Trees;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.paste.internal.html.Figures;
import org.blocksmith.paste.internal.html.Nesting;
import org.blocksmith.paste.internal.html.Pictures;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.MarkdownTune;
import org.blocksmith.tools.internal.shared.SlotDeclaration;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.ThematicBreak;
import org.jsoup.nodes.Element;

/** Walks the blocks of parsed Markdown, and offers each to the tools as the element that it is in HTML. */
final class MarkdownBlocks {
    private static final Pattern INFO_SEPARATOR = Pattern.compile("[\\s,{:]");
    private static final Pattern LANGUAGE = Pattern.compile("[\\w+#.-]{1,40}");

    private final ConfiguredTools tools;
    private final BlockSequence sequence;
    private final ToolSpelling spelling;
    private final ImportReport report;
    private final MarkdownReader.Job job;
    private int containers;

    MarkdownBlocks(MarkdownReader.Job job, BlockSequence sequence, ToolSpelling spelling, ImportReport report) {
        this.job = job;
        tools = job.tools();
        this.sequence = sequence;
        this.spelling = spelling;
        this.report = report;
    }

    /** The nodes without the definitions of links and footnotes, which show nothing where they stand. */
    static List<Node> shown(List<Node> nodes) {
        List<Node> shown = new ArrayList<>(nodes);
        shown.removeIf(MarkdownBlocks::isDefinition);
        return shown;
    }

    static boolean isDefinition(Node node) {
        return node instanceof LinkReferenceDefinition || node instanceof FootnoteDefinition;
    }

    /** Whether the node is a paragraph that is more than one picture. */
    static boolean isProse(Node node) {
        return node instanceof Paragraph && onlyPicture(node).isEmpty();
    }

    private static Optional<Image> onlyPicture(Node parent) {
        Node only = parent.getFirstChild() == parent.getLastChild() ? parent.getFirstChild() : null;
        return only instanceof Image image
                ? Optional.of(image)
                : only instanceof Link ? onlyPicture(only) : Optional.empty();
    }

    /** Is called before each block, item and row. */
    void step(Node node) {
        job.checkpoint().run();
        report.at(MarkdownSyntax.line(node));
    }

    RichText text(Node parent) {
        return spelling.spell(InlineText.read(MarkdownSyntax.children(parent)));
    }

    /** Reads nodes that follow one another, and come after the given one. */
    void read(Optional<Node> before, List<Node> nodes, Nesting place) {
        Map<Integer, Details> details = containers < Limits.CONTAINER_DEPTH ? Details.among(nodes) : Map.of();
        int index = 0;
        while (index < nodes.size()) {
            index = readPart(index == 0 ? before : Optional.of(nodes.get(index - 1)), nodes, index, details, place) + 1;
        }
    }

    /** Reads the node at an index, or the whole {@code details} element that it opens. Returns the index of the last node that was read. */
    int readPart(Optional<Node> before, List<Node> nodes, int index, Map<Integer, Details> details, Nesting place) {
        step(nodes.get(index));
        Details found = details.get(index);
        if (found != null && details(found, nodes, place)) {
            return found.end();
        }
        block(before, nodes.get(index), place);
        return index;
    }

    private boolean details(Details details, List<Node> nodes, Nesting place) {
        BlockDraft draft = new BlockDraft(new Element("details").attr("open", details.open()));
        RichText summary = RichText.fromHtml(details.summary()).editMarks(marks -> {
            List<Mark> found = List.copyOf(marks);
            marks.clear();
            found.forEach(mark -> marks.add(InlineText.plain(mark)));
        });
        Optional<Block> head = sequence.offer(
                        draft.put(draft.element().appendElement("summary"), spelling.spell(summary)))
                .filter(block -> tools.slots(block.type())
                        .filter(SlotDeclaration::isFlat)
                        .isPresent());
        head.ifPresent(block -> {
            sequence.add(block, place);
            int index = sequence.blocks().size() - 1;
            int before = sequence.count();
            containers++;
            read(Optional.empty(), nodes.subList(details.first(), details.end()), Nesting.NONE);
            containers--;
            sequence.closeContainer(index, before);
        });
        return head.isPresent();
    }

    private void block(Optional<Node> before, Node node, Nesting place) {
        if (node instanceof Paragraph) {
            if (onlyPicture(node).isEmpty() || !picture(node, place)) {
                RichText text = text(node);
                if (!text.isEmpty()) {
                    sequence.add(tools.createDefault(text), place);
                }
            }
        } else if (node instanceof Heading heading) {
            heading(heading, place);
        } else if (node instanceof ListBlock list) {
            if (before.filter(other -> other.getClass() == list.getClass()).isPresent()
                    && sequence.lastNesting().items() > place.items()) {
                sequence.note(JsonObject.EMPTY.with(MarkdownTune.NEW_LIST, true));
            }
            new ListReader(this, sequence).read(list, place);
        } else if (node instanceof BlockQuote quote) {
            new QuoteReader(this, sequence, job.source())
                    .read(
                            quote,
                            place,
                            before.filter(BlockQuote.class::isInstance).isPresent());
        } else if (node instanceof TableBlock) {
            new TableReader(this, sequence, tools, report, job.source()).read(node, place);
        } else if (node instanceof FencedCodeBlock code) {
            fence(code.getLiteral(), Objects.requireNonNullElse(code.getInfo(), ""), place);
        } else if (node instanceof IndentedCodeBlock code) {
            fence(code.getLiteral(), "", place);
        } else if (node instanceof HtmlBlock html) {
            html(html, place);
        } else if (node instanceof ThematicBreak) {
            sequence.add(new BlockDraft(new Element("hr")), place);
        } else if (node instanceof FormulaBlock formula && formula.isClosed()) {
            formula(formula.latex())
                    .ifPresentOrElse(block -> sequence.add(block, place), () -> fence(formula.latex(), "math", place));
        } else {
            read(before, shown(MarkdownSyntax.children(node)), place);
        }
    }

    private void heading(Heading heading, Nesting place) {
        BlockDraft draft = new BlockDraft(Trees.element("h" + heading.getLevel()));
        sequence.add(draft.put(draft.element(), text(heading)), place);
        if (!sequence.blocks().isEmpty()) {
            BlockContent added =
                    tools.content(sequence.blocks().get(sequence.blocks().size() - 1));
            int level = added.ask(tool -> tool.headingLevel(added.data()), 0);
            if (level > 0 && level != heading.getLevel()) {
                report.add("level", heading.getLevel(), level);
            }
        }
    }

    /** A Markdown picture has no caption, so its description is taken as one. */
    private boolean picture(Node paragraph, Nesting place) {
        RichText text = InlineText.read(MarkdownSyntax.children(paragraph));
        Optional<Mark> found = text.atomAt(0).filter(mark -> text.length() == 1 && mark.isVoid());
        if (found.isEmpty()) {
            return false;
        }
        Mark picture = found.get();
        Element element = new Element("img")
                .attr("src", picture.attribute("src"))
                .attr("alt", picture.attribute("alt"))
                .attr(Figures.CAPTION, RichText.of(picture.attribute("alt")).toHtml());
        Optional<Mark> link =
                text.marksAt(0).stream().filter(mark -> mark.tag().equals("a")).findFirst();
        link.ifPresent(mark ->
                element.attr(Pictures.LINK, mark.attribute("href")).attr("data-link-title", mark.attribute("title")));
        // Without a tune for its link, the picture is better off within a line.
        Optional<Block> block = sequence.offer(new BlockDraft(element))
                .filter(made -> link.isEmpty() || !made.tunes().isEmpty());
        if (block.isPresent() && !picture.attribute("title").isEmpty()) {
            sequence.note(JsonObject.of(MarkdownTune.TITLE, picture.attribute("title")));
        }
        block.ifPresent(made -> sequence.add(made, place));
        return block.isPresent();
    }

    private Optional<Block> formula(String latex) {
        return sequence.offer(
                new BlockDraft(new Element("div").addClass("math-block").text(latex)));
    }

    void fence(String literal, String info, Nesting place) {
        String code = literal.endsWith("\n") ? literal.substring(0, literal.length() - 1) : literal;
        String word = INFO_SEPARATOR.split(info, 2)[0];
        Optional<Block> formula = info.equals("math") && !code.isBlank() ? formula(code) : Optional.empty();
        Optional<Block> block = formula.or(() -> sequence.offer(new BlockDraft(new Element("pre")
                .attr("data-language", LANGUAGE.matcher(word).matches() ? word : "")
                .text(code))));
        if (block.isEmpty()) {
            sequence.addUnclaimed("pre", List.of(RichText.of(code)), place);
            return;
        }
        String language = tools.content(block.get()).sourceLanguage();
        if (!info.isEmpty() && !language.equals(info)) {
            sequence.note(JsonObject.of(MarkdownTune.INFO, info).with(MarkdownTune.LANGUAGE, language));
        }
        sequence.add(block.get(), place);
    }

    /** Source that ends within a tag would take in the text after it, wherever the document is shown as a page. */
    private void html(HtmlBlock html, Nesting place) {
        String source = html.getLiteral();
        boolean isLast =
                Stream.<Node>iterate(html, Objects::nonNull, Node::getParent).allMatch(node -> node.getNext() == null);
        boolean isAllowed = job.keepsAll() || RawHtml.isInert(source) && (isLast || RawHtml.isClosed(source));
        BlockDraft draft = new BlockDraft(new Element(InlineText.SOURCE));
        Optional<Block> block =
                isAllowed ? sequence.offer(draft.put(draft.element(), RichText.of(source))) : Optional.empty();
        if (block.isPresent()) {
            sequence.note(JsonObject.EMPTY.with(MarkdownTune.VERBATIM, true));
            sequence.add(block.get(), place);
            return;
        }
        report.add(isAllowed ? "html" : "script");
        job.htmlReader().apply(source, report::pass).forEach(made -> sequence.add(made, place));
    }
}
