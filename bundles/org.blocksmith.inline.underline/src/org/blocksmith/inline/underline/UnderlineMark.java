package org.blocksmith.inline.underline;

import org.blocksmith.model.Mark;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.TextLook;

/** Underline: {@code <u class="cdx-underline">}. */
public final class UnderlineMark implements InlineTool {

    @Override
    public Mark mark() {
        return Mark.of("u").with("class", "cdx-underline");
    }

    @Override
    public TextLook look(Mark mark, TextLook around) {
        return around.with(TextLook.Style.UNDERLINE);
    }
}
