package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.jsoup.nodes.Element;

/** Finds what a block's HTML says and Markdown cannot, and reports it for that block. */
final class MarkdownLosses {
    private static final Labels LABELS = Labels.of(MarkdownLosses.class);

    private final ExportReport report;
    private final int size;

    /** @param size how many blocks the unfolded document has */
    MarkdownLosses(ExportReport report, int size) {
        this.report = report;
        this.size = size;
    }

    /** @param kind the end of the message's key */
    void add(Element element, String kind, Object... arguments) {
        Element block = element;
        while (block != null && !block.attr(MarkdownFacts.BLOCK).matches("\\d{1,9}")) {
            block = block.parent();
        }
        int index = block == null ? -1 : Integer.parseInt(block.attr(MarkdownFacts.BLOCK));
        report.flattened(index < size ? index : -1, LABELS.get("markdown." + kind, arguments));
    }

    /** An in-house tool may write plain HTML, which does not show that its block or its setting will not come back. */
    static List<String> ofInHouseTools(BlockContent content, ConfiguredTools tools) {
        Predicate<ConfiguredTool<?>> isLost =
                tool -> !tool.contribution().isShipped() && !tool.contribution().isKeptBy("markdown");
        return Stream.concat(
                        content.configuredTool().filter(isLost).map(tool -> LABELS.get("markdown.plain")).stream(),
                        tools.tuneValues(content.block()).keySet().stream()
                                .filter(isLost)
                                .map(tune -> LABELS.get(
                                        "markdown.tune", tune.descriptor().title())))
                .toList();
    }

    /** Looks at the element and all within it. */
    void inspect(Element root) {
        for (Element element : root.getAllElements()) {
            if (element.attributesSize() > 0 || element.nameIs("caption")) {
                kinds(element).forEach(kind -> add(element, kind));
            }
        }
    }

    private static List<String> kinds(Element element) {
        List<String> kinds = new ArrayList<>();
        String classes = " " + element.className();
        boolean isCell = element.nameIs("td") || element.nameIs("th");
        if (!isCell
                && !element.nameIs("img")
                && (element.attr("style").matches("(?s).*text-align: *(center|right|justify).*")
                        || element.hasAttr("align")
                        || classes.contains(" align-")
                        || element.hasClass("center"))) {
            kinds.add("alignment");
        }
        if (classes.contains(" indent-")) {
            kinds.add("indent");
        }
        if (classes.contains(" variant-") || element.hasClass("alert") || element.hasClass("unwrapped")) {
            kinds.add("look");
        }
        if (element.nameIs("ol") && element.attr("type").matches("[aAiI]")) {
            kinds.add("counter");
        }
        if (element.hasAttr("colspan") || element.hasAttr("rowspan")) {
            kinds.add("merged");
        }
        if (element.nameIs("col") || element.nameIs("table") && element.hasClass("stretched")) {
            kinds.add("widths");
        }
        if (element.attr("scope").equals("row")) {
            kinds.add("headingColumn");
        }
        if (element.nameIs("caption")) {
            kinds.add("caption");
        }
        if (element.nameIs("img")
                && element.closest("figure") != null
                && (element.hasAttr("width") || element.hasAttr("class"))) {
            kinds.add("picture");
        }
        return kinds;
    }
}
