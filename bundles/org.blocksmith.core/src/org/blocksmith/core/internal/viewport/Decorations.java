package org.blocksmith.core.internal.viewport;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.model.Position;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** What is drawn on the page for a while and belongs to no block: find's matches, the drop mark, the rubber band. */
public final class Decorations {
    private static final int BAND_ALPHA = 36;

    private final Runnable repaint;
    private List<Search.Match> matches = List.of();
    private Optional<Rectangle> dropMark = Optional.empty();
    private Optional<Rectangle> band = Optional.empty();

    /** The runnable repaints the page after each change. */
    public Decorations(Runnable repaint) {
        this.repaint = repaint;
    }

    /** The matches must be in reading order. */
    public void setMatches(List<Search.Match> found) {
        if (!found.isEmpty() || !matches.isEmpty()) {
            matches = found;
            repaint.run();
        }
    }

    List<Search.Match> matchesIn(int block, int field) {
        return matches.subList(indexAt(new Position(block, field, 0)), indexAt(new Position(block, field + 1, 0)));
    }

    /** The index of the first match at or after the position. */
    public int indexAt(Position position) {
        int found = Collections.binarySearch(
                matches, new Search.Match(position, 0, ""), Comparator.comparing(Search.Match::from));
        return found >= 0 ? found : -found - 1;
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
