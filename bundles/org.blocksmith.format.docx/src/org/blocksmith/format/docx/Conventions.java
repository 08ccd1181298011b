package org.blocksmith.format.docx;

import java.util.Locale;
import java.util.regex.Pattern;

/** The measures and names on which export and import agree. Word measures in twips, which are twentieths of a point. */
public final class Conventions {
    /** The twips of one step of the indent tune, which is also the step of Word's own Increase Indent. */
    public static final int INDENT = 720;

    /** Pictures are measured in English Metric Units. */
    public static final int EMU_PER_PIXEL = 9525;

    public static final int TWIPS_PER_PIXEL = 15;

    /** An SVG picture comes with a PNG for older programs, which has this many pixels for each of its own. */
    public static final int SVG_SCALE = 3;

    /** The name of a picture that shows a formula. Its description is the LaTeX. */
    public static final String FORMULA_PICTURE = "LaTeX formula";

    private static final Pattern NOT_IN_SLUG = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_ -]");

    private Conventions() {}

    /** The name by which a link reaches a heading that has this title and no anchor. */
    public static String slug(String title) {
        return NOT_IN_SLUG
                .matcher(title.replaceAll("[\n\u00a0]", " ").strip().toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replace(' ', '-');
    }
}
