package org.blocksmith.tool.math;

import java.util.Optional;
import org.blocksmith.core.AtomSurface;
import org.blocksmith.core.AtomView;
import org.blocksmith.model.Mark;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;

/** Draws a formula in its line. One that cannot be typeset shows its source in red. */
public final class FormulaView implements AtomView {
    @Override
    public void layout(Mark atom, AtomSurface surface) {
        FormulaPainter.Key key = new FormulaPainter.Key(Formula.latex(atom), false);
        TextLook source = surface.look()
                .with(TextLook.Style.MONOSPACE)
                .scaled(0.85)
                .in(Ink.MUTED)
                .on(Ink.PANEL);
        if (key.latex().isBlank()) {
            surface.text(MathTool.LABELS.get("inline"), source);
            return;
        }
        Optional<Outlines> formula = surface.computed(key, Outlines.class, key::typeset);
        if (formula.filter(outlines -> outlines.error().isEmpty()).isEmpty()) {
            surface.text(key.latex(), formula.isEmpty() ? source : source.in(Ink.DANGER));
        } else {
            FormulaPainter painter = FormulaPainter.fitting(formula.get(), surface.fontSize(), surface.maxWidth());
            Ink ink = surface.look().ink();
            surface.paint(
                    painter.width(), painter.ascent(), painter.descent(), gc -> painter.paint(gc, ink, surface::color));
        }
    }
}
