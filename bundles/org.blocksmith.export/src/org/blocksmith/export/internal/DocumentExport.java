package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blocksmith.export.Export;
import org.blocksmith.export.HtmlPage;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.model.internal.UntrustedHtml;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.internal.comments.DocumentComments;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.DocumentLanguage;
import org.blocksmith.tools.internal.shared.StoredList;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.jsoup.nodes.Element;

/**
 * One export of one document. It has each tool write its block as HTML, sanitizes that, and derives Markdown and text
 * from it. Afterwards it can say what was lost.
 */
public final class DocumentExport {
    private static final Labels LABELS = Labels.of(DocumentExport.class);
    private static final Pattern INNER_LINK = Pattern.compile(" href=\"#(?!fn(ref)?:)");

    private final ConfiguredTools tools;
    private final Sanitizer sanitizer;
    private final Rules.Tags allowed = PageMarkup.rules();
    private final BlockTree tree;
    private final StoredList stored;
    private final ExportReport report = new ExportReport();

    public DocumentExport(Document document, ConfiguredTools tools, Sanitizer sanitizer) {
        this.tools = tools;
        this.sanitizer = sanitizer;
        tree = BlockTree.unfold(document, tools);
        stored = new StoredList(tree, tools, BlockTree.TOP);
    }

    public String text(Export.Format format, IProgressMonitor monitor) {
        return switch (format) {
            case HTML -> {
                HtmlPage page = page(monitor);
                yield PageTemplate.fill(page, body(page));
            }
            case HTML_FRAGMENT -> body(page(monitor));
            case MARKDOWN -> {
                NoteLabels labels =
                        new NoteLabels(NoteLabels.entries(tree.fold().blocks(), tools), List.of(), Set.of());
                MarkdownText text = markdown(new MarkdownSettings(MarkdownStyle.USUAL, labels, false, true), monitor);
                yield join(List.of(text.body(), String.join("\n", text.notes().values())), "\n\n");
            }
            case TEXT -> join(texts(SubMonitor.convert(monitor, tree.document().size())), "\n\n");
        };
    }

    private static String body(HtmlPage page) {
        return join(page.parts().stream().map(HtmlPage.Part::html).toList(), "\n");
    }

    private static String join(List<String> parts, String separator) {
        String text = parts.stream().filter(part -> !part.isBlank()).collect(Collectors.joining(separator));
        return text.isEmpty() ? "" : text + "\n";
    }

    /** The document's comments, for a format that carries them. */
    public CommentMarks comments() {
        return new CommentMarks(DocumentComments.in(tree.document(), tools));
    }

    public HtmlPage page(IProgressMonitor monitor) {
        return page(new CommentMarks(List.of()), monitor);
    }

    /** The page, in which the elements that the comments are about are marked. */
    public HtmlPage page(CommentMarks comments, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, tree.document().size());
        BlockHtml blocks = new BlockHtml(tree, tools, true, Optional.empty(), report);
        blocks.mark(comments);
        List<HtmlPage.Part> parts = parts(blocks, comments::write, progress);
        if (blocks.wasAskedForContents()
                || parts.stream()
                        .anyMatch(part -> INNER_LINK.matcher(part.html()).find())) {
            // Links may lead to headings, which have been written without ids.
            blocks.nameHeadings();
            parts = parts(
                    blocks,
                    comments::write,
                    progress.setWorkRemaining(tree.document().size()));
        }
        return new HtmlPage(
                title(),
                DocumentLanguage.of(tree.document()),
                PageTemplate.css() + blocks.styles().css(),
                parts);
    }

    private List<HtmlPage.Part> parts(BlockHtml blocks, Consumer<Element> prepare, SubMonitor progress) {
        List<HtmlPage.Part> parts = new ArrayList<>();
        ObjIntConsumer<Element> out = (element, index) -> {
            prepare.accept(element);
            String html = finish(element, blocks);
            if (!html.isBlank()) {
                parts.add(new HtmlPage.Part(index < 0 ? -1 : stored.member(index), html));
            }
        };
        blocks.writeSlot(BlockTree.TOP, () -> progress.split(1), out);
        blocks.footnotes().section().ifPresent(section -> out.accept(section, -1));
        return Collections.unmodifiableList(parts);
    }

    private String finish(Element element, BlockHtml blocks) {
        blocks.footnotes().number(element);
        return sanitizer.cleanPage(UntrustedHtml.write(element), allowed);
    }

    public MarkdownText markdown(MarkdownSettings settings, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 2);
        BlockHtml blocks = new BlockHtml(tree, tools, false, Optional.of(settings), report);
        List<HtmlPage.Part> parts = parts(
                blocks,
                element -> blocks.footnotes().label(element, settings.labels()),
                progress.split(1).setWorkRemaining(tree.document().size()));
        if (!DocumentLanguage.of(tree.document()).isEmpty()) {
            report.flattened(-1, LABELS.get("markdown.language"));
        }
        return new MarkdownWriter(
                        settings, new MarkdownLosses(report, tree.document().size()))
                .write(parts, progress.split(1));
    }

    /** Plain text has no nesting, so each block is written on its own. */
    private List<String> texts(SubMonitor progress) {
        BlockHtml blocks = new BlockHtml(tree, tools, false, Optional.empty(), report);
        List<String> parts = new ArrayList<>();
        Function<Element, String> text = element -> {
            Element parsed = UntrustedHtml.parse(finish(element, blocks));
            TextWriter.losses(parsed).forEach(key -> report.flattened(-1, LABELS.get(key)));
            return TextWriter.write(parsed);
        };
        IntStream.range(0, tree.document().size())
                .filter(index -> !tree.isMarker(index))
                .forEach(index -> {
                    progress.split(1);
                    BlockContent content = tools.content(tree.document().block(index));
                    // A tool's own text knows nothing of footnotes.
                    content.ask(tool -> tool.toText(content.data()), Optional.<String>empty())
                            .filter(own -> !BlockAtoms.mayHaveEntries(content.block())
                                    || BlockAtoms.withEntries(content).isEmpty())
                            .or(() -> blocks.alone(index).map(text))
                            .ifPresent(parts::add);
                });
        blocks.footnotes().section().map(text).ifPresent(parts::add);
        return parts;
    }

    private String title() {
        return tree.document().blocks().stream()
                .map(tools::content)
                .filter(content -> content.hasText() && content.ask(tool -> tool.headingLevel(content.data()), 0) > 0)
                .map(content -> content.text(0).plainText().replace('\n', ' '))
                .findFirst()
                .orElseGet(() -> LABELS.get("page.untitled"));
    }

    /** See {@link Export.Result#skipped}. */
    List<Integer> skipped() {
        return report.skipped().stream().map(stored::member).distinct().toList();
    }

    List<Export.Omission> omissions() {
        List<Export.Omission> omissions = new ArrayList<>();
        report.removed()
                .forEach((index, all) -> all.forEach(what -> omissions.add(new Export.Omission(
                        stored.member(index), tree.document().block(index), what))));
        return omissions;
    }

    /** All that was left out or changed so far, in the order of the blocks. */
    public List<ExportLoss> losses() {
        List<ExportLoss> losses = new ArrayList<>();
        report.messages()
                .forEach((index, all) -> all.forEach(message -> losses.add(
                        index < 0
                                ? new ExportLoss(-1, "", message)
                                : new ExportLoss(
                                        stored.member(index),
                                        tree.document().block(index).type(),
                                        message))));
        return losses;
    }
}
