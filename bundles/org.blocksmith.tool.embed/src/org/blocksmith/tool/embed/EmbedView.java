package org.blocksmith.tool.embed;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.api.EditorApi;
import org.eclipse.swt.graphics.Rectangle;

/** A card that opens the address in the system's browser. */
public final class EmbedView implements BlockView {
    private static final Labels LABELS = Labels.of(EmbedView.class);
    private static final Icon ICON = Icon.of(EmbedView.class, "icons/embed.svg");

    @Override
    public int layout(Surface surface) {
        EditorApi editor = surface.block().editor();
        String address = EmbedTool.address(surface.data());
        String service = surface.data().text("service");
        String title = ((EmbedTool) surface.block().tool().orElseThrow())
                .service(surface.data())
                .map(EmbedService::title)
                .orElse(service.isBlank() ? LABELS.get("title") : service);
        Rectangle card = Parts.card(surface, surface.px(8), ICON, "", title, address);
        surface.button(card, LABELS.get("open"), () -> editor.openLink(address))
                .alsoReadOnly()
                .forField(-1);
        return Parts.caption(surface, 0, card.y + card.height, LABELS.get("caption")) + card.y;
    }
}
