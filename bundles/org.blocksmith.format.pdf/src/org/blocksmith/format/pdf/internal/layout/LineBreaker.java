package org.blocksmith.format.pdf.internal.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.blocksmith.format.pdf.internal.css.Style;
import org.blocksmith.format.pdf.internal.css.Values;

/** Fills the lines of one paragraph with its words. A word that is longer than a line is divided, so nothing runs off the page. */
final class LineBreaker implements Words.Listener {
    private static final double TOLERANCE = 0.05;

    /** The room that an entry of the table of contents leaves for its page number, in sizes of its font. */
    private static final double NUMBER_ROOM = 3;

    private final Setting setting;
    private final Words words;
    private final Style style;
    private final Flow flow;
    private final double left;
    private final double right;
    private final Function<List<String>, List<Galley>> notes;
    private final boolean numbered;
    private final List<Piece> line = new ArrayList<>();
    private double from;
    private double to;
    private double used;
    private boolean rightToLeft;
    private double hanging;
    private int count;
    private double secondLastTop;
    private double lastTop;

    /** @param notes sets the footnotes that the addresses of a line's links lead to */
    LineBreaker(
            Setting setting,
            Words words,
            Style style,
            Flow flow,
            double left,
            double width,
            Function<List<String>, List<Galley>> notes) {
        this.setting = setting;
        this.words = words;
        this.style = style;
        this.flow = flow;
        this.left = left;
        this.right = left + width;
        this.notes = notes;
        numbered = style.is("--pdf-page-number", "shown");
    }

    void set(Paragraph paragraph) {
        words.read(paragraph, this);
        paragraph.lastIds().forEach(id -> flow.attach(new Mark.Target(id)));
        // A page neither ends after the first line of a paragraph nor begins with its last.
        if (count > 2 && flow.y() - secondLastTop < setting.keptHeight()) {
            flow.keep(secondLastTop, flow.y());
        }
    }

    @Override
    public void begin(String text, boolean fromTheRight) {
        rightToLeft = fromTheRight;
        // A wrapped line of code goes on a little further in than it began, so that it is not taken for a new one.
        double letter = 0.6 * style.fontSize();
        hanging = style.is("--pdf-code", "code")
                ? Math.min(
                        (right - left) / 3,
                        letter * (2 + text.length() - text.stripLeading().length()))
                : 0;
        open(
                count == 0
                        ? Math.max(
                                0, Math.min((right - left) / 2, Values.or(style.size("text-indent", right - left), 0)))
                        : 0);
    }

    private void open(double indent) {
        double[] room = flow.room(left, right);
        double number = numbered ? NUMBER_ROOM * style.fontSize() : 0;
        from = room[0] + (style.isRightToLeft() ? number : indent);
        to = room[1] - (style.isRightToLeft() ? indent : number);
        line.clear();
        used = 0;
    }

    @Override
    public void word(List<Piece> pieces) {
        double width = Words.visibleWidth(pieces);
        boolean divided = width > to - from + TOLERANCE;
        if (!line.isEmpty()
                && width > 0
                && used + width > to - from + TOLERANCE
                && (!divided || used > (to - from) * 2 / 3)) {
            wrap();
        }
        Deque<Piece> waiting = new ArrayDeque<>(pieces);
        while (!waiting.isEmpty()) {
            Piece piece = waiting.removeFirst();
            if (piece.isSpace() || used + piece.width() <= to - from + TOLERANCE) {
                add(piece);
            } else {
                words.fit(piece, to - from - used, line.isEmpty(), waiting::addFirst)
                        .ifPresent(this::add);
                if (waiting.stream().anyMatch(next -> !next.isSpace())) {
                    wrap();
                }
            }
        }
    }

    private void add(Piece piece) {
        line.add(piece);
        used += piece.width();
    }

    private void wrap() {
        put(false);
        open(hanging);
    }

    @Override
    public void end() {
        put(true);
    }

    private void put(boolean last) {
        List<String> links = new ArrayList<>();
        for (Piece piece : line) {
            if (piece.opens()) {
                piece.run().ids.forEach(id -> flow.attach(new Mark.Target(id)));
                links.add(piece.run().span.style().get(Style.LINK));
            }
        }
        while (!line.isEmpty() && line.get(line.size() - 1).isSpace()) {
            used -= line.remove(line.size() - 1).width();
        }
        if (!last && !line.isEmpty() && line.get(line.size() - 1).text().endsWith("\u00ad")) {
            Piece before = line.get(line.size() - 1);
            add(new Piece(
                    "-",
                    before.run(),
                    Optional.of(setting.fonts()
                            .shape(
                                    setting.fonts()
                                            .primary(before.run().span.style().font()),
                                    "-")),
                    before.level(),
                    false,
                    false));
        }
        double free = Math.max(0, to - from - used);
        long gaps = !last && style.is("text-align", "justify")
                ? line.stream().filter(Piece::isSpace).count()
                : 0;
        double x = from + (gaps > 0 ? 0 : free * alignment());
        LineMarks marks = new LineMarks(
                style, line, x, gaps > 0 ? free / gaps : 0, setting.losses().block());
        if (numbered && last) {
            marks.addPageNumber(style.isRightToLeft() ? left : right, style.isRightToLeft() ? x : x + used);
        }
        secondLastTop = lastTop;
        lastTop = flow.begin();
        List<Galley> own = new ArrayList<>(notes.apply(links));
        line.forEach(piece -> piece.run().atom.ifPresent(atom -> own.addAll(atom.notes())));
        flow.line(marks.ascent(), marks.descent(), marks.all(), List.copyOf(own));
        if (++count == 2 && flow.y() - secondLastTop < setting.keptHeight()) {
            flow.keep(secondLastTop, flow.y());
        }
    }

    /** The share of the free room that lies to the left of the line. */
    private double alignment() {
        // The text of an item stays beside its marker, even if it runs the other way.
        boolean fromTheRight = style.display().equals("list-item") || numbered ? style.isRightToLeft() : rightToLeft;
        return switch (style.get("text-align")) {
            case "left" -> 0;
            case "center" -> 0.5;
            case "right" -> 1;
            case "end" -> fromTheRight ? 0 : 1;
            default -> fromTheRight ? 1 : 0;
        };
    }
}
