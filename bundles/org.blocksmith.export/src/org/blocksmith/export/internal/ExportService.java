package org.blocksmith.export.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blocksmith.export.Export;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.UntrustedHtml;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.DocumentLanguage;
import org.blocksmith.tools.internal.shared.StoredList;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.jsoup.nodes.Element;
import org.osgi.framework.FrameworkUtil;

/** Has each tool write its block as HTML, sanitizes that, and derives Markdown and text from it. */
public final class ExportService implements Export {
    private final Sanitizer sanitizer;

    /** Called by Declarative Services. */
    public ExportService(Sanitizer sanitizer) {
        this.sanitizer = sanitizer;
    }

    @Override
    public Result write(Document document, Format format, ToolSet tools, IProgressMonitor monitor) {
        return write(document, format, tools, monitor, omission -> {});
    }

    @Override
    public Result write(
            Document document, Format format, ToolSet tools, IProgressMonitor monitor, Consumer<Omission> omissions) {
        ConfiguredTools configuredTools = tools.configured();
        BlockTree tree = BlockTree.unfold(document, configuredTools);
        SubMonitor progress = SubMonitor.convert(monitor, tree.document().size());
        boolean isHtml = format == Format.HTML || format == Format.HTML_FRAGMENT;
        BlockHtml blocks = new BlockHtml(tree, configuredTools, isHtml);
        List<String> parts = format == Format.TEXT
                ? texts(tree, configuredTools, blocks, progress)
                : markup(blocks, isHtml, progress);
        if (isHtml && blocks.wasAskedForContents()) {
            // The headings before the block that asked have been written without ids. Markdown needs none.
            blocks.nameHeadings();
            parts = markup(
                    blocks, true, progress.setWorkRemaining(tree.document().size()));
        }
        parts.removeIf(String::isBlank);
        String body = parts.isEmpty() ? "" : String.join(isHtml ? "\n" : "\n\n", parts) + "\n";
        StoredList stored = new StoredList(tree, configuredTools, BlockTree.TOP);
        blocks.removed()
                .forEach((index, all) -> all.forEach(what -> omissions.accept(
                        new Omission(stored.member(index), tree.document().block(index), what))));
        return new Result(
                format == Format.HTML
                        ? page(
                                title(tree.document(), configuredTools),
                                DocumentLanguage.of(tree.document()),
                                blocks.styles().css(),
                                body)
                        : body,
                blocks.skipped().stream().map(stored::member).distinct().toList());
    }

    private List<String> markup(BlockHtml blocks, boolean isHtml, SubMonitor progress) {
        Rules.Tags allowed = PageMarkup.rules();
        MarkdownWriter markdown = new MarkdownWriter();
        List<String> parts = new ArrayList<>();
        Consumer<Element> out = element -> {
            blocks.footnotes().number(element);
            String html = sanitizer.cleanPage(UntrustedHtml.write(element), allowed);
            parts.add(isHtml ? html : markdown.write(UntrustedHtml.parse(html)));
        };
        blocks.writeSlot(BlockTree.TOP, () -> progress.split(1), out);
        blocks.footnotes().section().ifPresent(out);
        return parts;
    }

    /** Plain text has no nesting, so each block is written on its own. */
    private List<String> texts(BlockTree tree, ConfiguredTools tools, BlockHtml blocks, SubMonitor progress) {
        Rules.Tags allowed = PageMarkup.rules();
        List<String> parts = new ArrayList<>();
        Function<Element, String> text = element -> {
            blocks.footnotes().number(element);
            return TextWriter.write(UntrustedHtml.parse(sanitizer.cleanPage(UntrustedHtml.write(element), allowed)));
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

    private static String title(Document document, ConfiguredTools configuredTools) {
        return document.blocks().stream()
                .map(configuredTools::content)
                .filter(content -> content.hasText() && content.ask(tool -> tool.headingLevel(content.data()), 0) > 0)
                .map(content -> content.text(0).plainText().replace('\n', ' '))
                .findFirst()
                .orElseGet(() -> Labels.of(ExportService.class).get("page.untitled"));
    }

    private static String page(String title, String language, String toolCss, String body) {
        try (InputStream css = FrameworkUtil.getBundle(ExportService.class)
                .getEntry("page.css")
                .openStream()) {
            return """
                    <!DOCTYPE html>
                    <html%s>
                    <head>
                    <meta charset="utf-8">
                    <meta name="viewport" content="width=device-width, initial-scale=1">
                    <meta http-equiv="Content-Security-Policy" content="script-src 'none'; object-src 'none'; base-uri 'none'">
                    <title>%s</title>
                    <style>
                    %s</style>
                    </head>
                    <body>
                    <main>
                    %s</main>
                    </body>
                    </html>
                    """.formatted(
                            language.isEmpty() ? "" : " lang=\"" + language + "\"",
                            RichText.of(title).toHtml(),
                            new String(css.readAllBytes(), StandardCharsets.UTF_8) + toolCss,
                            body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
