package org.blocksmith.tool.attaches;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.EditorApi;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.program.Program;

/** The file's title, kind and size, and a button that opens it after a question. */
public final class AttachesView implements BlockView {
    private static final Labels LABELS = Labels.of(AttachesView.class);
    private static final Icon ICON = Icon.of(AttachesView.class, "icons/attaches.svg");
    private static final Icon OPEN = Icon.of(AttachesView.class, "icons/open.svg");
    private static final List<String> UNITS = List.of("B", "KiB", "MiB", "GiB");

    @Override
    public int layout(Surface surface) {
        BlockApi block = surface.block();
        int top = surface.px(8);
        if (surface.data().object("file").isEmpty()) {
            Rectangle button = new Rectangle(0, top, surface.width(), surface.px(52));
            Parts.invitation(
                            surface,
                            button,
                            ICON,
                            Parts.setting(surface, "buttonText", LABELS.get("choose")),
                            () -> Parts.uploadFile(
                                    block,
                                    LABELS.get("title"),
                                    List.of(),
                                    file -> block.update(AttachesTool.attached(block.data(), file))))
                    .forField(-1);
            return Parts.caption(surface, 0, top + button.height, LABELS.get("name")) + top;
        }
        int x = surface.px(60);
        int width = surface.width() - 2 * x;
        int y = top + surface.px(12);
        y += surface.field(0, x, y, width, TextLook.BODY.scaled(0.95).with(TextLook.Style.BOLD), LABELS.get("name"));
        String details = details(surface.data().object("file"));
        y += (details.isEmpty()
                        ? 0
                        : surface.label(
                                details, x, y, width, TextLook.BODY.scaled(0.85).in(Ink.MUTED)))
                + surface.px(12);
        int size = surface.px(32);
        surface.outline(new Rectangle(0, top, surface.width(), y - top), surface.px(8), Ink.BORDER);
        surface.icon(ICON, new Rectangle(surface.px(18), top, surface.px(24), y - top), Ink.MUTED);
        surface.button(
                        new Rectangle(surface.width() - size - surface.px(14), (top + y - size) / 2, size, size),
                        LABELS.get("open"),
                        () -> open(block))
                .icon(OPEN)
                .alsoReadOnly()
                .forField(-1);
        return y + top;
    }

    private static String details(JsonObject file) {
        double size = file.number("size", -1);
        int unit = 0;
        while (size >= 1024 && unit < UNITS.size() - 1) {
            size /= 1024;
            unit++;
        }
        return Stream.of(
                        file.text("extension").toUpperCase(Locale.ROOT),
                        size < 0 ? "" : String.format(unit == 0 ? "%.0f %s" : "%.1f %s", size, UNITS.get(unit)))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" \u00b7 "));
    }

    /** The question names what will really be opened, not the title, which the document's author chose. */
    private static void open(BlockApi block) {
        EditorApi editor = block.editor();
        String address = block.data().object("file").text("url");
        Optional<Path> local = editor.assets().resolve(address);
        if (local.isEmpty() && !Addresses.isWeb(address)) {
            editor.notifier().error(LABELS.get("missing", address));
            return;
        }
        editor.notifier()
                .confirm(
                        LABELS.get(
                                "question",
                                local.map(file -> file.getFileName().toString()).orElse(address)),
                        LABELS.get("open"),
                        () -> {
                            if (local.isEmpty()) {
                                editor.openLink(address);
                            } else if (!Program.launch(local.get().toString())) {
                                editor.notifier().error(LABELS.get("failed", address));
                            }
                        });
    }
}
