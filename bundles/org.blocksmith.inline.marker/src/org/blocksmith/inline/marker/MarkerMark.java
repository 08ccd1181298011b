package org.blocksmith.inline.marker;

import java.util.Set;
import org.blocksmith.model.Mark;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.TextLook;

/** Marker: {@code <mark class="cdx-marker">}. */
public final class MarkerMark implements InlineTool {
    private static final Ink GROUND = new Ink(0xfcf3b0, 0x5c5218);

    @Override
    public Mark mark() {
        return Mark.of("mark").with("class", "cdx-marker");
    }

    @Override
    public TextLook look(Mark mark, TextLook around) {
        return around.on(GROUND);
    }

    /** A highlight of another colour gives way. */
    @Override
    public Set<String> excludes() {
        return Set.of("mark");
    }
}
