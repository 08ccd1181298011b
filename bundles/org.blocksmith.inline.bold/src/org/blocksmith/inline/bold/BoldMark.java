package org.blocksmith.inline.bold;

import org.blocksmith.model.Mark;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.TextLook;

/** Bold: {@code <b>}. */
public final class BoldMark implements InlineTool {

    @Override
    public Mark mark() {
        return Mark.of("b");
    }

    @Override
    public TextLook look(Mark mark, TextLook around) {
        return around.with(TextLook.Style.BOLD);
    }
}
