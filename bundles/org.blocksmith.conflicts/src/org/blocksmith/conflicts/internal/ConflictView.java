package org.blocksmith.conflicts.internal;

import java.util.List;
import org.blocksmith.core.BlockView;
import org.blocksmith.core.Surface;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.review.internal.merge.Conflict;
import org.blocksmith.review.internal.merge.Resolution;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.api.BlockApi;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/** A card with the reason for the conflict, the two versions one below the other, and the three buttons. */
public final class ConflictView implements BlockView {
    private static final Icon ICON = Icon.of(ConflictView.class, "icons/conflict.svg");
    private static final Ink WARNING = new Ink(0x9a5b00, 0xf0b35c);
    private static final Ink WARNING_GROUND = new Ink(0xfff7e8, 0x352d1f);
    private static final Ink WARNING_BORDER = new Ink(0xebcb94, 0x6b5630);
    private static final List<Ink> VERSION_INKS = List.of(Ink.ACCENT, new Ink(0x7a45c2, 0xc4a3f5));
    private static final TextLook SMALL = TextLook.BODY.scaled(0.85);
    private static final int PADDING = 14;

    @Override
    public void render(Composite parent, BlockApi block) {
        if (parent.getParent() instanceof Page page) {
            DifferingWords.showIn(page);
        }
    }

    @Override
    public int layout(Surface surface) {
        int top = surface.px(8);
        int y = heading(surface, top);
        for (int slot = 0; slot < surface.slotCount(); slot++) {
            y = version(surface, slot, y + surface.px(10));
        }
        y = surface.isReadOnly() ? y : buttons(surface, y + surface.px(12));
        y += surface.px(PADDING);
        surface.outline(new Rectangle(0, top, surface.width(), y - top), surface.px(8), WARNING_BORDER);
        return y + top;
    }

    private static int heading(Surface surface, int top) {
        int x = surface.px(PADDING + 28);
        int width = surface.width() - x - surface.px(PADDING);
        int y = top + surface.px(8);
        TextLook title = SMALL.with(TextLook.Style.BOLD).in(WARNING);
        surface.icon(ICON, new Rectangle(surface.px(PADDING), y, surface.px(20), surface.lineHeight(title)), WARNING);
        y += surface.label(ConflictTool.LABELS.get("title"), x, y, width, title);
        y += surface.label(Conflict.describe(surface.data()), x, y, width, SMALL) + surface.px(8);
        int radius = surface.px(7);
        surface.fill(new Rectangle(1, top + 1, surface.width() - 2, y - top - 1), radius, WARNING_GROUND);
        surface.fill(new Rectangle(1, y - radius, surface.width() - 2, radius), 0, WARNING_GROUND);
        return y;
    }

    private static int version(Surface surface, int slot, int top) {
        int x = surface.px(PADDING + 28);
        int width = surface.width() - x - surface.px(PADDING);
        Ink ink = VERSION_INKS.get(slot);
        String name = ConflictTool.label("version", ConflictTool.VERSIONS.get(slot));
        String empty = ConflictTool.LABELS.get(
                Conflict.reason(surface.data()) == Conflict.Reason.MOVED ? "empty.moved" : "empty.deleted");
        int y = top
                + surface.label(
                        name, x, top, width, SMALL.with(TextLook.Style.BOLD).in(ink));
        y += surface.slot(
                slot, x, y, width, surface.block().slots().get(slot).document().size() == 0 ? empty : name);
        surface.fill(
                new Rectangle(surface.px(PADDING + 8), top + surface.px(3), surface.px(3), y - top - surface.px(6)),
                surface.px(2),
                ink);
        return y;
    }

    /** The buttons stand in a row, which breaks where the card is too narrow for it. */
    private static int buttons(Surface surface, int top) {
        BlockApi block = surface.block();
        int left = surface.px(PADDING + 28);
        int height = surface.px(30);
        int padding = surface.px(12);
        int x = left;
        int y = top;
        for (Resolution resolution : Resolution.values()) {
            String title = ConflictTool.label("keep", resolution);
            TextLook look = SMALL.in(
                    resolution == Resolution.BOTH
                            ? Ink.TEXT
                            : VERSION_INKS.get(ConflictTool.VERSIONS.indexOf(resolution)));
            int width = surface.textWidth(title, look) + 2 * padding;
            if (x > left && x + width > surface.width() - surface.px(PADDING)) {
                x = left;
                y += height + surface.px(6);
            }
            Rectangle bounds = new Rectangle(x, y, width, height);
            surface.outline(bounds, surface.px(6), Ink.BORDER);
            surface.label(title, x + padding, y + (height - surface.lineHeight(look)) / 2, width - padding, look);
            surface.button(bounds, title, () -> ConflictTool.resolve(block, resolution));
            x += width + surface.px(8);
        }
        return y + height;
    }
}
