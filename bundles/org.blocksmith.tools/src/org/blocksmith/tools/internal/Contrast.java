package org.blocksmith.tools.internal;

/** Makes one colour readable on another, by the contrast ratio of the Web Content Accessibility Guidelines. Colours are {@code 0xRRGGBB}. */
public final class Contrast {
    private static final int STEPS = 50;

    private Contrast() {}

    /** From 1 for equal colours to 21 for black and white. */
    public static double between(int one, int other) {
        return (Math.max(luminance(one), luminance(other)) + 0.05)
                / (Math.min(luminance(one), luminance(other)) + 0.05);
    }

    /** The colour, mixed with as little black or white as it takes to have the ratio against the other. */
    public static int against(int colour, int other, double ratio) {
        int extreme = between(0, other) > between(0xffffff, other) ? 0 : 0xffffff;
        int step = 0;
        while (step < STEPS && between(mix(colour, extreme, (double) step / STEPS), other) < ratio) {
            step++;
        }
        return mix(colour, extreme, (double) step / STEPS);
    }

    /** The first colour with this share of the second in it. */
    public static int mix(int one, int other, double share) {
        int mixed = 0;
        for (int shift = 16; shift >= 0; shift -= 8) {
            mixed = mixed << 8
                    | (int) Math.round((one >> shift & 0xff) * (1 - share) + (other >> shift & 0xff) * share);
        }
        return mixed;
    }

    private static double luminance(int rgb) {
        return 0.2126 * linear(rgb >> 16 & 0xff) + 0.7152 * linear(rgb >> 8 & 0xff) + 0.0722 * linear(rgb & 0xff);
    }

    private static double linear(int channel) {
        return channel <= 10 ? channel / 255.0 / 12.92 : Math.pow((channel / 255.0 + 0.055) / 1.055, 2.4);
    }
}
