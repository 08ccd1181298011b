package org.blocksmith.inline.strikethrough;

import org.blocksmith.model.Mark;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.TextLook;

/** Strikethrough: {@code <s>}. */
public final class StrikethroughMark implements InlineTool {

    @Override
    public Mark mark() {
        return Mark.of("s");
    }

    @Override
    public TextLook look(Mark mark, TextLook around) {
        return around.with(TextLook.Style.STRIKETHROUGH);
    }
}
