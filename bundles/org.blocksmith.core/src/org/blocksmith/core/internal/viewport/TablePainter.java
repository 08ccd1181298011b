package org.blocksmith.core.internal.viewport;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.editing.internal.commands.CellSelection;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** Paints what a table shows besides its scene: the selected cells, and the signs that it scrolls sideways. Code that does not wrap has the same signs. */
final class TablePainter {
    private static final int SHADOW_WIDTH = 8;
    private static final int SHADOW_ALPHA = 5;
    private static final int THUMB_ALPHA = 150;

    private final GC gc;
    private final Palette palette;
    private final BlockFrame frame;
    private final UnaryOperator<Rectangle> toCanvas;

    /** The function turns bounds in the scene into bounds on the GC. */
    TablePainter(GC gc, Palette palette, BlockFrame frame, UnaryOperator<Rectangle> toCanvas) {
        this.gc = gc;
        this.palette = palette;
        this.frame = frame;
        this.toCanvas = toCanvas;
    }

    /** Runs the painting so that it stays within the window of a table that scrolls. */
    void clipped(Runnable painting) {
        Optional<Sideways> table = frame.scene().sideways();
        if (table.isEmpty()) {
            painting.run();
            return;
        }
        Rectangle before = gc.getClipping();
        Rectangle window = toCanvas.apply(table.get().window());
        gc.setClipping(before.intersection(new Rectangle(window.x, before.y, window.width, before.height)));
        painting.run();
        gc.setClipping(before);
    }

    /** Where a view has placed its cells by itself, only their fields are known, and those are painted. */
    void paintSelected(CellSelection cells, Ink ink) {
        Scene scene = frame.scene();
        scene.table()
                .map(table -> Stream.of(table.bounds(cells.range())))
                .orElseGet(() -> scene.layouts().keySet().stream()
                        .filter(field -> cells.range().contains(cells.layout().cellOf(field)))
                        .map(scene::bounds))
                .forEach(bounds -> palette.fill(gc, toCanvas.apply(bounds), 0, ink));
    }

    /** Shades each edge behind which the table goes on, and draws its scroll bar. */
    void paintScrolling() {
        frame.scene().sideways().ifPresent(table -> {
            Rectangle window = toCanvas.apply(table.window());
            gc.setAlpha(SHADOW_ALPHA);
            for (int width = 1; width <= SHADOW_WIDTH; width++) {
                if (table.hidden(-1) > 0) {
                    palette.fill(gc, new Rectangle(window.x, window.y, width, window.height), 0, Ink.TEXT);
                }
                if (table.hidden(1) > 0) {
                    palette.fill(
                            gc,
                            new Rectangle(window.x + window.width - width, window.y, width, window.height),
                            0,
                            Ink.TEXT);
                }
            }
            gc.setAlpha(THUMB_ALPHA);
            frame.sidewaysBar()
                    .ifPresent(bar -> palette.fill(gc, toCanvas.apply(table.thumb(bar)), bar.height, Palette.HINT));
            gc.setAlpha(255);
        });
    }
}
