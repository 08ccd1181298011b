package org.blocksmith.core.internal.viewport;

import java.util.List;
import org.eclipse.swt.graphics.Rectangle;

/**
 * The room that a nested block has in its container. All numbers are x on the page.
 *
 * @param left how far its frame reaches, so that handles beside the block show; halfway to a slot on that side, if there is one
 */
public record Lane(BlockFrame container, int x, int width, int left, int right, String label) {
    /** The lane of a slot. If the container is closed, it is as wide as that. */
    static Lane of(BlockFrame container, int slot) {
        List<SlotPlace> slots = container.scene().slots();
        Rectangle column = container.scene().column();
        SlotPlace own = slot < slots.size() ? slots.get(slot) : new SlotPlace(column.x, 0, column.width, 0, "");
        int left = container.lane().map(Lane::left).orElse(0);
        int right = container.lane().map(Lane::right).orElse(Integer.MAX_VALUE);
        for (SlotPlace other : slots) {
            if (other.isBeside(own) && other.x() < own.x()) {
                left = Math.max(left, (other.x() + other.width() + own.x()) / 2);
            } else if (other.isBeside(own) && other.x() > own.x()) {
                right = Math.min(right, (own.x() + own.width() + other.x()) / 2);
            }
        }
        return new Lane(container, own.x(), own.width(), left, right, own.label());
    }
}
