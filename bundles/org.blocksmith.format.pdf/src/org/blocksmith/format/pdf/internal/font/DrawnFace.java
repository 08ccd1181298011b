package org.blocksmith.format.pdf.internal.font;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Optional;
import org.blocksmith.format.pdf.internal.file.Content;
import org.blocksmith.format.pdf.internal.file.PdfFile;

/** A font whose glyphs go into the PDF as drawings, in a {@link DrawnSubset}. */
abstract sealed class DrawnFace extends Face permits PostScriptFace, BitmapFace {
    private final FontFile source;
    private final Advances advances;

    DrawnFace(FontFile file) throws IOException {
        super(Optional.of(file));
        source = file;
        advances = new Advances(file);
    }

    @Override
    final int glyph(int character) {
        return source.glyph(character);
    }

    @Override
    final int advance(int glyph) {
        return advances.of(glyph);
    }

    /** Draws a glyph, and widens the bounds to hold it. */
    abstract Content draw(int glyph, boolean thickened, PdfFile out, Rectangle2D bounds) throws IOException;

    @Override
    public final void close() {}
}
