package org.blocksmith.tool.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Position;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.api.BlockApi;

/** The menus of a table, of a row and of a column. */
final class TableMenus {
    static final Labels LABELS = Labels.of(TableMenus.class);

    private TableMenus() {}

    static Icon icon(String name) {
        return Icon.of(TableMenus.class, "icons/" + name + ".svg");
    }

    /** With the caret in a cell, the block menu also has the entries for its row and column. */
    static List<MenuEntry> settings(BlockApi block) {
        List<MenuEntry> entries = new ArrayList<>();
        for (String flag : List.of("withHeadings", "stretched")) {
            boolean on = block.data().flag(flag);
            entries.add(MenuEntry.of(LABELS.get(flag), () -> block.update(JsonObject.EMPTY.with(flag, !on)))
                    .icon(icon(flag))
                    .active(on));
        }
        int columns = Grid.of(block.data()).columns();
        block.editor()
                .caret()
                .position()
                .filter(at -> at.block() == block.index())
                .ifPresent(at -> {
                    entries.add(MenuEntry.submenu(LABELS.get("row"), row(block, at.field() / columns))
                            .icon(icon("row")));
                    entries.add(MenuEntry.submenu(LABELS.get("column"), column(block, at.field() % columns))
                            .icon(icon("column")));
                });
        return entries;
    }

    static List<MenuEntry> row(BlockApi block, int row) {
        Grid grid = Grid.of(block.data());
        int column = caret(block) % grid.columns();
        return entries(
                "row", row, grid.rows(), grid::addRow, grid::editRows, (data, at) -> change(block, data, at, column));
    }

    static List<MenuEntry> column(BlockApi block, int column) {
        Grid grid = Grid.of(block.data());
        int row = caret(block) / grid.columns();
        return entries(
                "column",
                column,
                grid.columns(),
                grid::addColumn,
                grid::editColumns,
                (data, at) -> change(block, data, row, at));
    }

    private static int caret(BlockApi block) {
        return block.editor()
                .caret()
                .position()
                .filter(at -> at.block() == block.index())
                .map(Position::field)
                .orElse(0);
    }

    private static List<MenuEntry> entries(
            String kind,
            int index,
            int count,
            IntFunction<JsonObject> add,
            Function<Consumer<List<Json>>, JsonObject> edit,
            ObjIntConsumer<JsonObject> apply) {
        String back = kind.equals("row") ? "up" : "left";
        String on = kind.equals("row") ? "down" : "right";
        return List.of(
                MenuEntry.of(LABELS.get(kind + ".before"), () -> apply.accept(add.apply(index), index))
                        .icon(icon("plus")),
                MenuEntry.of(LABELS.get(kind + ".after"), () -> apply.accept(add.apply(index + 1), index + 1))
                        .icon(icon("plus")),
                MenuEntry.of(
                                LABELS.get(kind + ".back"),
                                () -> apply.accept(
                                        edit.apply(all -> Collections.swap(all, index, index - 1)), index - 1))
                        .icon(icon(back))
                        .enabled(index > 0),
                MenuEntry.of(
                                LABELS.get(kind + ".on"),
                                () -> apply.accept(
                                        edit.apply(all -> Collections.swap(all, index, index + 1)), index + 1))
                        .icon(icon(on))
                        .enabled(index < count - 1),
                MenuEntry.of(
                                LABELS.get(kind + ".delete"),
                                () -> apply.accept(edit.apply(all -> all.remove(index)), Math.min(index, count - 2)))
                        .icon(icon("delete"))
                        .enabled(count > 1));
    }

    /** Changes the table and puts the caret into a cell, as one undo step. */
    static void change(BlockApi block, JsonObject data, int row, int column) {
        block.editor().batch(() -> {
            block.setData(data);
            block.editor()
                    .caret()
                    .moveTo(new Position(block.index(), row * Grid.of(data).columns() + column, 0));
        });
    }
}
