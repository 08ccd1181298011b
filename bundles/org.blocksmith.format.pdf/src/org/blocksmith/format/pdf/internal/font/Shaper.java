package org.blocksmith.format.pdf.internal.font;

import com.ibm.icu.lang.UCharacter;
import java.awt.AWTError;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.TextAttribute;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blocksmith.format.pdf.internal.font.Glyphs.Glyph;

/**
 * Turns text into the glyphs of one font. Java's own text engine applies the font's rules: it kerns, joins Arabic letters, orders
 * the signs of Indic scripts and combines emoji. Where that engine is missing, each character gets its plain glyph.
 */
final class Shaper {
    static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    /** Java gives this number, or the next, to a glyph that is not drawn. */
    private static final int INVISIBLE = 0xfffe;

    private final Face face;
    private final Optional<Font> engine;

    Shaper(Face face) {
        this.face = face;
        engine = face.file().flatMap(Shaper::load);
    }

    /** The font as Java's text engine has it, with a thousand units to its size; empty if that cannot read it. */
    static Optional<Font> load(FontFile file) {
        try {
            Font[] fonts = Font.createFonts(file.path().toFile());
            return Arrays.stream(fonts)
                    .filter(font -> fonts.length == 1 || font.getPSName().equals(file.postScriptName()))
                    .findFirst()
                    .map(font -> font.deriveFont(Map.of(
                            TextAttribute.SIZE, (float) Face.EM, TextAttribute.KERNING, TextAttribute.KERNING_ON)));
        } catch (IOException
                | FontFormatException
                | RuntimeException
                | LinkageError
                | InternalError
                | AWTError unavailable) {
            // Java throws all of these, depending on which of the system's font libraries or settings it does not find.
            return Optional.empty();
        }
    }

    /** Whether the font's rules are applied. */
    boolean isComplete() {
        return engine.isPresent();
    }

    /** Shapes the text from start to end. What stands around that only decides how its first and last letter join. */
    Glyphs shape(String text, int start, int end, boolean rightToLeft) {
        if (engine.isEmpty()) {
            return plain(text.substring(start, end), rightToLeft);
        }
        GlyphVector vector = engine.get()
                .layoutGlyphVector(
                        EXACT,
                        text.toCharArray(),
                        start,
                        end,
                        rightToLeft ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT);
        String own = text.substring(start, end);
        int count = vector.getNumGlyphs();
        // Java cannot measure the glyphs of a font that has only pictures.
        boolean pictures = face instanceof BitmapFace;
        Map<Integer, List<Glyph>> clusters = new LinkedHashMap<>();
        float pen = 0;
        for (int i = 0; i < count; i++) {
            if (isDrawn(vector, i, own)) {
                Point2D place = pictures ? new Point2D.Float(pen, 0) : vector.getGlyphPosition(i);
                clusters.computeIfAbsent(
                                baseOf(own, vector.getGlyphCharIndex(i), vector.getGlyphCode(i)),
                                first -> new ArrayList<>())
                        .add(new Glyph(vector.getGlyphCode(i), (float) place.getX(), (float) place.getY(), ""));
                pen += face.advance(vector.getGlyphCode(i));
            }
        }
        BitSet starts = new BitSet();
        clusters.keySet().forEach(starts::set);
        starts.set(own.length());
        List<Glyph> glyphs = new ArrayList<>();
        clusters.forEach((from, cluster) ->
                spell(cluster, visual(own.substring(from, starts.nextSetBit(from + 1)), rightToLeft), glyphs));
        return new Glyphs(
                face,
                List.copyOf(glyphs),
                pictures ? pen : (float) vector.getGlyphPosition(count).getX());
    }

    /** The index of the letter that carries an accent or a vowel sign; for any other character, its own. */
    private static int baseOf(String text, int index, int glyph) {
        int base = index;
        while (glyph != 0 && base > 0 && Character.getType(text.codePointAt(base)) == Character.NON_SPACING_MARK) {
            base = text.offsetByCodePoints(base, -1);
        }
        return base;
    }

    /**
     * Adds glyphs that show the characters together. Readers of PDF take the start of the first and the end of the last for the place
     * of the text, and would put a raised accent on a line of its own. So a letter comes first, and a blank comes last.
     */
    private void spell(List<Glyph> cluster, String characters, List<Glyph> out) {
        Glyph first = cluster.stream()
                .filter(glyph -> face.advance(glyph.id()) > 0)
                .findFirst()
                .orElse(cluster.get(0));
        out.add(new Glyph(first.id(), first.x(), first.y(), characters));
        cluster.stream().filter(glyph -> glyph != first).forEach(out::add);
        int blank = face.glyph(' ');
        if (cluster.size() > 1
                && blank != 0
                && face.advance(out.get(out.size() - 1).id()) == 0) {
            double end = cluster.stream()
                    .mapToDouble(
                            glyph -> face.advance(glyph.id()) == 0 ? first.x() : glyph.x() + face.advance(glyph.id()))
                    .max()
                    .orElseThrow();
            out.add(new Glyph(blank, (float) end - face.advance(blank), first.y(), ""));
        }
    }

    private boolean isDrawn(GlyphVector vector, int index, String text) {
        int glyph = vector.getGlyphCode(index);
        int at = vector.getGlyphCharIndex(index);
        return glyph < INVISIBLE
                && at < text.length()
                && !(Fonts.isInvisible(text.codePointAt(at))
                        && (glyph == 0 || glyph == face.glyph(' ') || glyph == face.glyph(text.codePointAt(at))));
    }

    /** Readers of PDF reverse right-to-left text character by character, also within a ligature. */
    private static String visual(String characters, boolean rightToLeft) {
        boolean reversed = rightToLeft && characters.length() > 1 && Character.isLetter(characters.codePointAt(0));
        return reversed ? new StringBuilder(characters).reverse().toString() : characters;
    }

    private Glyphs plain(String text, boolean rightToLeft) {
        List<Glyph> glyphs = new ArrayList<>();
        float pen = 0;
        for (int character : (rightToLeft ? new StringBuilder(text).reverse() : text)
                .codePoints()
                .toArray()) {
            if (!Fonts.isInvisible(character)) {
                int glyph = face.glyph(rightToLeft ? UCharacter.getMirror(character) : character);
                glyphs.add(new Glyph(glyph, pen, 0, Character.toString(character)));
                pen += face.advance(glyph);
            }
        }
        return new Glyphs(face, List.copyOf(glyphs), pen);
    }
}
