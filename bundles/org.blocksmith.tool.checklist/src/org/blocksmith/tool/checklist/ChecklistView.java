package org.blocksmith.tool.checklist;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.api.BlockApi;

/** Each item with its box. */
public final class ChecklistView implements BlockView {
    private static final Labels LABELS = Labels.of(ChecklistView.class);

    @Override
    public int layout(Surface surface) {
        BlockApi block = surface.block();
        JsonArray items = surface.data().array("items");
        int x = surface.px(28);
        int y = surface.px(6);
        surface.setRole(Surface.Role.LIST);
        for (int i = 0; i < Math.max(1, items.size()); i++) {
            int index = i;
            if (surface.isVisible(y, x)) {
                Parts.checkBox(
                        surface,
                        surface.px(1),
                        y,
                        LABELS.get("done"),
                        items.get(i).asObject().flag("checked"),
                        i,
                        () -> block.tool().flatMap(BlockTool::items).ifPresent(list -> list.toggle(block, index)));
            }
            y += surface.field(i, x, y, surface.width() - x, surface.look(), "") + surface.px(4);
        }
        return y + surface.px(2);
    }
}
