package org.blocksmith.tool.alert;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.TextLook;
import org.eclipse.swt.graphics.Rectangle;

/** The message on the ground of its type, beside a sign that tells the type without colour. */
public final class AlertView implements BlockView {
    @Override
    public int layout(Surface surface) {
        AlertTool tool = (AlertTool) surface.block().tool().orElseThrow();
        AlertType type = tool.type(surface.data());
        TextLook look = switch (tool.align(surface.data())) {
            case "center" -> surface.look().with(TextLook.Align.CENTER);
            case "right" -> surface.look().with(TextLook.Align.RIGHT);
            default -> surface.look();
        };
        int top = surface.px(8);
        int padding = surface.px(12);
        int x = surface.px(46);
        // Centred text has the same room on both sides, so that it stands in the middle of the box.
        int width = surface.width() - x - (look.align() == TextLook.Align.CENTER ? x : surface.px(16));
        int height = 2 * padding
                + surface.field(
                        0,
                        x,
                        top + padding,
                        width,
                        look,
                        Parts.setting(surface, "messagePlaceholder", AlertTool.LABELS.get("message")));
        Rectangle box = new Rectangle(0, top, surface.width(), height);
        surface.setRole(Surface.Role.NOTE);
        surface.fill(box, surface.px(8), type.ground);
        surface.outline(box, surface.px(8), type.edge);
        surface.icon(
                type.icon(),
                new Rectangle(surface.px(15), top + padding, surface.px(20), surface.lineHeight(look)),
                type.sign);
        return height + 2 * top;
    }

    @Override
    public String fieldName(JsonObject data, int field) {
        return AlertType.named(data.text("type"))
                .map(type -> AlertTool.LABELS.get("spoken", type.title()))
                .orElse(AlertTool.LABELS.get("title"));
    }
}
