package org.blocksmith.tool.video;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.EditorApi;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;

/** A card that hands the video to another program. Nothing is played or requested here. */
public final class VideoView implements BlockView {
    private static final Labels LABELS = VideoTool.LABELS;
    private static final Icon ICON = Icon.of(VideoView.class, "icons/video.svg");
    private static final Icon ADDRESS = Icon.of(VideoView.class, "icons/address.svg");
    private static final List<String> PATTERNS =
            List.of("*.mp4", "*.m4v", "*.webm", "*.ogv", "*.mov", "*.mkv", "*.avi");

    @Override
    public int layout(Surface surface) {
        BlockApi block = surface.block();
        int top = surface.px(8);
        int bottom = VideoTool.address(surface.data()).isBlank()
                ? Parts.invitations(surface, top, fromFile(block), fromAddress(block))
                : card(surface, top);
        return Parts.caption(surface, 0, bottom, Parts.setting(surface, "captionPlaceholder", LABELS.get("caption")))
                + top;
    }

    private static int card(Surface surface, int top) {
        BlockApi block = surface.block();
        String name = VideoTool.name(surface.data());
        String address = VideoTool.shownAddress(surface.data());
        Rectangle card = Parts.card(surface, top, ICON, "", name, address.equals(name) ? "" : address);
        surface.button(card, LABELS.get("open"), () -> open(block))
                .alsoReadOnly()
                .forField(-1);
        return top + card.height;
    }

    /** A screen reader hears the video's name with the caption, which is where the caret meets the video. */
    @Override
    public String fieldName(JsonObject data, int field) {
        return VideoTool.address(data).isBlank() ? "" : LABELS.get("spoken", VideoTool.name(data));
    }

    static MenuEntry fromFile(BlockApi block) {
        return MenuEntry.of(
                        LABELS.get("file"),
                        () -> Parts.uploadFiles(
                                block,
                                uploader(block),
                                LABELS.get("title"),
                                PATTERNS,
                                1,
                                files -> show(block, files.get(0))))
                .icon(ICON);
    }

    static MenuEntry fromAddress(BlockApi block) {
        EditorApi editor = block.editor();
        JsonObject config = uploader(block);
        Consumer<String> upload = address ->
                editor.inBackground(address, () -> editor.assets().upload(address, config), file -> show(block, file));
        return MenuEntry.of(
                        LABELS.get("address"),
                        () -> Parts.askForAddress(block, LABELS.get("address.prompt"), "", upload))
                .icon(ADDRESS);
    }

    /** The uploader would otherwise send the file in a form field named "image". */
    private static JsonObject uploader(BlockApi block) {
        return JsonObject.of("field", "video").withAll(block.config());
    }

    private static void show(BlockApi block, JsonObject file) {
        block.setData(VideoTool.withFile(block.data(), file));
    }

    /** The document's author can call any file a video, so the question names what will really be opened. */
    private static void open(BlockApi block) {
        EditorApi editor = block.editor();
        String address = VideoTool.address(block.data());
        if (Addresses.isWeb(address)) {
            editor.openLink(address);
            return;
        }
        editor.assets()
                .resolve(address)
                .ifPresentOrElse(
                        file -> editor.notifier()
                                .confirm(
                                        LABELS.get(
                                                "question", file.getFileName().toString()),
                                        LABELS.get("open"),
                                        () -> launch(editor, file)),
                        () -> editor.notifier().error(LABELS.get("missing", VideoTool.name(block.data()))));
    }

    private static void launch(EditorApi editor, Path file) {
        if (!Program.launch(file.toString())) {
            editor.notifier().error(LABELS.get("failed", file.getFileName().toString()));
        }
    }
}
