package org.blocksmith.format.pdf.internal.layout;

import org.blocksmith.format.pdf.internal.css.Cascade;
import org.blocksmith.format.pdf.internal.file.Losses;
import org.blocksmith.format.pdf.internal.font.Fonts;
import org.blocksmith.format.pdf.internal.picture.Pictures;

/**
 * What all parts of the layout share.
 *
 * @param width that of the column of text on a page
 * @param height that of the column of text on a page
 * @param checkCancel throws if the user has cancelled
 */
public record Setting(
        double width,
        double height,
        Cascade cascade,
        Fonts fonts,
        Pictures pictures,
        Losses losses,
        Runnable checkCancel) {
    /** The height up to which something is rather moved to the next page than divided. */
    double keptHeight() {
        return height * 0.35;
    }
}
