package org.blocksmith.tool.math;

import java.util.Optional;
import org.blocksmith.core.BlockView;
import org.blocksmith.core.Parts;
import org.blocksmith.core.Surface;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.Caret;
import org.eclipse.swt.graphics.Rectangle;

/** Shows the formula, and under it its source while the caret is there. A formula that cannot be typeset always shows its source and its error. */
public final class MathView implements BlockView {
    /** The last formula that could be typeset stays in view while the next is incomplete, so that the source does not jump at each key. */
    private Optional<Outlines> lastGood = Optional.empty();

    @Override
    public int layout(Surface surface) {
        FormulaPainter.Key key =
                new FormulaPainter.Key(MathTool.MATH.read(surface.data()).text(), true);
        boolean editing = surface.hasCaret();
        Optional<Outlines> formula =
                key.latex().isBlank() ? Optional.empty() : surface.computed(key, Outlines.class, key::typeset);
        String error = formula.map(Outlines::error).orElse("");
        boolean isCurrent = formula.isPresent() && error.isEmpty();
        lastGood = isCurrent
                ? formula
                : lastGood.filter(any -> editing && !key.latex().isBlank());
        int y = lastGood.map(outlines -> preview(
                        surface, outlines, error.isEmpty() ? surface.look().ink() : Ink.BORDER))
                .orElse(surface.px(8));
        if (isCurrent && !editing) {
            BlockApi block = surface.block();
            surface.button(
                            new Rectangle(0, surface.px(2), surface.width(), y - surface.px(4)),
                            MathTool.LABELS.get("edit", key.latex()),
                            () -> block.editor().caret().toBlock(block.index(), Caret.Edge.END))
                    .forField(-1)
                    .alsoReadOnly();
            return y;
        }
        y = Parts.source(surface, 0, y, MathTool.LABELS.get("placeholder")) + surface.px(4);
        y += error.isEmpty()
                ? 0
                : surface.label(
                        error,
                        surface.px(14),
                        y,
                        surface.width() - surface.px(28),
                        Parts.secondary(surface).in(Ink.DANGER));
        return y + surface.px(4);
    }

    /** Returns the bottom of the preview. */
    private static int preview(Surface surface, Outlines formula, Ink ink) {
        FormulaPainter painter = FormulaPainter.fitting(
                formula, surface.px(1600) / 100.0 * surface.look().scale(), surface.width());
        int height = painter.ascent() + painter.descent();
        surface.paint(
                new Rectangle((surface.width() - painter.width()) / 2, surface.px(14), painter.width(), height),
                gc -> painter.paint(gc, ink, surface::color));
        return height + surface.px(28);
    }
}
