package org.blocksmith.tool.image;

import java.util.List;
import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Ink;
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
        return Parts.caption(
                        surface,
                        0,
                        bottom,
                        Parts.setting(surface, "captionPlaceholder", ImageTool.LABELS.get("caption")))
                + top;
    }

    private static int picture(Surface surface, String address, int top) {
        JsonObject data = surface.data();
        int padding = data.flag("withBackground") ? surface.px(16) : 0;
        int margin = data.flag("withBackground") ? surface.width() / 5 : 0;
        Rectangle picture =
                surface.picture(address, margin, top + padding, surface.width() - 2 * margin, data.flag("stretched"));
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

    private static int invite(Surface surface, int top) {
        BlockApi block = surface.block();
        int width = (surface.width() - surface.px(10)) / 2;
        int height = surface.px(52);
        Parts.invitation(
                        surface,
                        new Rectangle(0, top, width, height),
                        ImageTool.icon("image"),
                        ImageTool.LABELS.get("file"),
                        () -> chooseFile(block))
                .forField(-1);
        Parts.invitation(
                surface,
                new Rectangle(surface.width() - width, top, width, height),
                ImageTool.icon("address"),
                ImageTool.LABELS.get("address"),
                () -> askForAddress(block));
        return top + height;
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
            block.setData(block.data().without("url").with("file", file));
            block.editor().caret().toBlock(block.index(), Caret.Edge.END);
        });
    }
}
