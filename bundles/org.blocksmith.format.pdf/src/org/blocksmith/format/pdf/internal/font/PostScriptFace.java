package org.blocksmith.format.pdf.internal.font;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import org.blocksmith.format.pdf.internal.file.Content;
import org.blocksmith.format.pdf.internal.file.PdfFile;

/**
 * A font with PostScript outlines, such as Noto Sans CJK. Java's text engine reads the few outlines that are used. FontBox would
 * load them all, which takes hundreds of megabytes for a collection of such fonts.
 */
final class PostScriptFace extends DrawnFace {
    private final Font font;

    PostScriptFace(FontFile file) throws IOException {
        super(file);
        font = Shaper.load(file).orElseThrow(() -> new IOException("Java cannot read the font"));
    }

    @Override
    boolean isBlank(int glyph) {
        return outline(glyph).getBounds2D().isEmpty();
    }

    /** The outline, with y upwards. */
    private Shape outline(int glyph) {
        return AffineTransform.getScaleInstance(1, -1)
                .createTransformedShape(
                        font.createGlyphVector(Shaper.EXACT, new int[] {glyph}).getOutline());
    }

    @Override
    Content draw(int glyph, boolean thickened, PdfFile out, Rectangle2D bounds) {
        Shape outline = outline(glyph);
        Rectangle2D box = outline.getBounds2D();
        double edge = EmbeddedFonts.THICKENING * EM;
        box.setRect(box.getX() - edge, box.getY() - edge, box.getWidth() + 2 * edge, box.getHeight() + 2 * edge);
        bounds.add(box);
        Content drawing =
                new Content().add("d1", advance(glyph), 0, box.getX(), box.getY(), box.getMaxX(), box.getMaxY());
        if (!outline.getBounds2D().isEmpty()) {
            drawing.add("w", edge).path(outline);
            drawing.add(thickened ? "B" : "f");
        }
        return drawing;
    }
}
