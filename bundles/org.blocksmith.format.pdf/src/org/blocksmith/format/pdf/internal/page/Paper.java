package org.blocksmith.format.pdf.internal.page;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.format.pdf.internal.css.Values;

/** A size of paper, with the margins and the size of type that suit it. Its measures are in points. */
public enum Paper {
    A4(595.28, 841.89, 70, 10.5),
    LETTER(612, 792, 72, 10.5),
    LEGAL(612, 1008, 72, 10.5),
    A3(841.89, 1190.55, 110, 13),
    A5(419.53, 595.28, 46, 9);

    /** The countries that use Letter, according to Unicode's locale data. */
    private static final Set<String> LETTER_COUNTRIES =
            Set.of("BZ", "CA", "CL", "CO", "CR", "GT", "MX", "NI", "PA", "PH", "PR", "SV", "US", "VE");

    final double width;
    final double height;
    final double margin;

    /** How many points one pixel of CSS has. */
    final double scale;

    Paper(double width, double height, double margin, double fontSize) {
        this.width = width;
        this.height = height;
        this.margin = margin;
        scale = fontSize / Values.ROOT_SIZE;
    }

    public static Optional<Paper> named(String name) {
        return Arrays.stream(values())
                .filter(paper -> paper.name().equalsIgnoreCase(name))
                .findFirst();
    }

    public static Paper usualIn(Locale region) {
        return LETTER_COUNTRIES.contains(region.getCountry()) ? LETTER : A4;
    }

    public static Paper nearest(double width, double height) {
        return Collections.min(
                List.of(values()),
                Comparator.comparingDouble(paper -> Math.hypot(paper.width - width, paper.height - height)));
    }

    /** The name as {@code plugin.xml} spells it. */
    public String choice() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** The width of the column of text, in pixels of CSS. */
    public double columnWidth() {
        return (width - 2 * margin) / scale;
    }

    /** The height of the column of text, in pixels of CSS. The margin below it is the larger, as it has the page's number. */
    public double columnHeight() {
        return (height - top() - 1.05 * margin) / scale;
    }

    double top() {
        return 0.9 * margin;
    }
}
