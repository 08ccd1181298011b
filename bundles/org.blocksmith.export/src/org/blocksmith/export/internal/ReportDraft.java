package org.blocksmith.export.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.blocksmith.model.internal.InlineReader;
import org.blocksmith.model.internal.Trees;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * What a stretch of blocks has lost, and which style sheets it has used. Stretches are written on several threads. Their drafts are
 * passed on in the order of the blocks, so the report and the page's styles do not depend on which thread was first.
 */
final class ReportDraft {
    private final ConfiguredTools tools;
    private final List<BiConsumer<ExportReport, ToolStyles>> entries = new ArrayList<>();
    private final Set<ConfiguredTool<?>> styled = new HashSet<>();

    /** The inline tools that have a style sheet which has not been used yet, and the tags that they read. */
    private final List<ConfiguredTool<InlineTool>> unusedInline = new ArrayList<>();

    private final Set<String> unusedTags = new HashSet<>();

    ReportDraft(ConfiguredTools tools) {
        this.tools = tools;
        for (ConfiguredTool<InlineTool> tool : tools.inlineTools()) {
            if (!tool.contribution().css().isEmpty()) {
                unusedInline.add(tool);
            }
        }
        listUnusedTags();
    }

    private void listUnusedTags() {
        unusedTags.clear();
        for (ConfiguredTool<InlineTool> tool : unusedInline) {
            unusedTags.addAll(tool.contribution().tags());
        }
    }

    void skipped(int index) {
        entries.add((report, styles) -> report.skipped(index));
    }

    void removed(int index, String markup) {
        entries.add((report, styles) -> report.removed(index, markup));
    }

    void flattened(int index, String message) {
        entries.add((report, styles) -> report.flattened(index, message));
    }

    /** The block needs the sheet that the tool declares, if any. */
    void useStyles(int index, ConfiguredTool<?> tool) {
        if (!tool.contribution().css().isEmpty() && styled.add(tool)) {
            entries.add((report, styles) -> styles.use(tool, what -> report.removed(index, what)));
        }
    }

    /** The block has a {@code style} element with this text. */
    void useSheet(int index, String css) {
        entries.add((report, styles) -> styles.add(css, what -> report.removed(index, what)));
    }

    /** The block needs the sheets of the inline tools whose marks are within the element. */
    void useStylesOfMarks(int index, Element root) {
        List<ConfiguredTool<InlineTool>> owners = new ArrayList<>(0);
        for (Node node = root; node != null; node = Trees.next(node, root)) {
            if (node instanceof Element part
                    && unusedTags.contains(part.normalName())
                    && root.firstElementChild() != null) {
                tools.owner(InlineReader.markOf(part))
                        .filter(unusedInline::contains)
                        .ifPresent(owners::add);
            }
        }
        if (!owners.isEmpty()) {
            unusedInline.stream().filter(owners::contains).forEach(tool -> useStyles(index, tool));
            unusedInline.removeAll(owners);
            listUnusedTags();
        }
    }

    void passOn(ExportReport report, ToolStyles styles) {
        for (BiConsumer<ExportReport, ToolStyles> entry : entries) {
            entry.accept(report, styles);
        }
        entries.clear();
    }
}
