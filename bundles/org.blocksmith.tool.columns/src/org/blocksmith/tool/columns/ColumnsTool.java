package org.blocksmith.tool.columns;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.ExportContext;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/** Blocks side by side: {@code {cols: [{blocks}]}}. The editor looks after the blocks, so the tool only counts the columns. */
public final class ColumnsTool implements BlockTool {
    private static final String COLUMNS = "cols";
    private static final String BLOCKS = "blocks";
    private static final int LEAST = 2;
    private static final int MOST = 4;
    static final Labels LABELS = Labels.of(ColumnsTool.class);

    @Override
    public JsonObject create(JsonObject preset) {
        return preset.array(COLUMNS).isEmpty() ? withCount(preset, LEAST) : preset;
    }

    /** The blocks of columns that go away are added to the last one that stays. */
    private static JsonObject withCount(JsonObject data, int count) {
        return data.with(COLUMNS, data.array(COLUMNS).edit(columns -> {
            while (columns.size() < count) {
                columns.add(JsonObject.of(BLOCKS, JsonArray.EMPTY));
            }
            while (columns.size() > count) {
                List<Json> removed =
                        columns.remove(count).asObject().array(BLOCKS).items();
                JsonObject last = columns.get(count - 1).asObject();
                columns.set(count - 1, last.with(BLOCKS, last.array(BLOCKS).edit(blocks -> blocks.addAll(removed))));
            }
        }));
    }

    @Override
    public List<MenuEntry> settings(BlockApi block) {
        int present = block.slots().size();
        List<MenuEntry> entries = new ArrayList<>();
        IntStream.rangeClosed(LEAST, MOST)
                .mapToObj(count -> MenuEntry.of(
                                LABELS.get("count", count), () -> block.setData(withCount(block.data(), count)))
                        .icon(icon("columns" + count))
                        .active(count == present))
                .forEach(entries::add);
        entries.add(MenuEntry.of(LABELS.get(present > LEAST ? "rotate" : "swap"), () -> rotate(block))
                .icon(icon("swap")));
        entries.add(MenuEntry.of(LABELS.get("unwrap"), block::dissolve).icon(icon("unwrap")));
        return entries;
    }

    private static Icon icon(String name) {
        return Icon.of(ColumnsTool.class, "icons/" + name + ".svg");
    }

    private static void rotate(BlockApi block) {
        block.update(
                JsonObject.of(COLUMNS, block.data().array(COLUMNS).edit(columns -> Collections.rotate(columns, 1))));
    }

    @Override
    public Optional<Element> toHtml(JsonObject data, JsonObject tunes, ExportContext context) {
        Element columns = new Element("div").addClass("columns");
        for (int slot = 0; slot < context.slotCount(); slot++) {
            context.appendSlot(slot, columns.appendElement("div"));
        }
        return Optional.of(columns);
    }
}
