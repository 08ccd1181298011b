package org.blocksmith.tool.code;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.api.BlockApi;
import org.eclipse.swt.graphics.Rectangle;

/** Monospaced text on a tinted ground, under a row with its language and with buttons that wrap and copy it. */
public final class CodeView implements BlockView {
    private static final Labels LABELS = CodeMenus.LABELS;
    private static final TextLook CODE = TextLook.BODY.scaled(0.85).with(TextLook.Style.MONOSPACE);
    private static final TextLook CAPTION = TextLook.BODY.scaled(0.78).in(Ink.MUTED);
    private static final Icon OPEN = Icon.of(CodeView.class, "icons/open.svg");
    private static final Icon UNWRAPPED = Icon.of(CodeView.class, "icons/unwrapped.svg");

    @Override
    public int layout(Surface surface) {
        int top = surface.px(8);
        int padding = surface.px(14);
        int y = top + surface.px(34);
        int width = surface.width() - 2 * padding;
        String label = Parts.setting(surface, "placeholder", LABELS.get("title"));
        y += CodeMenus.wraps(surface.data())
                ? surface.field(0, padding, y, width, CODE, label)
                : surface.unwrappedField(0, padding, y, width, CODE, label);
        Rectangle box = new Rectangle(0, top, surface.width(), y + padding - top);
        surface.fill(box, surface.px(8), Ink.PANEL);
        header(surface, box);
        return box.height + 2 * top;
    }

    private static void header(Surface surface, Rectangle box) {
        BlockApi block = surface.block();
        int size = surface.px(26);
        int y = box.y + surface.px(5);
        int inset = surface.px(7);
        String language = CodeMenus.languageTitle(surface.data());
        int width = Math.min(surface.textWidth(language, CAPTION) + 2, Math.max(size, box.width - 4 * size));
        surface.label(language, 2 * inset, y + (size - surface.lineHeight(CAPTION)) / 2, width, CAPTION);
        if (!surface.isReadOnly()) {
            surface.icon(OPEN, new Rectangle(2 * inset + width, y, surface.px(16), size), Ink.MUTED);
        }
        surface.menuButton(
                new Rectangle(inset, y, width + surface.px(26), size),
                LABELS.get("language.of", language),
                () -> CodeMenus.languages(block));
        boolean wraps = CodeMenus.wraps(surface.data());
        surface.button(
                        new Rectangle(box.width - inset - 2 * size, y, size, size),
                        LABELS.get(wraps ? "unwrap" : "wrap"),
                        () -> CodeMenus.toggleWrap(block))
                .icon(wraps ? CodeMenus.WRAP : UNWRAPPED)
                .shownWithin(box);
        surface.button(
                        new Rectangle(box.width - inset - size, y, size, size),
                        LABELS.get("copy"),
                        () -> CodeMenus.copy(block))
                .icon(CodeMenus.COPY)
                .shownWithin(box)
                .alsoReadOnly();
    }
}
