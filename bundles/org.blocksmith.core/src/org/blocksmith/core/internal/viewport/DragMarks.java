package org.blocksmith.core.internal.viewport;

import java.util.Optional;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** What is drawn on the page during a drag and belongs to no block: the drop mark and the rubber band. */
public final class DragMarks {
    private static final int BAND_ALPHA = 36;

    private final Runnable repaint;
    private Optional<Rectangle> dropMark = Optional.empty();
    private Optional<Rectangle> band = Optional.empty();

    /** The runnable repaints the page after each change. */
    public DragMarks(Runnable repaint) {
        this.repaint = repaint;
    }

    public void setDropMark(Optional<Rectangle> bounds) {
        if (!bounds.equals(dropMark)) {
            dropMark = bounds;
            repaint.run();
        }
    }

    public Optional<Rectangle> dropMark() {
        return dropMark;
    }

    public void setBand(Optional<Rectangle> bounds) {
        if (!bounds.equals(band)) {
            band = bounds;
            repaint.run();
        }
    }

    /** Paints the drop mark and the band, with the page's top left corner at this point of the GC. */
    public void paintOver(GC gc, Palette palette, int x, int y) {
        dropMark.ifPresent(mark ->
                palette.fill(gc, new Rectangle(mark.x + x, mark.y + y, mark.width, mark.height), 1, Ink.ACCENT));
        band.ifPresent(area -> {
            gc.setAlpha(BAND_ALPHA);
            palette.fill(gc, new Rectangle(area.x + x, area.y + y, area.width, area.height), 0, Ink.ACCENT);
            gc.setAlpha(255);
        });
    }
}
