package org.blocksmith.inline.picture;

import org.blocksmith.core.AtomSurface;
import org.blocksmith.core.AtomView;
import org.blocksmith.model.Mark;
import org.blocksmith.tools.Ink;

/** Shows the picture, or its description in a box while the picture is loading, missing or not allowed. */
public final class InlinePictureView implements AtomView {
    @Override
    public void layout(Mark atom, AtomSurface surface) {
        if (!surface.picture(
                atom.attribute("src"), InlinePicture.size(atom, "width"), InlinePicture.size(atom, "height"))) {
            String description = atom.attribute("alt");
            surface.text(
                    description.isBlank() ? InlinePicture.LABELS.get("name") : description,
                    surface.look().scaled(0.85).in(Ink.MUTED).on(Ink.PANEL));
        }
    }
}
