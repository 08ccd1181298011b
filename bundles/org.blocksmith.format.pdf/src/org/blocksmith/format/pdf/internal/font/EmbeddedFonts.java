package org.blocksmith.format.pdf.internal.font;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blocksmith.format.pdf.internal.file.Content;
import org.blocksmith.format.pdf.internal.file.PdfFile;
import org.blocksmith.format.pdf.internal.font.Glyphs.Glyph;

/** Writes text onto pages, and at the end embeds each glyph that it has used, once for the whole file. */
public final class EmbeddedFonts {
    /** The width of the outline that makes a letter bold, as a share of the font's size. */
    static final double THICKENING = 0.035;

    private static final double SLANT = 0.2;

    /** Readers of PDF invent a character for a glyph that has none, so it gets one without width. */
    private static final String NOTHING = "\u200b";

    private record Code(int font, String digits, int advance) {}

    private record Variant(Face face, boolean thickened) {}

    /** The codes that the glyphs of one variant have got so far. */
    private final class Codes {
        private final Variant variant;
        private final Map<Subset.Entry, Code> known = new HashMap<>();
        private final List<Subset> own = new ArrayList<>();

        Codes(Variant variant) {
            this.variant = variant;
        }

        Code of(Glyph glyph) {
            return known.computeIfAbsent(
                    new Subset.Entry(glyph.id(), glyph.text().isEmpty() ? NOTHING : glyph.text()), entry -> {
                        Face face = variant.face();
                        if (own.isEmpty() || own.get(own.size() - 1).isFull()) {
                            own.add(
                                    face instanceof TrueTypeFace outlines
                                            ? new TrueTypeSubset(outlines, file.reserve())
                                            : new DrawnSubset((DrawnFace) face, file.reserve(), variant.thickened()));
                            subsets.add(own.get(own.size() - 1));
                        }
                        Subset subset = own.get(own.size() - 1);
                        return new Code(subset.object, subset.add(entry), face.advance(entry.glyph()));
                    });
        }
    }

    private final PdfFile file;
    private final Map<Variant, Codes> variants = new HashMap<>();
    private final List<Subset> subsets = new ArrayList<>();

    public EmbeddedFonts(PdfFile file) {
        this.file = file;
    }

    /**
     * Shows words of one face, one after the other, on a page whose y runs downwards. The caller saves and restores the state of
     * the graphics.
     */
    public void show(Content page, List<Glyphs> words, FontRequest request, double size, double x, double baseline) {
        Face face = words.get(0).face();
        boolean thickened = face.needsThickening(request);
        boolean trueType = face instanceof TrueTypeFace;
        Codes codes = variants.computeIfAbsent(new Variant(face, thickened && !trueType), Codes::new);
        page.add("BT").add("Tm", 1, 0, face.needsSlanting(request) ? SLANT : 0, -1, x, baseline);
        if (thickened && trueType) {
            page.add("w", THICKENING * size).add("Tr", 2);
        }
        Pen pen = new Pen(page, size);
        double start = 0;
        for (Glyphs word : words) {
            List<Glyph> all = word.all();
            for (int i = 0; i < all.size(); i++) {
                Glyph glyph = all.get(i);
                boolean continued = i + 1 < all.size() && all.get(i + 1).text().isEmpty();
                if (continued && !glyph.text().isEmpty()) {
                    pen.operator("/Span<</ActualText" + PdfFile.text(glyph.text()) + ">>BDC");
                    pen.inCluster = true;
                }
                pen.put(codes.of(glyph), start + glyph.x(), glyph.y());
                if (pen.inCluster && !continued) {
                    pen.operator("EMC");
                    pen.inCluster = false;
                }
            }
            start += word.advance();
        }
        pen.operator("ET");
    }

    /** Joins glyphs into as few operators as their fonts and places allow. */
    private static final class Pen {
        private final Content page;
        private final double size;
        private boolean inString;
        private boolean inCluster;
        private int font;
        private double x;
        private double y;

        Pen(Content page, double size) {
            this.page = page;
            this.size = size;
        }

        void put(Code code, double atX, double atY) {
            if (code.font() != font) {
                endString();
                font = code.font();
                page.font(font, size);
            }
            if (atY != y) {
                endString();
                y = atY;
                page.add("Ts", -y * size / Face.EM);
            }
            long back = Math.round(x - atX);
            if (!inString || back != 0) {
                page.raw(inString ? ">" : "[").raw(back == 0 ? "<" : back + "<");
            }
            page.raw(code.digits());
            inString = true;
            x += code.advance() - back;
        }

        void operator(String operator) {
            endString();
            page.add(operator);
        }

        private void endString() {
            if (inString) {
                page.add(">]TJ");
                inString = false;
            }
        }
    }

    public void finish() throws IOException {
        for (Subset subset : subsets) {
            subset.write(file);
        }
    }
}
