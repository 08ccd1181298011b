package org.blocksmith.format.pdf.internal.layout;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.blocksmith.format.pdf.internal.css.Decoration;
import org.blocksmith.format.pdf.internal.css.Style;
import org.blocksmith.format.pdf.internal.font.Glyphs;
import org.blocksmith.format.pdf.internal.picture.Picture;

/** Something that a line puts on its page. Its x counts from the left of the column, and its y downwards from the line's baseline. */
public sealed interface Mark {
    /** Words of one font that follow one another from the left. */
    record Text(double x, double y, Style style, List<Glyphs> words) implements Mark {}

    /** A filled shape, such as a bullet or an underline. */
    record Ink(Shape shape, int color) implements Mark {}

    /** A background with its borders. */
    record Box(Rectangle2D bounds, Decoration decoration) implements Mark {}

    /** A picture within its bounds, of which only the part in the window is seen. */
    record Image(Picture picture, Rectangle2D bounds, Rectangle2D window, double radius) implements Mark {}

    /** An area that can be clicked, with the index of the block that it is in. */
    record Link(Rectangle2D bounds, String address, int block) implements Mark {}

    /** The place that a link to the id leads to. */
    record Target(String id) implements Mark {}

    /** The entry of a heading in the outline of the file. */
    record Bookmark(int level, String title) implements Mark {}

    /** The number of the page that has the id, ending at x, or beginning there in right-to-left text. */
    record PageNumber(double x, Style style, String id) implements Mark {}

    /** Marks that an earlier page has shown already, so that their bookmarks do not count again. */
    record Repeated(List<Mark> marks) implements Mark {}

    /** Marks that are scaled, and then moved. */
    record Group(double x, double y, double scale, List<Mark> marks) implements Mark {}
}
