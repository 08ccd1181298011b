package org.blocksmith.format.pdf.internal.font;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import org.blocksmith.format.pdf.internal.file.Content;
import org.blocksmith.format.pdf.internal.file.PdfFile;

/**
 * Embeds glyphs as small drawings, which PDF calls a Type 3 font. That serves for colour emoji, and for fonts with PostScript
 * outlines, which FontBox cannot cut down.
 */
final class DrawnSubset extends Subset {
    private static final int USUAL_M = 600;

    private final DrawnFace drawn;
    private final boolean thickened;

    DrawnSubset(DrawnFace face, int object, boolean thickened) {
        super(face, object, 2);
        drawn = face;
        this.thickened = thickened;
    }

    @Override
    void write(PdfFile file) throws IOException {
        Content all = new Content();
        Rectangle2D bounds = new Rectangle2D.Double(0, 0, 1, 1);
        // Poppler guesses the size of such a font from the width of its m. Without one, it selects these glyphs as
        // lines of their own.
        StringBuilder names = new StringBuilder("/m");
        StringBuilder drawings =
                new StringBuilder("/m " + PdfFile.reference(file.putStream(file.reserve(), "", USUAL_M + " 0 d0")));
        for (int i = 0; i < entries.size(); i++) {
            Content drawing = drawn.draw(entries.get(i).glyph(), thickened, file, bounds);
            all.useResourcesOf(drawing);
            names.append("/g" + i);
            drawings.append("/g" + i + " " + PdfFile.reference(file.putStream(file.reserve(), "", drawing.toString())));
        }
        int descriptor = file.add(
                "<</Type/FontDescriptor/FontName" + name() + "/Flags 4/ItalicAngle 0/Ascent 880/Descent -200>>");
        file.put(
                object,
                "<</Type/Font/Subtype/Type3/Name" + name() + "/FontDescriptor " + PdfFile.reference(descriptor)
                        + "/FontMatrix[.001 0 0 .001 0 0]/FontBBox["
                        + Content.numbers(bounds.getX(), bounds.getY(), bounds.getMaxX(), bounds.getMaxY())
                        + "]/CharProcs<<" + drawings + ">>/Encoding<</Differences[0" + names
                        + "]>>/FirstChar 0/LastChar " + entries.size()
                        + "/Widths[" + USUAL_M + " " + widths() + "]/Resources" + all.resources()
                        + writeCharacters(file) + ">>");
    }
}
