package org.blocksmith.tool.gallery;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.core.Parts;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.EditorApi;

/** The commands that add, move and remove pictures. The block menu has them all, so none needs a mouse. */
record GalleryMenu(BlockApi block) {
    private static final Labels LABELS = GalleryTool.LABELS;
    private static final List<String> PATTERNS =
            List.of("*.png", "*.jpg", "*.jpeg", "*.gif", "*.webp", "*.svg", "*.bmp", "*.tif", "*.tiff");
    private static final int LONGEST_NAME = 40;

    List<MenuEntry> entries() {
        List<MenuEntry> entries =
                new ArrayList<>(List.of(style(GalleryTool.FIT), style(GalleryTool.SLIDER), fromFiles(), fromAddress()));
        if (count() > 0) {
            List<MenuEntry> pictures = IntStream.range(0, count())
                    .mapToObj(index -> MenuEntry.submenu(title(block.data(), index), picture(index))
                            .icon(GalleryTool.icon("image")))
                    .toList();
            entries.add(MenuEntry.submenu(LABELS.get("arrange"), pictures).icon(GalleryTool.icon("gallery")));
        }
        return entries;
    }

    /** Names a picture by its place, and by its alternative text or else its file. */
    static String title(JsonObject data, int index) {
        JsonObject file = data.array("files").get(index).asObject();
        String path =
                Addresses.runsScript(file.text("url")) ? "" : file.text("url").split("[?#]", 2)[0];
        String name = Stream.of(file.text("alt"), file.text("name"), path.substring(path.lastIndexOf('/') + 1))
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse("\u2026");
        String shown = name.codePointCount(0, name.length()) > LONGEST_NAME
                ? name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME)) + "\u2026"
                : name;
        return LABELS.get("picture", index + 1, data.array("files").size(), shown);
    }

    /** The commands for one picture. Each shows the picture's number, because a search of the menu lists those of all pictures together. */
    List<MenuEntry> picture(int index) {
        return Stream.of(
                        move("earlier", index, index - 1),
                        move("later", index, index + 1),
                        move("first", index, 0),
                        move("last", index, count() - 1),
                        change("remove", files -> files.remove(index)))
                .map(entry -> entry.hint(Integer.toString(index + 1)))
                .toList();
    }

    private MenuEntry move(String name, int from, int to) {
        boolean possible = to != from && to >= 0 && to < count();
        return change(name, files -> files.add(to, files.remove(from))).enabled(possible);
    }

    /** The entry does nothing if the pictures have changed since the menu was opened, because its index may then mean another. */
    private MenuEntry change(String name, Consumer<List<Json>> change) {
        JsonArray files = block.data().array("files");
        return MenuEntry.of(LABELS.get(name), () -> {
                    if (block.data().array("files").equals(files)) {
                        block.update(JsonObject.of("files", files.edit(change)));
                    }
                })
                .icon(GalleryTool.icon(name));
    }

    private MenuEntry style(String style) {
        return MenuEntry.of(LABELS.get("style." + style), () -> block.update(JsonObject.of("style", style)))
                .icon(GalleryTool.icon(style))
                .active(style.equals(GalleryTool.style(block.data())));
    }

    MenuEntry fromFiles() {
        // One file more than there is room for is taken, so that the user hears of the limit.
        return MenuEntry.of(
                        LABELS.get("files"),
                        () -> Parts.uploadFiles(
                                block, block.config(), LABELS.get("title"), PATTERNS, room() + 1, this::add))
                .icon(GalleryTool.icon("add"))
                .enabled(room() > 0);
    }

    MenuEntry fromAddress() {
        EditorApi editor = block.editor();
        JsonObject config = block.config();
        Consumer<String> upload = address ->
                editor.inBackground(address, () -> editor.assets().upload(address, config), file -> add(List.of(file)));
        return MenuEntry.of(
                        LABELS.get("address"),
                        () -> Parts.askForAddress(block, LABELS.get("address.prompt"), "", upload))
                .icon(GalleryTool.icon("address"))
                .enabled(room() > 0);
    }

    private void add(List<JsonObject> added) {
        List<JsonObject> taken = added.subList(0, Math.min(room(), added.size()));
        block.update(JsonObject.of("files", block.data().array("files").edit(files -> files.addAll(taken))));
        if (taken.size() < added.size()) {
            block.editor().notifier().error(LABELS.get("full", limit()));
        }
    }

    private int count() {
        return block.data().array("files").size();
    }

    private int limit() {
        long configured = block.config().number("maxElementCount", 0);
        return (int) (configured > 0 ? Math.min(configured, Short.MAX_VALUE) : Short.MAX_VALUE);
    }

    private int room() {
        return Math.max(0, limit() - count());
    }
}
