package org.blocksmith.tool.code;

import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.model.Labels;

/** Monospaced text on a tinted ground. */
public final class CodeView implements BlockView {
    private static final Labels LABELS = Labels.of(CodeView.class);

    @Override
    public int layout(Surface surface) {
        return Parts.source(surface, 0, surface.px(8), Parts.setting(surface, "placeholder", LABELS.get("title")))
                + surface.px(8);
    }
}
