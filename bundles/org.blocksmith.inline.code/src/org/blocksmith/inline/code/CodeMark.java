package org.blocksmith.inline.code;

import org.blocksmith.model.Mark;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.TextLook;

/** Inline code: {@code <code class="inline-code">}. */
public final class CodeMark implements InlineTool {
    private static final Ink TEXT = new Ink(0xb03a2e, 0xf2a196);
    private static final Ink GROUND = new Ink(0xf8eeed, 0x382c2e);

    @Override
    public Mark mark() {
        return Mark.of("code").with("class", "inline-code");
    }

    @Override
    public TextLook look(Mark mark, TextLook around) {
        return around.with(TextLook.Style.MONOSPACE).scaled(0.9).in(TEXT).on(GROUND);
    }
}
