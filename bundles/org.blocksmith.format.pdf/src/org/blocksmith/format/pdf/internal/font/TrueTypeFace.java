package org.blocksmith.format.pdf.internal.font;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;

/** A font with TrueType outlines, as FontBox reads it. */
final class TrueTypeFace extends Face {
    private static final String BUILT_IN = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private final TrueTypeFont font;
    private final Closeable source;
    private final CmapLookup characters;
    private final double scale;

    private TrueTypeFace(Optional<FontFile> file, TrueTypeFont font, Closeable source) throws IOException {
        super(file);
        this.font = font;
        this.source = source;
        font.setEnableGsub(false);
        characters = font.getUnicodeCmapLookup();
        scale = (double) EM / font.getUnitsPerEm();
    }

    /** The font that PDFBox brings along, for a machine that has none. */
    static Face builtIn() {
        try (InputStream in = Face.class.getResourceAsStream(BUILT_IN)) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            return new TrueTypeFace(Optional.empty(), font, font);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Face read(FontFile file) throws IOException {
        if (!file.isInCollection()) {
            try (RandomAccessReadBufferedFile in =
                    new RandomAccessReadBufferedFile(file.path().toFile())) {
                TrueTypeFont font = new TTFParser(true).parse(in);
                return new TrueTypeFace(Optional.of(file), font, font);
            }
        }
        TrueTypeCollection all = new TrueTypeCollection(file.path().toFile());
        try {
            return new TrueTypeFace(Optional.of(file), all.getFontByName(file.postScriptName()), all);
        } catch (IOException | RuntimeException damaged) {
            all.close();
            throw damaged;
        }
    }

    @Override
    int glyph(int character) {
        return characters.getGlyphId(character);
    }

    @Override
    int advance(int glyph) {
        try {
            return (int) Math.round(font.getAdvanceWidth(glyph) * scale);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    boolean isBlank(int glyph) {
        try {
            GlyphData data = font.getGlyph().getGlyph(glyph);
            return data == null || data.getPath().getBounds2D().isEmpty();
        } catch (IOException | RuntimeException damaged) {
            return true;
        }
    }

    TrueTypeFont font() {
        return font;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
