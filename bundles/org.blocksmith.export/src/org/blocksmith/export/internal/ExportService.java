package org.blocksmith.export.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blocksmith.export.Export;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.UntrustedHtml;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.TagRule;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.StoredList;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.osgi.framework.FrameworkUtil;

/** Has each tool write its block as HTML, sanitizes that, and derives Markdown and text from it. */
public final class ExportService implements Export {
    private final Sanitizer sanitizer;

    /** Called by Declarative Services. */
    public ExportService(Sanitizer sanitizer) {
        this.sanitizer = sanitizer;
    }

    /** The markup that an export may have. */
    private static Rules.Tags allowed() {
        TagRule common = TagRule.attributes("id", "class", "title", "lang", "dir");
        for (String align : List.of("left", "center", "right", "justify")) {
            common = common.or(TagRule.fixed("style", "text-align: " + align));
        }
        Rules.Tags rules = Rules.NO_TAGS;
        for (String tag :
                ("a abbr address article aside b bdi bdo blockquote br caption center cite code dd del details dfn div dl dt em figcaption"
                                + " fieldset figure footer h1 h2 h3 h4 h5 h6 header hr i img ins kbd legend li main mark nav ol p pre q rp rt ruby s samp section small span strike strong sub"
                                + " summary sup table tbody td tfoot th thead time tr u ul var wbr")
                        .split(" ")) {
            rules = rules.and(tag, common);
        }
        TagRule box = TagRule.attributes("type", "checked", "disabled");
        return rules.and(
                        "a",
                        TagRule.attributes("href")
                                .or(TagRule.fixed("target", "_blank"))
                                .or(TagRule.fixed("rel", "nofollow")))
                .and("img", TagRule.attributes("src", "alt", "width", "height"))
                .and("ol", TagRule.attributes("start", "type"))
                .and("details", TagRule.attributes("open"))
                .and("colgroup", TagRule.NO_ATTRIBUTES)
                .and("col", TagRule.attributes("width"))
                .and("td", TagRule.attributes("colspan", "rowspan"))
                .and("th", TagRule.attributes("colspan", "rowspan", "scope"))
                .and("aside", TagRule.fixed("role", "note"))
                .and("input", TagRule.of(input -> input.attr("type").equals("checkbox") ? box : TagRule.REMOVE));
    }

    @Override
    public Result write(Document document, Format format, ToolSet tools, IProgressMonitor monitor) {
        ConfiguredTools configuredTools = tools.configured();
        BlockTree tree = BlockTree.unfold(document, configuredTools);
        SubMonitor progress = SubMonitor.convert(monitor, tree.document().size());
        BlockHtml blocks = new BlockHtml(tree, configuredTools);
        boolean isHtml = format == Format.HTML || format == Format.HTML_FRAGMENT;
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
        return new Result(
                format == Format.HTML ? page(title(tree.document(), configuredTools), body) : body,
                blocks.skipped().stream().map(stored::member).distinct().toList());
    }

    private List<String> markup(BlockHtml blocks, boolean isHtml, SubMonitor progress) {
        Rules.Tags allowed = allowed();
        MarkdownWriter markdown = new MarkdownWriter();
        List<String> parts = new ArrayList<>();
        blocks.writeSlot(BlockTree.TOP, () -> progress.split(1), element -> {
            String html = sanitizer.cleanPage(UntrustedHtml.write(element), allowed);
            parts.add(isHtml ? html : markdown.write(UntrustedHtml.parse(html)));
        });
        return parts;
    }

    /** Plain text has no nesting, so each block is written on its own. */
    private List<String> texts(BlockTree tree, ConfiguredTools tools, BlockHtml blocks, SubMonitor progress) {
        Rules.Tags allowed = allowed();
        List<String> parts = new ArrayList<>();
        IntStream.range(0, tree.document().size())
                .filter(index -> !tree.isMarker(index))
                .forEach(index -> {
                    progress.split(1);
                    BlockContent content = tools.content(tree.document().block(index));
                    content.ask(tool -> tool.toText(content.data()), Optional.<String>empty())
                            .or(() -> blocks.alone(index)
                                    .map(element -> TextWriter.write(UntrustedHtml.parse(
                                            sanitizer.cleanPage(UntrustedHtml.write(element), allowed)))))
                            .ifPresent(parts::add);
                });
        return parts;
    }

    private static String title(Document document, ConfiguredTools configuredTools) {
        return document.blocks().stream()
                .map(configuredTools::content)
                .filter(content -> content.hasText() && content.ask(tool -> tool.headingLevel(content.data()), 0) > 0)
                .map(content -> content.text(0).text().replace('\n', ' '))
                .findFirst()
                .orElseGet(() -> Labels.of(ExportService.class).get("page.untitled"));
    }

    private static String page(String title, String body) {
        try (InputStream css = FrameworkUtil.getBundle(ExportService.class)
                .getEntry("page.css")
                .openStream()) {
            return """
                    <!DOCTYPE html>
                    <html>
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
                            RichText.of(title).toHtml(), new String(css.readAllBytes(), StandardCharsets.UTF_8), body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
