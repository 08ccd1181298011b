package org.blocksmith.tool.list;

import java.util.stream.LongStream;
import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.api.BlockApi;
import org.eclipse.swt.graphics.Rectangle;

/** The items with their bullets, numbers or boxes, each level further in. */
public final class ListView implements BlockView {

    @Override
    public int layout(Surface surface) {
        surface.setRole(Surface.Role.LIST);
        Pass pass = new Pass(surface);
        pass.items(ListData.topItems(surface.data()), 0, 0, "", ListData.start(surface.data()));
        return pass.y + surface.px(2);
    }

    /** Places the items of one layout, from top to bottom. */
    private static final class Pass {
        private final Surface surface;
        private final ListData lists;
        private final String style;
        private final CounterStyle counter;
        private final int gap;
        private final int lineHeight;
        private int field;
        private int y;

        Pass(Surface surface) {
            this.surface = surface;
            lists = ((ListTool) surface.block().tool().orElseThrow()).lists();
            style = lists.style(surface.data());
            counter = CounterStyle.of(surface.data());
            gap = surface.px(4);
            lineHeight = surface.lineHeight(surface.look());
            y = surface.px(6);
        }

        void items(JsonArray items, int depth, int x, String prefix, long first) {
            boolean ordered = style.equals(ListData.ORDERED);
            int markerWidth = ordered ? numberWidth(prefix, first, items.size()) : surface.px(28);
            // The indentation is limited, so that the text keeps room however deep the list goes.
            int textX = Math.min(x + markerWidth, surface.width() * 2 / 3);
            for (int i = 0; i < items.size(); i++) {
                JsonArray children = items.get(i).asObject().array("items");
                boolean visible = surface.isVisible(y, lineHeight);
                String number =
                        ordered && (visible || !children.isEmpty()) ? prefix + counter.format(first + i) + "." : "";
                if (visible) {
                    marker(items.get(i), depth, number, Math.max(0, textX - markerWidth), textX);
                }
                y += surface.field(field++, textX, y, surface.width() - textX, surface.look(), "") + gap;
                if (!children.isEmpty()) {
                    items(children, depth + 1, textX, depth < 4 ? number : "", 1);
                }
            }
        }

        private int numberWidth(String prefix, long first, int count) {
            int longest = LongStream.range(Math.max(first, first + count - 12), first + count)
                    .mapToInt(number -> counter.format(number).length())
                    .max()
                    .orElse(1);
            int dots = (int) prefix.chars().filter(c -> c == '.').count();
            int letter = counter == CounterStyle.UPPER_ALPHA || counter == CounterStyle.UPPER_ROMAN ? 13 : 10;
            return (int) (surface.px((prefix.length() - dots + longest) * letter + dots * 5 + 18)
                    * surface.look().scale());
        }

        private void marker(Json item, int depth, String number, int x, int textX) {
            if (style.equals(ListData.CHECKLIST)) {
                int index = field;
                BlockApi block = surface.block();
                Parts.checkBox(
                        surface,
                        x + surface.px(1),
                        y,
                        ListTool.LABELS.get("done"),
                        ListData.isChecked(item),
                        index,
                        () -> lists.toggle(block, index));
            } else if (style.equals(ListData.ORDERED)) {
                surface.label(
                        number, x, y, textX - x - surface.px(8), surface.look().with(TextLook.Align.RIGHT));
            } else {
                int size = surface.px(6);
                Rectangle dot = new Rectangle(x + surface.px(9), y + (lineHeight - size) / 2, size, size);
                if (depth % 3 == 1) {
                    surface.outline(dot, size / 2, Ink.TEXT);
                } else {
                    surface.fill(dot, depth % 3 == 0 ? size / 2 : 0, Ink.TEXT);
                }
            }
        }
    }
}
