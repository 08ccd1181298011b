package org.blocksmith.inline.html;

import org.blocksmith.core.AtomSurface;
import org.blocksmith.core.AtomView;
import org.blocksmith.model.Mark;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;

/** Shows the beginning of the source, small and muted even in a heading, so that the sentence around it stays legible. */
public final class InlineHtmlView implements AtomView {
    private static final int SHOWN = 28;

    @Override
    public void layout(Mark atom, AtomSurface surface) {
        String source = atom.attribute(InlineHtml.SOURCE).replaceAll("\\s+", " ");
        surface.text(
                source.codePointCount(0, source.length()) > SHOWN
                        ? source.substring(0, source.offsetByCodePoints(0, SHOWN - 1)) + "\u2026"
                        : source.isEmpty() ? "<>" : source,
                TextLook.BODY
                        .with(TextLook.Style.MONOSPACE)
                        .scaled(0.8)
                        .in(Ink.MUTED)
                        .on(Ink.PANEL));
    }
}
