package org.blocksmith.inline.subscript;

import java.util.Set;
import org.blocksmith.model.Mark;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.TextLook;

/** Subscript: {@code <sub>}. */
public final class SubscriptMark implements InlineTool {

    @Override
    public Mark mark() {
        return Mark.of("sub");
    }

    @Override
    public TextLook look(Mark mark, TextLook around) {
        return around.with(TextLook.Style.SUBSCRIPT);
    }

    @Override
    public Set<String> excludes() {
        return Set.of("sup");
    }
}
