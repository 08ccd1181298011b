package org.blocksmith.inline.superscript;

import java.util.Set;
import org.blocksmith.model.Mark;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.TextLook;

/** Superscript: {@code <sup>}. */
public final class SuperscriptMark implements InlineTool {

    @Override
    public Mark mark() {
        return Mark.of("sup");
    }

    @Override
    public TextLook look(Mark mark, TextLook around) {
        return around.with(TextLook.Style.SUPERSCRIPT);
    }

    @Override
    public Set<String> excludes() {
        return Set.of("sub");
    }
}
