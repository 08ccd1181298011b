package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.export.Export;
import org.blocksmith.export.HtmlPage;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.internal.comments.DocumentComments;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.DocumentLanguage;
import org.blocksmith.tools.internal.shared.StoredList;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/**
 * One export of one document. It has each tool write its block as HTML, sanitizes that, and derives Markdown and text
 * from it. Afterwards it can say what was lost.
 */
public final class DocumentExport {
    private static final Labels LABELS = Labels.of(DocumentExport.class);

    private final ConfiguredTools tools;
    private final Sanitizer sanitizer;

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
                yield PageTemplate.fill(page, body(page.parts()));
            }
            case HTML_FRAGMENT -> body(parts(new CommentMarks(List.of()), new ToolStyles(), monitor));
            case MARKDOWN -> {
                NoteLabels labels =
                        new NoteLabels(NoteLabels.entries(tree.fold().blocks(), tools), List.of(), Set.of());
                MarkdownText text = markdown(new MarkdownSettings(MarkdownStyle.USUAL, labels, false, true), monitor);
                yield join(List.of(text.body(), String.join("\n", text.notes().values())), "\n\n");
            }
            case TEXT -> {
                TextExport export =
                        new TextExport(ExportPass.forDerived(tree, tools, Optional.empty()), sanitizer, report);
                yield join(
                        export.texts(SubMonitor.convert(monitor, tree.document().size())), "\n\n");
            }
        };
    }

    private static String body(List<HtmlPage.Part> parts) {
        List<String> all = new ArrayList<>(parts.size());
        for (HtmlPage.Part part : parts) {
            all.add(part.html());
        }
        return join(all, "\n");
    }

    /** The parts that are not blank, with a line end after the last. */
    private static String join(List<String> parts, String separator) {
        List<String> shown = new ArrayList<>(parts.size());
        for (String part : parts) {
            if (!part.isBlank()) {
                shown.add(part);
            }
        }
        if (!shown.isEmpty()) {
            shown.add(shown.remove(shown.size() - 1) + "\n");
        }
        return String.join(separator, shown);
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
        ToolStyles styles = new ToolStyles();
        List<HtmlPage.Part> parts = parts(comments, styles, monitor);
        return new HtmlPage(title(), DocumentLanguage.of(tree.document()), PageTemplate.css() + styles.css(), parts);
    }

    private List<HtmlPage.Part> parts(CommentMarks comments, ToolStyles styles, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, tree.document().size());
        ExportPass pass = ExportPass.forHtml(tree, tools, comments);
        HtmlParts output = new HtmlParts(pass, sanitizer, stored);
        new ExportPipeline<>(pass, output).run(report, styles, progress);
        if (output.isAbandoned()) {
            pass = pass.withNamedHeadings();
            output = new HtmlParts(pass, sanitizer, stored);
            new ExportPipeline<>(pass, output)
                    .run(
                            report,
                            styles,
                            progress.setWorkRemaining(tree.document().size()));
        }
        return output.parts();
    }

    public MarkdownText markdown(MarkdownSettings settings, IProgressMonitor monitor) {
        ExportPass pass = ExportPass.forDerived(tree, tools, Optional.of(settings));
        MarkdownParts output = new MarkdownParts(pass, settings, sanitizer);
        new ExportPipeline<>(pass, output)
                .run(
                        report,
                        new ToolStyles(),
                        SubMonitor.convert(monitor, tree.document().size()));
        if (!DocumentLanguage.of(tree.document()).isEmpty()) {
            report.flattened(-1, LABELS.get("markdown.language"));
        }
        report.addFlattened(output.losses());
        return output.text();
    }

    private String title() {
        for (Block block : tree.document().blocks()) {
            BlockContent content = tools.readOnce(block.forOnePass());
            if (content.hasText() && content.ask(tool -> tool.headingLevel(content.data()), 0) > 0) {
                return content.text(0).plainText().replace('\n', ' ');
            }
        }
        return LABELS.get("page.untitled");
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
