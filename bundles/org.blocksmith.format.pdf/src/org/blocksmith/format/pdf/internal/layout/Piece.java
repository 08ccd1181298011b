package org.blocksmith.format.pdf.internal.layout;

import java.util.Optional;
import org.blocksmith.format.pdf.internal.font.Glyphs;
import org.blocksmith.format.pdf.internal.layout.Paragraph.Run;

/**
 * A part of a word that has one style, one font and one direction; or some spaces; or an atom.
 *
 * @param glyphs empty for an atom
 * @param level its depth in the nesting of directions, which is odd for right to left
 * @param opens whether it is the first piece of its run
 * @param closes whether it is the last piece of its run
 */
record Piece(String text, Run run, Optional<Glyphs> glyphs, int level, boolean opens, boolean closes) {
    boolean isSpace() {
        return text.charAt(0) == ' ';
    }

    boolean isRightToLeft() {
        return level % 2 == 1;
    }

    double leftPadding() {
        return isRightToLeft() ? closes ? run.after : 0 : opens ? run.before : 0;
    }

    double ownWidth() {
        return glyphs.isPresent()
                ? glyphs.get().width(run.span.style().fontSize())
                : run.atom.orElseThrow().width();
    }

    double width() {
        return ownWidth() + (opens ? run.before : 0) + (closes ? run.after : 0);
    }
}
