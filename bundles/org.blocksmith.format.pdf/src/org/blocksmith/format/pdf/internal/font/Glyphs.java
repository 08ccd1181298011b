package org.blocksmith.format.pdf.internal.font;

import java.util.List;

/** A stretch of text as the glyphs of one font, from left to right. Its measures are in thousandths of the font's size. */
public record Glyphs(Face face, List<Glyph> all, float advance) {
    /**
     * One glyph and its place, with y downwards.
     *
     * @param text what a reader gets who copies the glyph. Where several glyphs show characters together, the first has all of
     *     them and the others none.
     */
    public record Glyph(int id, float x, float y, String text) {}

    public double width(double fontSize) {
        return advance * fontSize / Face.EM;
    }
}
