package org.blocksmith.inline.footnote;

import org.blocksmith.core.AtomSurface;
import org.blocksmith.core.AtomView;
import org.blocksmith.model.Mark;
import org.blocksmith.tools.TextLook;

/** The number of a footnote, small and raised, with a hair of room on either side so that neighbouring markers stay apart. */
public final class FootnoteView implements AtomView {
    @Override
    public void layout(Mark atom, AtomSurface surface) {
        surface.text(
                "\u200a" + atom.content().text() + "\u200a",
                surface.look().with(TextLook.Style.SUPERSCRIPT).with(TextLook.Style.BOLD));
    }
}
