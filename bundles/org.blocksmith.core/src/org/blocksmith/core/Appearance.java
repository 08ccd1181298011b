package org.blocksmith.core;

/**
 * How an editor looks.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @param fontName empty for the default
 * @param fontSize of body text, in pixels
 * @param columnWidth in pixels
 * @param zoom in percent; it scales the font and the column
 * @since 1.0
 */
public record Appearance(boolean dark, String fontName, int fontSize, int columnWidth, int zoom) {
    public static final Appearance DEFAULT = new Appearance(false, "", 16, 650, 100);

    /** Values that are out of range are brought into it. */
    public Appearance {
        fontSize = Math.max(8, Math.min(48, fontSize));
        columnWidth = Math.max(300, Math.min(4000, columnWidth));
        zoom = Math.max(50, Math.min(300, zoom));
    }

    public Appearance withDark(boolean on) {
        return new Appearance(on, fontName, fontSize, columnWidth, zoom);
    }

    public Appearance withZoom(int percent) {
        return new Appearance(dark, fontName, fontSize, columnWidth, percent);
    }
}
