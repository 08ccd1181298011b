package org.blocksmith.tools;

/**
 * A colour, as {@code 0xRRGGBB} for the light and for the dark theme.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public record Ink(int light, int dark) {
    public static final Ink PAGE = new Ink(0xffffff, 0x1e2024);
    public static final Ink TEXT = new Ink(0x1d2129, 0xe3e5e9);
    /** Captions, placeholders and icons at rest. */
    public static final Ink MUTED = new Ink(0x6b7280, 0x9ba2ad);
    /** The ground of code, cards and table headings. */
    public static final Ink PANEL = new Ink(0xf5f6f8, 0x282b31);

    public static final Ink BORDER = new Ink(0xdfe2e7, 0x3d424b);
    public static final Ink ACCENT = new Ink(0x1c66d6, 0x79aefc);
    /** The ground of what is active. */
    public static final Ink ACCENT_GROUND = new Ink(0xe8f1fd, 0x23344d);

    public static final Ink DANGER = new Ink(0xc92a2a, 0xff8787);
}
