package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.blocksmith.model.Labels;
import org.blocksmith.model.internal.Trees;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Finds what a block's HTML says and Markdown cannot, and reports it for that block. */
final class MarkdownLosses {
    private static final Labels LABELS = Labels.of(MarkdownLosses.class);

    private static final Pattern ALIGNED = Pattern.compile("text-align: *(center|right|justify)");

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
        List<String> messages = new ArrayList<>(0);
        if (content.configuredTool().filter(MarkdownLosses::isLost).isPresent()) {
            messages.add(LABELS.get("markdown.plain"));
        }
        for (ConfiguredTool<?> tune : tools.tuneValues(content.block()).keySet()) {
            if (isLost(tune)) {
                messages.add(LABELS.get("markdown.tune", tune.descriptor().title()));
            }
        }
        return messages;
    }

    private static boolean isLost(ConfiguredTool<?> tool) {
        return !tool.contribution().isShipped() && !tool.contribution().isKeptBy("markdown");
    }

    /** Looks at the element and all within it. */
    void inspect(Element root) {
        for (Node node = root; node != null; node = Trees.next(node, root)) {
            if (node instanceof Element element && mayLose(element)) {
                kinds(element).forEach(kind -> add(element, kind));
            }
        }
    }

    /** Most elements have no attribute but the index of their block, or the address of a link. */
    private static boolean mayLose(Element element) {
        int attributes = element.attributesSize();
        return element.nameIs("caption")
                || element.nameIs("col") && attributes > 0
                || attributes > 1
                || attributes == 1 && !element.hasAttr(MarkdownFacts.BLOCK) && !element.hasAttr("href");
    }

    private static List<String> kinds(Element element) {
        List<String> kinds = new ArrayList<>();
        String classes = " " + element.className();
        boolean isCell = element.nameIs("td") || element.nameIs("th");
        if (!isCell
                && !element.nameIs("img")
                && (element.hasAttr("style")
                                && ALIGNED.matcher(element.attr("style")).find()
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
        if (element.nameIs("ol")
                && element.hasAttr("type")
                && element.attr("type").matches("[aAiI]")) {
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
