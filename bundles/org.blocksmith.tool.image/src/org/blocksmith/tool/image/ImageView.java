package org.blocksmith.tool.image;

import java.util.List;
import java.util.OptionalInt;
import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.Caret;
import org.blocksmith.tools.api.EditorApi;
import org.eclipse.swt.graphics.Rectangle;

/**
 * Shows the picture over its caption. Until there is a picture, a button for a file and one for an address stand there.
 */
public final class ImageView implements BlockView {
    private static final List<String> PATTERNS =
            List.of("*.png", "*.jpg", "*.jpeg", "*.gif", "*.webp", "*.svg", "*.bmp", "*.tif", "*.tiff");

    @Override
    public int layout(Surface surface) {
        String address = ImageTool.address(surface.data());
        int top = surface.px(10);
        int bottom = address.isEmpty() ? invite(surface, top) : picture(surface, address, top);
        ImageFeatures features = ImageFeatures.of(surface.block().config());
        if (!features.hasCaption()) {
            return bottom + top;
        }
        // An optional caption that is off keeps its field, without a hint, so that the caret can still pass through it.
        return features.showsCaption(surface.data())
                ? Parts.caption(
                                surface,
                                0,
                                bottom,
                                Parts.setting(surface, "captionPlaceholder", ImageTool.LABELS.get("caption")))
                        + top
                : Parts.caption(surface, 0, bottom, "");
    }

    private static int picture(Surface surface, String address, int top) {
        JsonObject data = surface.data();
        int padding = data.flag("withBackground") ? surface.px(16) : 0;
        int margin = data.flag("withBackground") ? surface.width() / 5 : 0;
        OptionalInt chosen = ImageSize.width(data, surface.tunes());
        int widest = surface.width() - 2 * padding;
        int width = chosen.isPresent() && surface.isLoaded(address)
                ? Math.min(widest, surface.px(chosen.getAsInt()))
                : surface.width() - 2 * margin;
        Rectangle picture = surface.picture(
                address,
                (surface.width() - width) / 2,
                top + padding,
                width,
                chosen.isPresent() || data.flag("stretched"));
        if (surface.isLoaded(address)
                && !data.flag("stretched")
                && surface.block().editor().tools().fileFormat().isEmpty()) {
            addResizeHandles(surface, picture, widest);
        }
        Rectangle whole = padding == 0 ? picture : new Rectangle(0, top, surface.width(), picture.height + 2 * padding);
        surface.setRole(Surface.Role.IMAGE);
        if (padding > 0) {
            surface.fill(whole, surface.px(8), Ink.PANEL);
        }
        if (data.flag("withBorder")) {
            surface.outline(whole, padding / 2, Ink.BORDER);
        }
        return top + whole.height;
    }

    /** The picture stays centred, so its width changes by twice the distance that one edge is dragged. */
    private static void addResizeHandles(Surface surface, Rectangle picture, int widest) {
        int reach = surface.px(7);
        double scale = surface.px(1000) / 1000.0;
        for (int side : new int[] {-1, 1}) {
            int edge = side < 0 ? picture.x : picture.x + picture.width;
            surface.resizeHandle(
                            new Rectangle(edge - reach, picture.y, 2 * reach, picture.height),
                            ImageTool.LABELS.get("resize"),
                            (block, distance) -> ImageSize.resized(block, (int)
                                    Math.round(Math.min(widest, picture.width + 2 * side * distance) / scale)))
                    .shownWithin(picture);
        }
    }

    /** A screen reader hears the alternative text with the caption, which is where the caret meets the picture. */
    @Override
    public String fieldName(JsonObject data, int field) {
        return data.text("alt").isEmpty() ? "" : ImageTool.LABELS.get("described", data.text("alt"));
    }

    private static int invite(Surface surface, int top) {
        BlockApi block = surface.block();
        return Parts.invitations(
                surface,
                top,
                MenuEntry.of(ImageTool.LABELS.get("file"), () -> chooseFile(block))
                        .icon(ImageTool.icon("image")),
                MenuEntry.of(ImageTool.LABELS.get("address"), () -> askForAddress(block))
                        .icon(ImageTool.icon("address")));
    }

    static void chooseFile(BlockApi block) {
        Parts.uploadFile(block, ImageTool.LABELS.get("title"), PATTERNS, file -> show(block, file));
    }

    static void askForAddress(BlockApi block) {
        EditorApi editor = block.editor();
        JsonObject config = block.config();
        Parts.askForAddress(
                block,
                ImageTool.LABELS.get("address.prompt"),
                "",
                address -> editor.inBackground(
                        address, () -> editor.assets().upload(address, config), file -> show(block, file)));
    }

    private static void show(BlockApi block, JsonObject file) {
        block.editor().batch(() -> {
            ImageTool.store(block, file);
            block.editor().caret().toBlock(block.index(), Caret.Edge.END);
        });
    }
}
