package org.blocksmith.core.internal.viewport;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;

/** Finds the frame that a point of the page belongs to, among those on screen. */
final class FrameFinder {
    private FrameFinder() {}

    /** The innermost frame at the point, or the nearest. The list is in reading order, and has an outermost frame. */
    static BlockFrame at(List<BlockFrame> shown, Point point) {
        Optional<BlockFrame> withButton = shown.stream()
                .filter(each -> each.lane().isPresent()
                        && each.getBounds().contains(point)
                        && each.scene().hasOwnAt(point.x, point.y - each.top()))
                .reduce((outer, inner) -> inner);
        if (withButton.isPresent()) {
            return withButton.get();
        }
        BlockFrame frame =
                nearest(shown.stream().filter(each -> each.lane().isEmpty()).toList(), point.y);
        return point.y < frame.top() + frame.height() ? within(frame, shown, point) : frame;
    }

    private static BlockFrame nearest(List<BlockFrame> stack, int y) {
        return stack.stream()
                .filter(frame -> y < frame.top() + frame.height())
                .findFirst()
                .orElse(stack.get(stack.size() - 1));
    }

    /** A container keeps its buttons, and all that is above its slots. */
    private static BlockFrame within(BlockFrame frame, List<BlockFrame> shown, Point point) {
        int y = point.y - frame.top();
        List<SlotPlace> slots = frame.scene().slots();
        int rowTop = slots.stream()
                .mapToInt(SlotPlace::y)
                .filter(top -> top <= y)
                .max()
                .orElse(Integer.MIN_VALUE);
        // The gap between two slots belongs to the later one, whose handle stands there.
        int side = frame.scene().isMirrored() ? -1 : 1;
        Optional<Integer> slot = IntStream.range(0, slots.size())
                .filter(number -> slots.get(number).y() == rowTop)
                .boxed()
                .min(Comparator.comparing((Integer number) -> isPast(slots.get(number), point.x, side))
                        .thenComparingInt(number -> slots.get(number).distance(point.x)));
        if (slot.isEmpty() || frame.scene().hasOwnAt(point.x, y)) {
            return frame;
        }
        Lane lane = Lane.of(frame, slot.get());
        SlotPlace place = slots.get(slot.get());
        List<BlockFrame> stack = shown.stream()
                .filter(child -> child.lane().equals(Optional.of(lane))
                        && child.top() - frame.top() >= place.y()
                        && child.top() - frame.top() < place.bottom())
                .toList();
        if (stack.isEmpty()) {
            return frame;
        }
        BlockFrame child = nearest(stack, point.y);
        return point.y < child.top() + child.height() ? within(child, shown, point) : child;
    }

    private static boolean isPast(SlotPlace slot, int x, int side) {
        return side > 0 ? x > slot.x() + slot.width() : x < slot.x();
    }
}
