package org.blocksmith.tool.personality;

import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.core.Parts;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.api.BlockApi;

/** The commands that set and remove a person's photo. */
final class PhotoMenu {
    private static final Labels LABELS = PersonalityTool.LABELS;
    private static final List<String> PATTERNS =
            List.of("*.png", "*.jpg", "*.jpeg", "*.gif", "*.webp", "*.svg", "*.bmp");

    private PhotoMenu() {}

    static List<MenuEntry> entries(BlockApi block) {
        Consumer<String> store = address -> block.update(JsonObject.of("photo", address));
        // The uploader would send a file to an "endpoint" in a form field named "file", as it does for attachments.
        JsonObject config = JsonObject.of("field", "image").withAll(block.config());
        return List.of(
                MenuEntry.of(
                                LABELS.get("photo.file"),
                                () -> Parts.uploadFiles(
                                        block,
                                        config,
                                        LABELS.get("photo"),
                                        PATTERNS,
                                        1,
                                        files -> store.accept(files.get(0).text("url"))))
                        .icon(PersonalityTool.icon("image")),
                MenuEntry.of(
                                LABELS.get("photo.address"),
                                () -> Parts.askForAddress(block, LABELS.get("photo.prompt"), "", store))
                        .icon(PersonalityTool.icon("address")),
                MenuEntry.of(LABELS.get("photo.remove"), () -> store.accept(""))
                        .icon(PersonalityTool.icon("remove"))
                        .enabled(!block.data().text("photo").isEmpty()));
    }
}
