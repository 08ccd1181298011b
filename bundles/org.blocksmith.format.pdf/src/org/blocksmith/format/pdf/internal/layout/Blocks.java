package org.blocksmith.format.pdf.internal.layout;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.blocksmith.format.pdf.internal.css.Sides;
import org.blocksmith.format.pdf.internal.css.Style;
import org.blocksmith.format.pdf.internal.css.Values;
import org.blocksmith.format.pdf.internal.layout.Galley.Panel;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Sets blocks one below the other, each with its margins, borders and padding, and hands their content to the layout for its kind. */
final class Blocks {
    /** Blocks are indented only as long as this share of the page's width, or most of a narrow column, is left for their text. */
    private static final double NARROWEST = 0.3;

    private final Setting setting;
    private final Words words;
    private final Function<List<String>, List<Galley>> notes;

    /** @param notes sets the footnotes that the addresses of a line's links lead to */
    Blocks(Setting setting, Function<List<String>, List<Galley>> notes) {
        this.setting = setting;
        this.notes = notes;
        words = new Words(setting);
    }

    /** Sets the element alone in a galley, with its margins at the sides but none above or below. */
    Galley alone(Element element, Style style, double left, double width) {
        Flow flow = new Flow();
        block(element, style, flow, left, width, true);
        return flow.finish();
    }

    void block(Element element, Style style, Flow flow, double left, double width) {
        block(element, style, flow, left, width, false);
    }

    /** @param fills whether the width has been chosen for this element, so that its own no longer counts */
    private void block(Element element, Style style, Flow flow, double left, double width, boolean fills) {
        setting.checkCancel().run();
        Sides margin = style.margin(width);
        boolean replaced = Replaced.is(element);
        Sides inset = replaced ? Sides.NONE : withRoomForMarkers(element, style, style.inset(width));
        double edges = margin.horizontal() + inset.horizontal();
        double spare = Math.max(0, width - Math.min(flow.widest(width) * 0.6, setting.width() * NARROWEST));
        if (edges > spare && !fills || edges > width) {
            margin = margin.narrowed(spare / edges);
            inset = inset.narrowed(spare / edges);
            setting.losses().report("depth");
        }
        double room = width - margin.horizontal();
        double outer = fills || replaced ? room : Math.min(room, ownWidth(element, style, width, inset));
        double x = Math.max(0, left + margin.left() + (room - outer) * placing(style));
        if (style.get("break-before").matches("page|always|left|right")) {
            flow.breakPage();
        } else if (style.get("break-before").startsWith("avoid")) {
            flow.keepWithNext(flow.lastTop());
        }
        if (!style.get("clear").isEmpty() && !style.is("clear", "none")) {
            flow.clear();
        }
        flow.margin(margin.top());
        box(element, style, flow, x, outer, inset);
        flow.margin(margin.bottom());
        if (style.get("break-after").matches("page|always|left|right")) {
            flow.breakPage();
        }
    }

    /** The share of the free room that lies to the left of a block that is narrower than its parent. */
    private static double placing(Style style) {
        boolean left = style.is("margin-left", "auto");
        boolean right = style.is("margin-right", "auto");
        return left && right ? 0.5 : left || !right && style.isRightToLeft() ? 1 : 0;
    }

    /** The width that the element asks for, with its padding and borders; infinite if it takes what there is. */
    private double ownWidth(Element element, Style style, double whole, Sides inset) {
        double edges = style.is("box-sizing", "border-box") || element.nameIs("table") ? 0 : inset.horizontal();
        double width = style.is("width", "fit-content")
                ? contentWidths(element, style).most() + inset.horizontal()
                : style.size("width", whole) + edges;
        double limited = Math.min(
                Values.or(width, Double.POSITIVE_INFINITY),
                Values.or(style.size("max-width", whole) + edges, Double.POSITIVE_INFINITY));
        return Math.max(
                Math.max(limited, inset.horizontal() + 1), Values.or(style.size("min-width", whole) + edges, 0));
    }

    /** Widens the indentation of a list whose numbers would not fit into it. */
    private Sides withRoomForMarkers(Element list, Style style, Sides inset) {
        double widest = 0;
        for (Element item : list.nameIs("ol") ? list.children() : List.<Element>of()) {
            widest = Math.max(widest, Markers.of(setting.fonts(), item, style).width());
        }
        return widest == 0
                ? inset
                : style.isRightToLeft()
                        ? new Sides(inset.top(), Math.max(inset.right(), widest), inset.bottom(), inset.left())
                        : new Sides(inset.top(), inset.right(), inset.bottom(), Math.max(inset.left(), widest));
    }

    private void box(Element element, Style style, Flow flow, double x, double width, Sides inset) {
        var placed = new Object() {
            private double top;
            private Optional<Panel> panel = Optional.empty();
        };
        flow.whenPlaced(top -> {
            placed.top = top;
            if (style.decoration().isVisible() && !Replaced.is(element)) {
                placed.panel = Optional.of(new Panel(x, width, top, style.decoration(), inset, false));
                flow.galley().panels().add(placed.panel.get());
            }
        });
        if (inset.top() > 0) {
            flow.keepWithNext(flow.begin());
            flow.space(inset.top());
        }
        double left = x + inset.left();
        double inner = Math.max(1, width - inset.horizontal());
        Optional<Mark> marker = attachMarks(element, style, flow, left, inner);
        double before = flow.y();
        content(element, style, flow, left, inner);
        if (marker.isPresent() && flow.isAttached(marker.get())) {
            flow.line(LineMarks.ascent(style), style.lineHeight() - LineMarks.ascent(style), List.of(), List.of());
        }
        if (!style.display().equals("block") && !style.display().equals("list-item")) {
            flow.clear();
        }
        double wanted = Math.max(
                Values.or(style.size("height", Double.NaN), 0), Values.or(style.size("min-height", Double.NaN), 0));
        double lacking =
                Replaced.is(element) ? 0 : Math.max(0, Math.min(wanted, setting.height() / 2) - (flow.y() - before));
        if (inset.bottom() + lacking > 0) {
            boolean hasContent = flow.y() > before;
            flow.space(inset.bottom() + lacking);
            flow.keep(hasContent ? flow.lastTop() : placed.top, flow.y());
        }
        if (inset.top() > 0 && flow.y() <= before + inset.bottom() + lacking) {
            // A box without content, such as a rule, has no first line to stay with.
            flow.endKeep(flow.y());
        }
        flow.settle();
        placed.panel.ifPresent(panel -> panel.endAt(flow.y()));
        if (flow.y() - placed.top < setting.keptHeight()) {
            if (style.get("break-after").startsWith("avoid")) {
                flow.keepWithNext(placed.top);
            } else if (style.get("break-inside").startsWith("avoid")) {
                flow.keep(placed.top, flow.y());
            }
        }
    }

    /** Gives the element's first line its id, its bookmark and its marker, and returns the marker. */
    private Optional<Mark> attachMarks(Element element, Style style, Flow flow, double left, double width) {
        if (!element.id().isEmpty()) {
            flow.attach(new Mark.Target(element.id()));
        }
        String name = element.normalName();
        if (name.length() == 2 && name.matches("h[1-6]")) {
            Element heading = element.clone();
            heading.select(".footnote-ref").remove();
            heading.select("img").forEach(picture -> picture.text(picture.attr("alt")));
            if (heading.hasText()) {
                flow.attach(new Mark.Bookmark(name.charAt(1) - '0', heading.text()));
            }
        }
        if (!style.display().equals("list-item")) {
            return Optional.empty();
        }
        Atom marker = Markers.of(
                setting.fonts(),
                element,
                setting.cascade().ofPart(element, style, "marker").orElse(style));
        Mark mark = new Mark.Group(style.isRightToLeft() ? left + width : left - marker.width(), 0, 1, marker.marks());
        flow.attach(mark);
        return Optional.of(mark);
    }

    /** Sets what is within the element's padding. */
    void content(Element element, Style style, Flow flow, double left, double width) {
        if (Replaced.is(element)) {
            Atom atom = Replaced.set(setting, element, style, width);
            flow.line(
                    atom.ascent(),
                    atom.descent(),
                    List.of(new Mark.Group(left + (width - atom.width()) * placing(style), 0, 1, atom.marks())),
                    List.of());
        } else if (element.nameIs("table")) {
            new Table(setting, this, element, style).set(flow, left, width);
        } else if (SideBySide.applies(element, style)) {
            new SideBySide(setting, this, element, style).set(flow, left, width);
        } else {
            children(
                    element,
                    style,
                    (child, own) -> atom(child, own, width),
                    paragraph -> new LineBreaker(setting, words, style, flow, left, width, notes).set(paragraph),
                    (child, own) -> {
                        if (own.floats()) {
                            putAside(child, own, flow, left, width);
                        } else {
                            block(child, own, flow, left, width);
                        }
                    });
        }
    }

    /** Tells of the element's child blocks, and of the paragraphs that the other children between them form. */
    private void children(
            Element element,
            Style style,
            BiFunction<Element, Style, Atom> atoms,
            Consumer<Paragraph> paragraphs,
            BiConsumer<Element, Style> blocks) {
        Paragraph paragraph = new Paragraph(setting, style, atoms);
        paragraph.addGenerated(element, "before");
        for (Node node : element.childNodes()) {
            if (node instanceof Element child) {
                Style own = setting.cascade().of(child, style);
                if (isBlock(child, own)) {
                    paragraphs.accept(paragraph);
                    paragraph = new Paragraph(setting, style, atoms);
                    blocks.accept(child, own);
                    continue;
                }
            }
            paragraph.add(node);
        }
        paragraph.addGenerated(element, "after");
        paragraphs.accept(paragraph);
    }

    /** An inline element that holds a block, such as a link around a card, is set as a block itself. */
    private boolean isBlock(Element element, Style style) {
        if (style.display().equals("inline") || style.display().equals("contents")) {
            return style.floats()
                    || element.childrenSize() > 0
                            && element.children().stream()
                                    .anyMatch(child ->
                                            isBlock(child, setting.cascade().of(child, style)));
        }
        return !style.display().equals("none")
                && (style.floats() || !style.display().startsWith("inline"));
    }

    private void putAside(Element element, Style style, Flow flow, double left, double width) {
        double own = Math.min(width, widths(element, style, width).most());
        double[] room = flow.room(left, left + width);
        if (room[1] - room[0] < own) {
            flow.clear();
            room = flow.room(left, left + width);
        }
        boolean atLeft = style.is("float", "left");
        double x = atLeft ? room[0] : room[1] - own;
        Galley box = new Galley();
        Galley content = alone(element, style, x, own);
        Sides margin = style.margin(width);
        box.addBeside(content, Math.max(0, margin.top()));
        box.setHeight(content.height() + Math.max(0, margin.vertical()));
        flow.putAside(box, atLeft, atLeft ? x + own : x);
    }

    private Atom atom(Element element, Style style, double room) {
        if (Replaced.is(element)) {
            return Replaced.set(setting, element, style, room);
        }
        double width = Math.min(room, widths(element, style, room).most());
        Galley box = alone(element, style, 0, width);
        double baseline = box.lines().isEmpty()
                ? box.height()
                : box.lines().get(box.lines().size() - 1).baseline();
        List<Mark> marks = new ArrayList<>(List.of(new Mark.Group(0, -baseline, 1, box.flattened())));
        if (!style.get(Style.LINK).isEmpty()) {
            marks.add(new Mark.Link(
                    new Rectangle2D.Double(0, -baseline, width, box.height()),
                    style.get(Style.LINK),
                    setting.losses().block()));
        }
        return new Atom(
                width,
                baseline,
                box.height() - baseline,
                marks,
                box.lines().stream().flatMap(line -> line.notes().stream()).toList());
    }

    /**
     * How wide the element would like to be, with its margins.
     *
     * @param whole what 100% stands for; NaN if that is not known yet
     */
    Widths widths(Element element, Style style, double whole) {
        double margins = style.margin(whole).horizontal();
        if (Replaced.is(element)) {
            double width = Replaced.set(setting, element, style, Double.POSITIVE_INFINITY)
                    .width();
            return new Widths(Math.min(width, 6 * style.fontSize()), width).plus(margins);
        }
        Sides inset = style.inset(whole);
        double own = ownWidth(element, style, whole, inset);
        if (!Double.isNaN(style.size("width", whole))) {
            return new Widths(own, own).plus(margins);
        }
        Widths content = contentWidths(element, style).plus(inset.horizontal());
        double least = Values.or(style.size("min-width", whole), 0);
        return new Widths(
                        Math.max(least, Math.min(own, content.least())), Math.max(least, Math.min(own, content.most())))
                .plus(margins);
    }

    Widths contentWidths(Element element, Style style) {
        if (element.nameIs("table")) {
            return new Table(setting, this, element, style).widths();
        } else if (SideBySide.applies(element, style)) {
            return new SideBySide(setting, this, element, style).widths();
        }
        Widths[] widest = {Widths.NONE};
        children(
                element,
                style,
                (child, own) -> new Atom(widths(child, own, Double.NaN).most(), 0, 0, List.of()),
                paragraph -> widest[0] = widest[0].max(words.measure(paragraph)),
                (child, own) -> widest[0] = widest[0].max(widths(child, own, Double.NaN)));
        return widest[0];
    }
}
