package org.blocksmith.inline.italic;

import org.blocksmith.model.Mark;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.TextLook;

/** Italic: {@code <i>}. */
public final class ItalicMark implements InlineTool {

    @Override
    public Mark mark() {
        return Mark.of("i");
    }

    @Override
    public TextLook look(Mark mark, TextLook around) {
        return around.with(TextLook.Style.ITALIC);
    }
}
