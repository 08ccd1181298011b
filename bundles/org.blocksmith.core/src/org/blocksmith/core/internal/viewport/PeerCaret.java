package org.blocksmith.core.internal.viewport;

import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Ink;

/**
 * Where another person is in the document.
 *
 * @param name any text. It is kept as one short line, without control characters.
 * @param color as {@code 0xRRGGBB}. It is shown darker or lighter where a theme needs that.
 * @param selection in the indexes of the unfolded tree
 */
public record PeerCaret(long id, String name, int color, Selection selection) {
    private static final int LONGEST_NAME = 32;
    /** The contrast that small text needs, by the WCAG. */
    private static final double CONTRAST = 4.5;

    public PeerCaret {
        name = legible(name);
    }

    /** A name that came over the network, as it may be shown. It can then neither fill the page nor turn the text around it. */
    public static String legible(String name) {
        String line = name.substring(0, Math.min(name.length(), 16 * LONGEST_NAME))
                .replaceAll("[\\p{Cc}\\p{Z}]+", " ")
                .replaceAll("[\\p{Cf}\\p{Cs}\\ufffc&&[^\\u200c\\u200d]]", "")
                .replaceAll("(\\p{M}{3})\\p{M}+", "$1")
                .strip();
        if (line.isEmpty()) {
            return Labels.of(PeerCaret.class).get("peer.unnamed");
        }
        return line.length() <= LONGEST_NAME
                ? line
                : line.substring(0, TextUnit.snap(line, LONGEST_NAME - 1)) + "\u2026";
    }

    /** The ink for a person's colour. In both themes it stands out from the page, so text in the page's colour can be read on it. */
    public static Ink inkOf(int color) {
        int light = color & 0xffffff;
        while (1.05 / (luminance(light) + 0.05) < CONTRAST) {
            light = (light >> 16) * 15 / 16 << 16 | (light >> 8 & 0xff) * 15 / 16 << 8 | (light & 0xff) * 15 / 16;
        }
        return new Ink(
                light,
                Ink.ofText(String.format("#%06x", color & 0xffffff))
                        .orElse(Ink.ACCENT)
                        .dark());
    }

    private static double luminance(int rgb) {
        return 0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8 & 0xff) + 0.0722 * linear(rgb & 0xff);
    }

    private static double linear(int channel) {
        return channel <= 10 ? channel / 3294.6 : Math.pow((channel / 255.0 + 0.055) / 1.055, 2.4);
    }

    /** The end of the selection that moves. For whole blocks it is the start of the first. */
    public Position head() {
        return selection instanceof TextSelection text ? text.head() : Position.startOf(selection.firstBlock());
    }
}
