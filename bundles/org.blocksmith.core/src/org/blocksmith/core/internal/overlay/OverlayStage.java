package org.blocksmith.core.internal.overlay;

import java.util.function.BiConsumer;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.text.Palette;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/**
 * What every overlay needs of the page that it lies on.
 *
 * @param page the parent of the overlays, which gets the keyboard back from them
 * @param behind paints an area of the page at a GC's origin
 */
public record OverlayStage(Composite page, PageStyle style, BiConsumer<GC, Rectangle> behind, OverlayRoom room) {
    Palette palette() {
        return style.palette();
    }
}
