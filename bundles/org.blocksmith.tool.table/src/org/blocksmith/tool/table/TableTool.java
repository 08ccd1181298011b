package org.blocksmith.tool.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Limits;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Cell;
import org.blocksmith.tools.CellGrid;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.blocksmith.tools.TagRule;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/**
 * A table: {@code {withHeadings, stretched, content}}, and perhaps a {@code header} and a {@code caption}. Its config has {@code rows}, {@code cols}, {@code maxRows},
 * {@code maxCols}, {@code withHeadings} and {@code stretched}.
 */
public final class TableTool implements BlockTool, CellGrid {
    private static final Labels LABELS = Labels.of(TableTool.class);

    private JsonObject config = JsonObject.EMPTY;

    @Override
    public void prepare(JsonObject settings) {
        config = settings;
    }

    @Override
    public boolean accepts(JsonObject data) {
        Json content = data.get("content");
        for (Json row : content.asArray()) {
            if (row != JsonNull.NULL && !(row instanceof JsonArray cells && Grid.areCells(cells))) {
                return false;
            }
        }
        Grid grid = Grid.of(data);
        return (content == JsonNull.NULL || content instanceof JsonArray)
                && (long) grid.rows() * grid.columns() <= Limits.TABLE_CELLS;
    }

    @Override
    public boolean recognizes(JsonObject data) {
        return data.get("content") instanceof JsonArray
                || Set.of("withHeadings", "stretched", "header", "caption").containsAll(data.keys());
    }

    @Override
    public List<Field> fields(JsonObject data) {
        Grid grid = Grid.of(data);
        List<Field> fields = new ArrayList<>(grid.rows() * grid.columns());
        for (int row = 0; row < grid.rows(); row++) {
            JsonPath cells = grid.path(row);
            for (int column = 0; column < grid.columns(); column++) {
                fields.add(new Field(cells.index(column), Field.Format.HTML));
            }
        }
        return fields;
    }

    @Override
    public JsonObject normalize(JsonObject data) {
        Grid grid =
                Grid.of(data.with("withHeadings", data.flag("withHeadings")).with("stretched", data.flag("stretched")));
        return grid.with(grid.cells());
    }

    @Override
    public JsonObject create(JsonObject preset) {
        JsonArray row = JsonArray.of(Collections.nCopies(size("cols", maxColumns()), new JsonString("")));
        JsonObject blank = JsonObject.EMPTY
                .with("withHeadings", config.flag("withHeadings"))
                .with("stretched", config.flag("stretched"))
                .with("content", JsonArray.of(Collections.nCopies(size("rows", maxRows()), row)));
        return normalize(blank.withAll(preset));
    }

    private int size(String key, int limit) {
        return (int) Math.max(1, Math.min(Math.min(100, limit), config.number(key, 2)));
    }

    @Override
    public int maxRows() {
        return limit("maxRows");
    }

    @Override
    public int maxColumns() {
        return limit("maxCols");
    }

    /** Editor.js documents these keys with a capital, but reads them in lower case, so configurations have either. */
    private int limit(String key) {
        long limit = config.number(key, config.number(key.toLowerCase(Locale.ROOT), 0));
        return limit > 0 ? (int) Math.min(limit, Integer.MAX_VALUE) : Integer.MAX_VALUE;
    }

    @Override
    public Optional<CellGrid> grid() {
        return Optional.of(this);
    }

    @Override
    public int columns(JsonObject data) {
        return Grid.of(data).columns();
    }

    @Override
    public JsonObject write(JsonObject data, List<List<Cell>> rows) {
        return Grid.of(data)
                .with(rows.stream()
                        .map(row -> JsonArray.of(row.stream()
                                .map(cell -> new JsonString(cell.stored(Field.Format.HTML)))
                                .toList()))
                        .toList());
    }

    @Override
    public boolean hasHeadingRow(JsonObject data) {
        return Grid.hasHeadingRow(data);
    }

    @Override
    public JsonObject withoutHeadingRow(JsonObject data) {
        return Grid.of(data).withHeadingRow(false);
    }

    @Override
    public List<MenuEntry> settings(BlockApi block) {
        boolean stretched = block.data().flag("stretched");
        boolean headings = hasHeadingRow(block.data());
        List<MenuEntry> entries = new ArrayList<>();
        boolean holdsLayout = block.editor().tools().fileFormat().isEmpty();
        if (holdsLayout) {
            entries.add(entry("stretched", () -> block.update(JsonObject.EMPTY.with("stretched", !stretched)))
                    .active(stretched));
        }
        entries.add(entry(
                        "withHeadings",
                        () -> block.setData(Grid.of(block.data()).withHeadingRow(!headings)))
                .active(headings));
        if (holdsLayout && TableCaption.isOffered(block.data())) {
            entries.add(entry("caption", () -> TableCaption.ask(block)));
        }
        return entries;
    }

    private static MenuEntry entry(String name, Runnable action) {
        return MenuEntry.of(LABELS.get(name), action).icon(Icon.of(TableTool.class, "icons/" + name + ".svg"));
    }

    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE.tag("table", TagRule.fixed("class", "stretched"));
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        if (!(event instanceof PasteEvent.Tag tag) || tag.element().selectFirst("> tr > *") == null) {
            return Optional.empty();
        }
        List<Element> rows = tag.element().children();
        JsonArray content = JsonArray.of(rows.stream()
                .map(row -> JsonArray.of(row.children().stream()
                        .map(cell -> new JsonString(tag.textOf(cell).toHtml()))
                        .toList()))
                .toList());
        // A first column of headings, as in a list of facts, is no heading row.
        boolean headings = rows.get(0).selectFirst("> th") != null
                && (rows.size() == 1
                        || rows.get(0).select("> th").size()
                                > rows.get(1).select("> th").size());
        return Optional.of(JsonObject.EMPTY
                .with("withHeadings", headings)
                .with("stretched", tag.element().hasClass("stretched"))
                .with("content", content));
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        Element table = data.flag("stretched") ? new Element("table").addClass("stretched") : new Element("table");
        Element body = new Element("tbody");
        if (!TableCaption.read(data).isEmpty()) {
            table.appendChild(Field.element("caption", TableCaption.read(data)));
        }
        Grid grid = Grid.of(data);
        List<JsonArray> rows = grid.cells();
        for (int i = 0; i < rows.size(); i++) {
            boolean heading = i == 0 && Grid.hasHeadingRow(data);
            Element row = new Element("tr").appendTo(heading ? new Element("thead").appendTo(table) : body);
            for (Json cell : rows.get(i)) {
                row.appendChild(Field.element(heading ? "th" : "td", RichText.fromHtml(cell.asText())));
            }
        }
        return Optional.of(table.appendChild(body));
    }
}
