package org.blocksmith.core.internal.viewport;

import java.util.Optional;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

/** Lets the host of a page, such as a comparison, mark parts of blocks by painting behind them. Use it on the UI thread. */
public final class BlockGrounds {
    private Optional<Painter> painter = Optional.empty();

    /** Knows and paints the grounds. Heights are from the top of the frame's block. */
    public interface Painter {
        /** Paints before the block and its containers do. The origin is the point of the GC where the block's scene has its own. */
        void paint(GC gc, BlockFrame frame, Point origin);

        /** Paints after the block, for small marks that its own grounds must not hide. */
        void paintOver(GC gc, BlockFrame frame, Point origin);

        /** The colour that is painted in the margin at this height, on which the plus button and the handle then lie. */
        Optional<Ink> inkAt(BlockFrame frame, int y);
    }

    /** The caller has the frames painted again. */
    public void setPainter(Optional<Painter> newPainter) {
        painter = newPainter;
    }

    void paint(GC gc, BlockFrame frame, Point origin) {
        painter.ifPresent(own -> own.paint(gc, frame, origin));
    }

    void paintOver(GC gc, BlockFrame frame, Point origin) {
        painter.ifPresent(own -> own.paintOver(gc, frame, origin));
    }

    public Optional<Ink> inkAt(BlockFrame frame, int y) {
        return painter.flatMap(own -> own.inkAt(frame, y));
    }
}
