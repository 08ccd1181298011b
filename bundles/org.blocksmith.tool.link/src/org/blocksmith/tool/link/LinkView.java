package org.blocksmith.tool.link;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.api.BlockApi;
import org.eclipse.swt.graphics.Rectangle;

/** The page's card; until there is an address, a button that asks for one. */
public final class LinkView implements BlockView {

    @Override
    public int layout(Surface surface) {
        BlockApi block = surface.block();
        String link = surface.data().text("link");
        JsonObject meta = surface.data().object("meta");
        int top = surface.px(8);
        if (link.isBlank()) {
            Rectangle button = new Rectangle(0, top, surface.width(), surface.px(52));
            Parts.invitation(surface, button, LinkTool.ICON, LinkTool.LABELS.get("add"), () -> askForAddress(block))
                    .forField(-1);
            return button.height + 2 * top;
        }
        String title = LinkTool.title(surface.data());
        Rectangle card = Parts.card(
                surface,
                top,
                LinkTool.ICON,
                meta.object("image").text("url"),
                title,
                meta.text("description"),
                title.equals(link) ? "" : link);
        surface.button(card, LinkTool.LABELS.get("open"), () -> block.editor().openLink(link))
                .alsoReadOnly()
                .forField(-1);
        return card.height + 2 * top;
    }

    static void askForAddress(BlockApi block) {
        Parts.askForAddress(
                block,
                LinkTool.LABELS.get("prompt"),
                block.data().text("link"),
                address -> LinkTool.setAddress(block, address));
    }
}
