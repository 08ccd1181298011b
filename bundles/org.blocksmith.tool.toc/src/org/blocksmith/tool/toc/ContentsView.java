package org.blocksmith.tool.toc;

import java.util.List;
import org.blocksmith.core.BlockView;
import org.blocksmith.core.Surface;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.api.EditorApi;
import org.eclipse.swt.graphics.Rectangle;

/** The document's headings, a row for each. A click on one goes there, and Ctrl+Enter offers them all in a menu. */
public final class ContentsView implements BlockView {
    private static final Icon ICON = Icon.of(ContentsView.class, "icons/toc.svg");

    /** A longer menu would be slow to open. The rest can be reached through the outline. */
    private static final int MENU_ENTRIES = 300;

    @Override
    public int layout(Surface surface) {
        List<ContentsTool.Entry> entries = ContentsTool.entries(surface.data(), surface.contents());
        EditorApi editor = surface.block().editor();
        TextLook look = TextLook.BODY.scaled(0.95);
        int top = surface.px(8);
        int padding = surface.px(8);
        int row = surface.lineHeight(look) + surface.px(4);
        int x = surface.px(44);
        int y = top + padding;
        surface.setRole(Surface.Role.LIST);
        Rectangle sign = new Rectangle(padding, y, surface.px(28), row);
        if (entries.isEmpty()) {
            surface.icon(ICON, new Rectangle(sign.x + surface.px(5), y, surface.px(18), row), Ink.MUTED);
            y += surface.px(4)
                    + surface.label(
                            ContentsTool.LABELS.get("empty"),
                            x,
                            y + surface.px(2),
                            surface.width() - x - padding,
                            look.in(Ink.MUTED));
        } else {
            surface.menuButton(sign, ContentsTool.LABELS.get("go"), () -> menu(entries, editor))
                    .icon(ICON)
                    .forField(-1)
                    .alsoReadOnly();
        }
        for (ContentsTool.Entry entry : entries) {
            if (surface.isVisible(y, row)) {
                int left = Math.min(x + entry.depth() * surface.px(20), surface.width() / 2);
                int width = surface.width() - left - 2 * padding;
                TextLook own = entry.depth() == 0 ? look : look.in(Ink.MUTED);
                surface.label(
                        shortened(surface, entry.heading().title(), own, width), left, y + surface.px(2), width, own);
                surface.button(
                                new Rectangle(left - surface.px(6), y, width + surface.px(12), row),
                                entry.heading().title(),
                                jump(entry, editor))
                        .alsoReadOnly();
            }
            y += row;
        }
        surface.outline(new Rectangle(0, top, surface.width(), y + padding - top), surface.px(8), Ink.BORDER);
        return y + padding + top;
    }

    private static Runnable jump(ContentsTool.Entry entry, EditorApi editor) {
        return () -> editor.openLink("#" + entry.heading().anchor());
    }

    private static List<MenuEntry> menu(List<ContentsTool.Entry> entries, EditorApi editor) {
        return entries.stream()
                .limit(MENU_ENTRIES)
                .map(entry -> MenuEntry.of(
                        "\u2003".repeat(entry.depth()) + entry.heading().title(), jump(entry, editor)))
                .toList();
    }

    /** Every entry takes one row, so that a long table costs only the rows that are on screen. */
    private static String shortened(Surface surface, String title, TextLook look, int width) {
        String shown = title;
        int kept = title.codePointCount(0, title.length());
        for (int needed = surface.textWidth(shown, look);
                needed >= width && kept > 0;
                needed = surface.textWidth(shown, look)) {
            kept = (int) Math.max(0, Math.min(kept - 1, (long) kept * width / Math.max(1, needed)));
            shown = title.substring(0, title.offsetByCodePoints(0, kept)).stripTrailing() + "\u2026";
        }
        return shown;
    }
}
