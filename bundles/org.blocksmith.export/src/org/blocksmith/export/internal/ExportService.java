package org.blocksmith.export.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.export.Export;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.UntrustedHtml;
import org.blocksmith.sanitize.Sanitizer;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.TagRule;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.TableHtml;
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

    /** The markup that an export may have. */
    private static Rules.Tags allowed() {
        TagRule common = TagRule.attributes("class", "title", "lang", "dir");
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
        Rules.Tags allowed = allowed();
        SubMonitor progress = SubMonitor.convert(monitor, document.size());
        MarkdownWriter markdown = new MarkdownWriter();
        List<String> parts = new ArrayList<>();
        List<Integer> skipped = new ArrayList<>();
        for (int index = 0; index < document.size(); index++) {
            progress.split(1);
            BlockContent content = configuredTools.content(document.block(index));
            Optional<String> text = format == Format.TEXT
                    ? content.ask(tool -> tool.toText(content.data()), Optional.<String>empty())
                    : Optional.empty();
            text.or(() -> html(content, configuredTools)
                            .map(html -> sanitizer.cleanPage(html, allowed))
                            .map(html -> switch (format) {
                                case HTML, HTML_FRAGMENT -> html;
                                case MARKDOWN -> markdown.write(UntrustedHtml.parse(html));
                                case TEXT -> TextWriter.write(UntrustedHtml.parse(html));
                            }))
                    .ifPresentOrElse(parts::add, skip(skipped, index));
        }
        boolean isHtml = format == Format.HTML || format == Format.HTML_FRAGMENT;
        parts.removeIf(String::isBlank);
        String body = parts.isEmpty() ? "" : String.join(isHtml ? "\n" : "\n\n", parts) + "\n";
        return new Result(
                format == Format.HTML ? page(title(document, configuredTools), body) : body, List.copyOf(skipped));
    }

    private static Runnable skip(List<Integer> skipped, int index) {
        return () -> skipped.add(index);
    }

    private static Optional<String> html(BlockContent content, ConfiguredTools configuredTools) {
        return content.ask(
                        tool -> tool.toHtml(
                                tool.normalize(content.data()), content.block().tunes()),
                        Optional.<Element>empty())
                .map(element -> {
                    Block block = content.block();
                    content.table().ifPresent(layout -> TableHtml.write(layout, element));
                    configuredTools
                            .tuneValues(block)
                            .forEach((configured, value) -> configured.ask(
                                    tune -> {
                                        tune.export(value, element);
                                        return true;
                                    },
                                    false));
                    char[] text = element.wholeText().toCharArray();
                    if (Bidi.requiresBidi(text, 0, text.length)) {
                        element.attr("dir", "auto");
                    }
                    return UntrustedHtml.write(element);
                });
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
