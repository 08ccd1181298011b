package org.blocksmith.paste.internal.html;

import java.util.Locale;
import org.blocksmith.model.Labels;

/** A kind of thing that a reader saw in the HTML, and that the blocks do not have in the same form. */
public enum Loss {
    PICTURE,
    PICTURE_IN_CELL,
    PICTURE_LINK,
    DRAWING,
    PLAYER,
    CONTROL,
    FORMULA,
    LAYOUT_TABLE,
    BLOCKS_IN_CELL,
    BLOCKS_IN_TITLE,
    BLOCKS_IN_NOTE,
    NOTE,
    DEFINITIONS,
    NUMBERING,
    NESTING,
    COLUMNS,
    MARKS,
    COLOURS,
    NO_TOOL;

    /** What the user is told, as one translated sentence. */
    public String message() {
        return Labels.of(Loss.class).get("loss." + name().toLowerCase(Locale.ROOT));
    }
}
