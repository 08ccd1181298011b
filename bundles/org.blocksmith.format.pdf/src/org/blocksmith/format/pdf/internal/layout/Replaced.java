package org.blocksmith.format.pdf.internal.layout;

import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.blocksmith.format.pdf.internal.css.Sides;
import org.blocksmith.format.pdf.internal.css.Style;
import org.blocksmith.format.pdf.internal.css.Values;
import org.blocksmith.format.pdf.internal.picture.Picture;
import org.jsoup.nodes.Element;

/** Sets the elements that are drawn rather than written: pictures, check boxes and gauges. */
final class Replaced {
    /** The share of a page's height that a picture may take, which leaves room for a heading and a caption. */
    private static final double TALLEST = 0.82;

    private Replaced() {}

    static boolean is(Element element) {
        return element.nameIs("img")
                || element.nameIs("input")
                || element.nameIs("meter")
                || element.nameIs("progress");
    }

    /** @param room the width that there is, or infinity to learn what the element would like */
    static Atom set(Setting setting, Element element, Style style, double room) {
        double size = style.fontSize();
        if (element.nameIs("img")) {
            return picture(setting, setting.pictures().at(element.attr("src")).orElseThrow(), style, room);
        } else if (element.nameIs("input")) {
            return new Atom(1.25 * size, size, 0, Markers.checkBox(element.hasAttr("checked"), 0.1 * size, style));
        }
        double least = Values.or(Values.length(element.attr("min"), 0, 0), 0);
        double share = (Values.length(element.attr("value"), 0, 0) - least)
                / (Values.or(Values.length(element.attr("max"), 0, 0), 1) - least);
        double width = Math.min(room, Values.or(style.size("width", Math.min(room, setting.width())), 6 * size));
        return new Atom(
                width,
                size,
                0,
                List.of(
                        bar(width, size, 0x33888888),
                        bar(width * Math.max(0, Math.min(1, Values.or(share, 0))), size, Markers.ACCENT)));
    }

    private static Mark bar(double width, double size, int color) {
        return new Mark.Ink(
                new RoundRectangle2D.Double(0, -0.55 * size, width, 0.5 * size, 0.5 * size, 0.5 * size), color);
    }

    private static Atom picture(Setting setting, Picture picture, Style style, double room) {
        double whole = Double.isFinite(room) ? room : Double.NaN;
        Sides inset = style.inset(whole);
        Sides margin = style.display().equals("inline") ? style.margin(whole) : Sides.NONE;
        String[] parts = (style.get("aspect-ratio") + "/1").split("/");
        double ratio = Values.length(parts[0].strip(), 0, 0) / Values.length(parts[1].strip(), 0, 0);
        ratio = ratio > 0 && Double.isFinite(ratio) ? ratio : picture.width() / picture.height();
        double width = style.size("width", whole) - (style.is("box-sizing", "border-box") ? inset.horizontal() : 0);
        double height = style.size("height", Double.NaN);
        width = Math.max(0.01, Values.or(width, Values.or(height * ratio, picture.width())));
        height = Math.max(0.01, Values.or(height, width / ratio));
        double widest = Math.min(
                room - inset.horizontal() - margin.horizontal(), Values.or(style.size("max-width", whole), room));
        double tallest = Math.min(
                setting.height() * TALLEST - inset.vertical(), Values.or(style.size("max-height", Double.NaN), height));
        double scale = Math.min(1, Math.min(Math.max(1, widest) / width, Math.max(1, tallest) / height));
        width *= scale;
        height *= scale;

        Rectangle2D window =
                new Rectangle2D.Double(margin.left() + inset.left(), -inset.bottom() - height, width, height);
        Rectangle2D box = new Rectangle2D.Double(
                margin.left(), -height - inset.vertical(), width + inset.horizontal(), height + inset.vertical());
        List<Mark> marks = new ArrayList<>();
        if (style.decoration().isVisible()) {
            marks.add(new Mark.Box(box, style.decoration()));
        }
        marks.add(new Mark.Image(
                picture,
                fitted(picture, window, style.get("object-fit")),
                window,
                style.decoration().radius()));
        if (!style.get(Style.LINK).isEmpty()) {
            marks.add(new Mark.Link(box, style.get(Style.LINK), setting.losses().block()));
        }
        return new Atom(box.getWidth() + margin.horizontal(), box.getHeight(), 0, marks);
    }

    private static Rectangle2D fitted(Picture picture, Rectangle2D window, String fit) {
        if (!fit.equals("contain") && !fit.equals("cover")) {
            return window;
        }
        double across = window.getWidth() / picture.width();
        double down = window.getHeight() / picture.height();
        double scale = fit.equals("cover") ? Math.max(across, down) : Math.min(across, down);
        return new Rectangle2D.Double(
                window.getCenterX() - picture.width() * scale / 2,
                window.getCenterY() - picture.height() * scale / 2,
                picture.width() * scale,
                picture.height() * scale);
    }
}
