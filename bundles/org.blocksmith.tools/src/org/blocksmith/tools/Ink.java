package org.blocksmith.tools;

import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blocksmith.tools.internal.Contrast;
import org.blocksmith.tools.internal.CssColors;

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

    /**
     * The ink for text in a CSS colour that was chosen for a white page. In the dark theme it is made as much lighter as it must be. The
     * result is empty if the text names no colour.
     *
     * @since 1.1
     */
    public static Optional<Ink> ofText(String css) {
        return CssColors.parse(css).stream()
                .mapToObj(rgb -> new Ink(rgb, lightText(rgb)))
                .findFirst();
    }

    /**
     * The same for a colour behind text. In the dark theme it keeps its hue, and is dark enough for light text.
     *
     * @since 1.1
     */
    public static Optional<Ink> ofGround(String css) {
        return CssColors.parse(css).stream()
                .mapToObj(rgb -> new Ink(rgb, darkGround(rgb)))
                .findFirst();
    }

    /** A dark colour that is only mixed with white turns grey, so it is made bright first. A dark grey becomes as light as it was dark. */
    private static int lightText(int rgb) {
        IntSummaryStatistics channels =
                IntStream.of(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff).summaryStatistics();
        int brightest = channels.getMax();
        if (brightest - channels.getMin() < 32) {
            return Contrast.against(
                    brightest < 110 ? Contrast.mix(TEXT.dark, 0, brightest / 400.0) : rgb, PAGE.dark, 6);
        }
        int wanted = Math.max(brightest, 200);
        int bright = (rgb >> 16) * wanted / brightest << 16
                | (rgb >> 8 & 0xff) * wanted / brightest << 8
                | (rgb & 0xff) * wanted / brightest;
        return Contrast.against(Contrast.mix(bright, 0xffffff, 0.15), PAGE.dark, 6);
    }

    /** A pale colour that is only made darker turns grey, so its white is taken out first. */
    private static int darkGround(int rgb) {
        int white = Math.min(rgb >> 16 & 0xff, Math.min(rgb >> 8 & 0xff, rgb & 0xff));
        return Contrast.against(Contrast.mix(rgb - 0x010101 * (white * 7 / 10), PAGE.dark, 0.2), TEXT.dark, 6);
    }

    /**
     * This ink, changed only where it could hardly be read on the ground.
     *
     * @since 1.1
     */
    public Ink readableOn(Ink ground) {
        return new Ink(readable(light, ground.light, 1.5), readable(dark, ground.dark, 4.5));
    }

    private static int readable(int ink, int ground, double least) {
        return Contrast.between(ink, ground) < least ? Contrast.against(ink, ground, 4.5) : ink;
    }
}
