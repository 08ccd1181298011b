package org.blocksmith.format.pdf.internal.font;

import java.io.IOException;
import java.nio.ByteBuffer;

/** The widths of a font's glyphs, from its table {@code hmtx}. */
final class Advances {
    private final ByteBuffer table;
    private final int count;
    private final int unitsPerEm;

    Advances(FontFile file) throws IOException {
        table = file.table("hmtx");
        count = file.table("hhea").getChar(34);
        unitsPerEm = file.table("head").getChar(18);
        if (count == 0 || table.limit() < 4 * count || unitsPerEm == 0) {
            throw new IOException("The font has no widths");
        }
    }

    /** The glyphs after the last one in the table are as wide as that. */
    int of(int glyph) {
        return Math.round((float) table.getChar(4 * Math.min(glyph, count - 1)) * Face.EM / unitsPerEm);
    }
}
