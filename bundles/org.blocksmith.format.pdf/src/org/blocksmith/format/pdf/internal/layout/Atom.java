package org.blocksmith.format.pdf.internal.layout;

import java.util.List;

/**
 * Something that stands in a line as one piece: a picture, a check box or a small block.
 *
 * @param marks they count from its left end on its baseline
 * @param notes the footnotes of the text within it
 */
record Atom(double width, double ascent, double descent, List<Mark> marks, List<Galley> notes) {
    Atom(double width, double ascent, double descent, List<Mark> marks) {
        this(width, ascent, descent, marks, List.of());
    }
}
