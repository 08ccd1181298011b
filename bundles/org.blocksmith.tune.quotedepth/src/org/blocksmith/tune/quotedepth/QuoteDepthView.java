package org.blocksmith.tune.quotedepth;

import org.blocksmith.core.Surface;
import org.blocksmith.core.TuneView;
import org.blocksmith.model.json.Json;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.graphics.Rectangle;

/** A rule for each level. The rules run the block's whole height, so that those of neighbouring blocks join. */
public final class QuoteDepthView implements TuneView {
    private static final int LEVEL = 20;

    @Override
    public int wrap(Surface surface, Json value, Inside content) {
        int depth = QuoteDepthTune.depth(value);
        int step = Math.min(surface.px(LEVEL), surface.width() / 2 / Math.max(1, depth));
        int height = content.layout(depth * step, 0, surface.width() - depth * step);
        for (int level = 0; level < depth; level++) {
            surface.fill(new Rectangle(level * step, 0, surface.px(3), height), 0, Ink.BORDER);
        }
        return height;
    }
}
