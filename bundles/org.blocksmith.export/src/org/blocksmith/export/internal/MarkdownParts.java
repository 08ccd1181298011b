package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blocksmith.sanitize.Sanitizer;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Collects the outermost elements of a pass as Markdown. */
final class MarkdownParts implements ExportPipeline.Output<MarkdownParts.Batch> {
    /** Each of these always gives a block that is no list. */
    private static final Set<String> NEVER_EMPTY =
            Set.of("h1", "h2", "h3", "h4", "h5", "h6", "hr", "pre", "blockquote");

    private final ExportPass pass;
    private final MarkdownSettings settings;
    private final Sanitizer sanitizer;
    private final List<String> bodies = new ArrayList<>();
    private final Map<String, String> notes = new LinkedHashMap<>();
    private final ExportReport losses = new ExportReport();

    /** The Markdown of some elements, and what it has lost. */
    record Batch(MarkdownText text, ExportReport losses) {}

    MarkdownParts(ExportPass pass, MarkdownSettings settings, Sanitizer sanitizer) {
        this.pass = pass;
        this.settings = settings;
        this.sanitizer = sanitizer;
    }

    MarkdownText text() {
        return new MarkdownText(String.join("\n\n", bodies), notes);
    }

    /** What the tools' HTML says and the Markdown does not. */
    ExportReport losses() {
        return losses;
    }

    @Override
    public void prepare(Element element) {
        pass.footnotes().label(element, settings.labels());
    }

    /** A list takes other markers right after another, and HTML source is judged by whether anything follows it. */
    @Override
    public boolean standsAlone(Element element) {
        return NEVER_EMPTY.contains(element.normalName())
                || element.nameIs("p")
                        && element.firstChild() instanceof TextNode text
                        && !text.getWholeText().isEmpty()
                        && Character.isLetterOrDigit(text.getWholeText().charAt(0));
    }

    @Override
    public Batch convert(List<ExportPipeline.Outermost> elements, boolean isLast) {
        PageCleaner cleaner = new PageCleaner(sanitizer);
        List<ExportPipeline.Outermost> parsed = new ArrayList<>(elements.size());
        for (ExportPipeline.Outermost each : elements) {
            cleaner.body(each.element())
                    .ifPresent(body -> parsed.add(new ExportPipeline.Outermost(body, each.index())));
        }
        ExportReport lost = new ExportReport();
        MarkdownWriter writer = new MarkdownWriter(
                settings, new MarkdownLosses(lost, pass.tree().document().size()));
        return new Batch(writer.write(parsed, isLast), lost);
    }

    @Override
    public void accept(Batch batch) {
        if (!batch.text().body().isEmpty()) {
            bodies.add(batch.text().body());
        }
        notes.putAll(batch.text().notes());
        losses.addFlattened(batch.losses());
    }
}
