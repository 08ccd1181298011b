package org.blocksmith.tool.list;

import java.util.List;
import java.util.stream.LongStream;
import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.api.BlockApi;
import org.eclipse.swt.graphics.Rectangle;

/** The items with their bullets, numbers or boxes, each level further in. */
public final class ListView implements BlockView {

    @Override
    public int layout(Surface surface) {
        surface.setRole(Surface.Role.LIST);
        Pass pass = new Pass(surface);
        pass.run(ListData.topItems(surface.data()).items(), pass.outer, 0, 0, "", ListData.start(surface.data()));
        return pass.y + surface.px(2);
    }

    /** Places the items of one layout, from top to bottom. */
    private static final class Pass {
        private final Surface surface;
        private final ListData lists;
        private final ListStyle outer;
        private final int gap;
        private final int lineHeight;
        private int field;
        private int y;

        Pass(Surface surface) {
            this.surface = surface;
            lists = ((ListTool) surface.block().tool().orElseThrow()).lists();
            outer = lists.outerStyle(surface.data());
            gap = surface.px(4);
            lineHeight = surface.lineHeight(surface.look());
            y = surface.px(6);
        }

        /** Places neighbouring items of one style and depth, each with its children. */
        void run(List<Json> items, ListStyle style, int depth, int x, String prefix, long first) {
            int markerWidth =
                    style.isOrdered() ? numberWidth(style.counter(), prefix, first, items.size()) : surface.px(28);
            // The indentation is limited, so that the text keeps room however deep the list goes.
            int textX = Math.min(x + markerWidth, surface.width() * 2 / 3);
            for (int i = 0; i < items.size(); i++) {
                JsonArray children = items.get(i).asObject().array("items");
                boolean visible = surface.isVisible(y, lineHeight);
                String number = style.isOrdered() && (visible || !children.isEmpty())
                        ? prefix + style.counter().format(first + i) + "."
                        : "";
                if (visible) {
                    marker(ListData.item(items.get(i), depth), style, number, Math.max(0, textX - markerWidth), textX);
                }
                y += surface.field(field++, textX, y, surface.width() - textX, surface.look(), "") + gap;
                if (!children.isEmpty()) {
                    children(children.items(), style, depth + 1, textX, depth < 4 ? number : "");
                }
            }
        }

        /** Children count on from their parent's number, as in 2.1, only if they count in the same way. */
        private void children(List<Json> items, ListStyle parent, int depth, int x, String number) {
            int end = 0;
            while (end < items.size()) {
                int first = end++;
                ListStyle style = styleOf(items.get(first), depth);
                while (end < items.size() && styleOf(items.get(end), depth).equals(style)) {
                    end++;
                }
                run(items.subList(first, end), style, depth, x, style.equals(parent) ? number : "", 1);
            }
        }

        private ListStyle styleOf(Json item, int depth) {
            return ListData.styleOf(ListData.item(item, depth), outer);
        }

        private int numberWidth(CounterStyle counter, String prefix, long first, int count) {
            int longest = LongStream.range(Math.max(first, first + count - 12), first + count)
                    .mapToInt(number -> counter.format(number).length())
                    .max()
                    .orElse(1);
            int dots = (int) prefix.chars().filter(c -> c == '.').count();
            int letter = counter == CounterStyle.UPPER_ALPHA || counter == CounterStyle.UPPER_ROMAN ? 13 : 10;
            return (int) (surface.px((prefix.length() - dots + longest) * letter + dots * 5 + 18)
                    * surface.look().scale());
        }

        private void marker(Item item, ListStyle style, String number, int x, int textX) {
            if (style.hasBoxes()) {
                int index = field;
                BlockApi block = surface.block();
                Parts.checkBox(
                        surface,
                        x + surface.px(1),
                        y,
                        ListTool.LABELS.get("done"),
                        item.checked(),
                        index,
                        () -> lists.toggle(block, index));
            } else if (style.isOrdered()) {
                surface.label(
                        number, x, y, textX - x - surface.px(8), surface.look().with(TextLook.Align.RIGHT));
            } else {
                int size = surface.px(6);
                Rectangle dot = new Rectangle(x + surface.px(9), y + (lineHeight - size) / 2, size, size);
                if (item.depth() % 3 == 1) {
                    surface.outline(dot, size / 2, Ink.TEXT);
                } else {
                    surface.fill(dot, item.depth() % 3 == 0 ? size / 2 : 0, Ink.TEXT);
                }
            }
        }
    }
}
