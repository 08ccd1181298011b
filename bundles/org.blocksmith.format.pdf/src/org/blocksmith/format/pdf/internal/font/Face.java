package org.blocksmith.format.pdf.internal.font;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A font that is in use, with its glyphs. Their measures are in thousandths of the font's size, as in PDF. */
public abstract sealed class Face implements Closeable permits TrueTypeFace, DrawnFace {
    static final int EM = 1000;

    private final Optional<FontFile> file;
    private final Map<Integer, Boolean> drawable = new HashMap<>();

    /** @param file empty for the built-in font */
    Face(Optional<FontFile> file) {
        this.file = file;
    }

    /** The result is empty if the font is damaged. */
    static Optional<Face> open(FontFile file) {
        try {
            return Optional.of(
                    file.has("CBDT")
                            ? new BitmapFace(file)
                            : file.has("glyf") ? TrueTypeFace.read(file) : new PostScriptFace(file));
        } catch (IOException | RuntimeException damaged) {
            return Optional.empty();
        }
    }

    /** Whether the font can draw the character. Some colour fonts list characters for which they have no outline. */
    final boolean has(int character) {
        return drawable.computeIfAbsent(character, unknown -> {
            int glyph = glyph(character);
            return glyph != 0 && (Character.isSpaceChar(character) || character == '\u2800' || !isBlank(glyph));
        });
    }

    /** Whether the text is ASCII that this font can draw, so that no other font need be considered. */
    public final boolean hasPlainly(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~' || !has(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** The glyph that stands for the character alone; 0 is the font's sign for a missing one. */
    abstract int glyph(int character);

    abstract int advance(int glyph);

    abstract boolean isBlank(int glyph);

    final Optional<FontFile> file() {
        return file;
    }

    /** A name of letters and digits. */
    final String name() {
        String name =
                file.map(FontFile::postScriptName).orElse("LiberationSans").replaceAll("[^A-Za-z0-9-]", "");
        return name.isEmpty() ? "Font" : name;
    }

    /** Whether the request is for bold letters, which this font can give only by thickening its own. */
    final boolean needsThickening(FontRequest request) {
        return request.bold()
                && !(this instanceof BitmapFace)
                && !file.map(FontFile::isBold).orElse(false);
    }

    /** Whether the request is for italics, which this font can give only by slanting its letters. */
    final boolean needsSlanting(FontRequest request) {
        return request.italic()
                && !(this instanceof BitmapFace)
                && !file.map(FontFile::isItalic).orElse(false);
    }
}
