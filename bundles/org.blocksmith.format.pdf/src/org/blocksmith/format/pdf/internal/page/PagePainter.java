package org.blocksmith.format.pdf.internal.page;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.blocksmith.format.pdf.internal.css.Style;
import org.blocksmith.format.pdf.internal.file.Content;
import org.blocksmith.format.pdf.internal.font.EmbeddedFonts;
import org.blocksmith.format.pdf.internal.layout.Mark;
import org.blocksmith.format.pdf.internal.page.Navigation.Place;

/** Turns the marks of one page into its content, and keeps what can be written only once all pages are known. */
final class PagePainter {
    /** A link leads to a place this far above the baseline, so that the whole line is seen. */
    private static final double ABOVE_TARGET = 40;

    private final EmbeddedFonts fonts;
    private final Navigation navigation;
    private final AffineTransform toPoints;
    final Place start;
    final Content content = new Content();
    final List<Navigation.Link> links = new ArrayList<>();

    /** The page numbers that the page shows, each as a group that says where. */
    final List<Mark.Group> numbers = new ArrayList<>();

    PagePainter(Paper paper, int number, int object, EmbeddedFonts fonts, Navigation navigation) {
        this.fonts = fonts;
        this.navigation = navigation;
        start = new Place(number, object, paper.height);
        toPoints = new AffineTransform(paper.scale, 0, 0, -paper.scale, paper.margin, paper.height - paper.top());
    }

    /** Adds marks that count from the top left of the column. */
    void paint(List<Mark> marks) {
        double[] matrix = new double[6];
        toPoints.getMatrix(matrix);
        content.add("q").transform(matrix);
        paint(marks, new AffineTransform(), false);
        content.add("Q");
    }

    private void paint(List<Mark> marks, AffineTransform place, boolean repeated) {
        for (Mark mark : marks) {
            if (mark instanceof Mark.Group group) {
                AffineTransform inner = new AffineTransform(place);
                inner.translate(group.x(), group.y());
                inner.scale(group.scale(), group.scale());
                paint(group.marks(), inner, repeated);
            } else if (mark instanceof Mark.Repeated again) {
                paint(again.marks(), place, true);
            } else if (mark instanceof Mark.Link link) {
                links.add(new Navigation.Link(
                        toPoints.createTransformedShape(place.createTransformedShape(link.bounds()))
                                .getBounds2D(),
                        link.address(),
                        link.block()));
            } else if (mark instanceof Mark.Target target) {
                navigation.addTarget(target.id(), above(place));
            } else if (mark instanceof Mark.Bookmark bookmark) {
                if (!repeated) {
                    navigation.addBookmark(bookmark.level(), bookmark.title(), above(place));
                }
            } else if (mark instanceof Mark.PageNumber number) {
                numbers.add(new Mark.Group(
                        place.getTranslateX(), place.getTranslateY(), place.getScaleX(), List.of(number)));
            } else {
                content.add("q")
                        .transform(
                                place.getScaleX(),
                                0,
                                0,
                                place.getScaleY(),
                                place.getTranslateX(),
                                place.getTranslateY());
                draw(mark);
                content.add("Q");
            }
        }
    }

    private Place above(AffineTransform place) {
        Point2D point = toPoints.transform(new Point2D.Double(0, place.getTranslateY() - ABOVE_TARGET), null);
        return new Place(start.number(), start.object(), point.getY());
    }

    private void draw(Mark mark) {
        if (mark instanceof Mark.Text text) {
            Style style = text.style();
            fonts.show(content.color(style.color()), text.words(), style.font(), style.fontSize(), text.x(), text.y());
        } else if (mark instanceof Mark.Ink ink && !ink.shape().getBounds2D().isEmpty()) {
            content.color(ink.color()).fill(ink.shape());
        } else if (mark instanceof Mark.Box box) {
            Boxes.paint(content, box.bounds(), box.decoration());
        } else if (mark instanceof Mark.Image image) {
            Rectangle2D box = image.bounds();
            if (image.radius() > 0 || !box.equals(image.window())) {
                content.clip(Boxes.rounded(box.createIntersection(image.window()), image.radius()));
            }
            content.transform(box.getWidth(), 0, 0, -box.getHeight(), box.getX(), box.getMaxY())
                    .picture(image.picture().object());
        }
    }
}
