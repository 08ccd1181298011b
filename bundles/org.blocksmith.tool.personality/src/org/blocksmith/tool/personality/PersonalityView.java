package org.blocksmith.tool.personality;

import java.text.Bidi;
import java.util.Optional;
import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.api.BlockApi;
import org.eclipse.swt.graphics.Rectangle;

/** A card with the photo beside the name, the description and the link. */
public final class PersonalityView implements BlockView {
    private static final Labels LABELS = PersonalityTool.LABELS;
    private static final Icon PERSON = PersonalityTool.icon("personality");
    private static final Icon OPEN = PersonalityTool.icon("open");

    @Override
    public int layout(Surface surface) {
        BlockApi block = surface.block();
        int top = surface.px(8);
        int padding = surface.px(16);
        int size = surface.px(surface.width() < surface.px(360) ? 48 : 72);
        int button = surface.px(28);
        int width = surface.width() - size - 3 * padding - button;
        int x = start(surface, size + 2 * padding, width);
        int y = top + padding - surface.px(2);
        y += field(surface, 0, "name", x, y, width, surface.look().with(TextLook.Style.BOLD));
        y += field(surface, 1, "description", x, y, width, surface.look().scaled(0.92));
        TextLook link = Parts.secondary(surface);
        Optional<String> target = PersonalityTool.target(surface.data());
        y += field(surface, 2, "link", x, y, width, target.isPresent() ? link.in(Ink.ACCENT) : link);
        int height = Math.max(y - top - surface.px(2), padding + size) + padding;
        surface.outline(new Rectangle(0, top, surface.width(), height), surface.px(8), Ink.BORDER);
        Rectangle corner = new Rectangle(
                start(surface, surface.width() - button - surface.px(10), button),
                top + surface.px(10),
                button,
                button);
        target.ifPresent(address -> surface.button(
                        corner, LABELS.get("open"), () -> block.editor().openLink(address))
                .icon(OPEN)
                .alsoReadOnly()
                .forField(-1));
        photo(surface, new Rectangle(start(surface, padding, size), top + padding, size, size));
        return height + 2 * top;
    }

    /** The editor takes plain fields for code and never mirrors them, so the card mirrors itself for a right-to-left name. */
    private static int start(Surface surface, int x, int width) {
        return new Bidi(surface.data().text("name"), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight()
                ? x
                : surface.width() - x - width;
    }

    private static int field(Surface surface, int index, String key, int x, int y, int width, TextLook look) {
        boolean mirrored = start(surface, 0, 0) > 0 && look.align() == TextLook.Align.START;
        return surface.field(
                index,
                x,
                y,
                width,
                mirrored ? look.with(TextLook.Align.RIGHT) : look,
                Parts.setting(surface, key + "Placeholder", LABELS.get(key)));
    }

    /** The highlight of a button would hide the photo, so one that shows is changed through the block menu. */
    private static void photo(Surface surface, Rectangle bounds) {
        BlockApi block = surface.block();
        String address = surface.data().text("photo");
        if (address.isBlank() || !surface.thumbnail(address, bounds)) {
            surface.fill(bounds, surface.px(8), Ink.PANEL);
            surface.icon(
                    PERSON,
                    new Rectangle(bounds.x + bounds.width / 4, bounds.y, bounds.width / 2, bounds.height),
                    Ink.MUTED);
            surface.menuButton(bounds, LABELS.get("photo"), () -> PhotoMenu.entries(block));
        }
    }
}
