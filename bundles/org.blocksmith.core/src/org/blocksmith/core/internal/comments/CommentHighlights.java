package org.blocksmith.core.internal.comments;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blocksmith.core.internal.decoration.DecoratedField;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.comments.PlacedThread;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** Marks what comments are about: text by a ground and a line under it, and a block by a line beside it. */
final class CommentHighlights {
    static final Ink GROUND = new Ink(0xfff5d9, 0x38321f);
    static final Ink ACTIVE_GROUND = new Ink(0xffe49c, 0x5c4a18);
    static final Ink LINE = new Ink(0xf3d07a, 0x7d6628);
    static final Ink ACTIVE_LINE = new Ink(0xe0a010, 0xdcab38);

    private final PageStyle style;
    private final Threads threads;

    /** The shown threads of the blocks that were painted since the last change. */
    private final Map<Integer, List<PlacedThread>> byBlock = new HashMap<>();

    CommentHighlights(PageStyle style, Threads threads) {
        this.style = style;
        this.threads = threads;
    }

    void forget() {
        byBlock.clear();
    }

    /** The active thread comes last, so that it is painted over the others. */
    private List<PlacedThread> around(int block) {
        return threads.isEmpty()
                ? List.of()
                : byBlock.computeIfAbsent(
                        block,
                        index -> threads.shownAround(index, index + 1)
                                .sorted(Comparator.comparing(threads::isActive))
                                .toList());
    }

    List<Decoration> in(DecoratedField field) {
        List<Decoration> found = new ArrayList<>(0);
        for (PlacedThread placed : around(field.index())) {
            boolean active = threads.isActive(placed);
            for (TextSelection range : placed.ranges()) {
                if (range.firstBlock() == field.index() && range.from().field() == field.field()) {
                    int from = range.from().offset();
                    int to = range.to().offset();
                    addGround(
                            field,
                            Decoration.of(from, to, Decoration.Style.GROUND, active ? ACTIVE_GROUND : GROUND),
                            found);
                    found.add(Decoration.of(from, to, Decoration.Style.UNDERLINE, active ? ACTIVE_LINE : LINE));
                }
            }
        }
        return found;
    }

    /** Text that has a ground of its own keeps it, since that may be just what the comment is about. */
    private void addGround(DecoratedField field, Decoration ground, List<Decoration> found) {
        if (field.field() > field.content().lastField()) {
            found.add(ground);
            return;
        }
        int start = 0;
        for (RichText.Run run : field.content().text(field.field()).runs()) {
            int end = start + run.text().length();
            if (end > ground.from()
                    && start < ground.to()
                    && style.typesetter()
                            .look(run.marks(), TextLook.BODY)
                            .ground()
                            .isEmpty()) {
                found.add(ground.at(Math.max(start, ground.from()), Math.min(end, ground.to())));
            }
            start = end;
        }
    }

    /** Paints over a frame. The line of a container runs through the frames of its blocks too. */
    void paint(GC gc, BlockFrame painted) {
        Palette palette = style.palette();
        Rectangle area = painted.getBounds();
        for (BlockFrame frame : painted.withContainers()) {
            around(frame.index()).stream()
                    .filter(placed -> placed.isOnBlock() && placed.block() == frame.index())
                    .reduce((one, later) -> later)
                    .ifPresent(placed -> {
                        Rectangle column = frame.scene().column();
                        int width = palette.px(3);
                        int x = style.isRightToLeft() ? column.x - 3 * width : column.x + column.width + 2 * width;
                        Rectangle line = new Rectangle(
                                x - area.x, frame.top() + width - area.y, width, frame.height() - 2 * width);
                        palette.fill(
                                gc,
                                line.intersection(new Rectangle(0, -width, area.width, area.height + 2 * width)),
                                width,
                                threads.isActive(placed) ? ACTIVE_LINE : LINE);
                    });
        }
    }
}
