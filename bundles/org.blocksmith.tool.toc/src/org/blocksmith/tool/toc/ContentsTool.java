package org.blocksmith.tool.toc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.DocumentContents;
import org.blocksmith.tools.ExportContext;
import org.blocksmith.tools.Heading;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/**
 * A table of contents: {@code {depth}}, where the number of levels is optional. It stores no headings, so it cannot go stale and never
 * changes by itself.
 */
public final class ContentsTool implements BlockTool {
    static final Labels LABELS = Labels.of(ContentsTool.class);
    private static final String DEPTH = "depth";
    private static final int ALL = 6;

    /** A heading with how far it is set in. Levels that the document skips are not counted. */
    record Entry(Heading heading, int depth) {}

    static List<Entry> entries(JsonObject data, DocumentContents contents) {
        long limit = Math.max(1, data.number(DEPTH, ALL));
        List<Entry> entries = new ArrayList<>();
        Deque<Integer> above = new ArrayDeque<>();
        for (Heading heading : contents.headings()) {
            while (!above.isEmpty() && above.element() >= heading.level()) {
                above.pop();
            }
            if (above.size() < limit) {
                entries.add(new Entry(heading, above.size()));
            }
            above.push(heading.level());
        }
        return entries;
    }

    @Override
    public boolean recognizes(JsonObject data) {
        return data.without(DEPTH).isEmpty();
    }

    @Override
    public List<MenuEntry> settings(BlockApi block) {
        long present = block.data().number(DEPTH, ALL);
        return List.of(MenuEntry.submenu(
                        LABELS.get("levels"),
                        IntStream.of(1, 2, 3, ALL)
                                .mapToObj(depth -> MenuEntry.of(
                                                LABELS.get("level." + depth),
                                                () -> block.setData(
                                                        depth == ALL
                                                                ? block.data().without(DEPTH)
                                                                : block.data().with(DEPTH, depth)))
                                        .active(depth == present))
                                .toList())
                .icon(Icon.of(ContentsTool.class, "icons/toc.svg")));
    }

    @Override
    public Optional<Element> toHtml(JsonObject data, JsonObject tunes, ExportContext context) {
        Element nav = new Element("nav").addClass("toc");
        List<Element> lists = new ArrayList<>();
        Element item = nav;
        for (Entry entry : entries(data, context.contents())) {
            if (entry.depth() == lists.size()) {
                lists.add(item.appendElement("ul"));
            }
            lists.subList(entry.depth() + 1, lists.size()).clear();
            item = lists.get(entry.depth()).appendElement("li");
            item.appendElement("a")
                    .attr("href", "#" + entry.heading().anchor())
                    .text(entry.heading().title());
        }
        return Optional.of(nav);
    }
}
