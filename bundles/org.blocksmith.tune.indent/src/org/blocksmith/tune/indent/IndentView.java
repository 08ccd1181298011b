package org.blocksmith.tune.indent;

import org.blocksmith.core.Surface;
import org.blocksmith.core.TuneView;
import org.blocksmith.model.json.Json;

/** Sets a block in by as much as a list sets in its items, so that it lines up with their text. */
public final class IndentView implements TuneView {
    private static final int LEVEL = 28;

    @Override
    public int wrap(Surface surface, Json value, Inside content) {
        int x = Math.min(IndentTune.level(value) * surface.px(LEVEL), surface.width() * 2 / 3);
        return content.layout(x, 0, surface.width() - x);
    }
}
