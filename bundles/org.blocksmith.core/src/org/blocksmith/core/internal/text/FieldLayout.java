package org.blocksmith.core.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.TextLook;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/**
 * The text of a field as lines. Only lines that come into view are set; the others have an estimated height, so one
 * field can have any number of them. Coordinates are from the field's top left corner.
 */
public final class FieldLayout {
    private static final int NEAR_LINES = 100;

    private final Typesetter typesetter;
    private final Typesetter.Spec spec;
    private final String text;
    /** Where each line starts, then one more than the text's length. */
    private final int[] starts;
    /** The height of each line, which is 0 for a line that has not been typeset yet. */
    private final int[] heights;

    private final int[] tops;
    private final Map<Integer, Typesetter.Spec> specs = new HashMap<>();

    public FieldLayout(Typesetter typesetter, Typesetter.Spec spec) {
        this.typesetter = typesetter;
        this.spec = spec;
        text = spec.text().text();
        IntStream.Builder found = IntStream.builder().add(0);
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            found.add(at + 1);
        }
        starts = found.add(text.length() + 1).build().toArray();
        heights = new int[starts.length - 1];
        tops = new int[starts.length];
        sum();
    }

    /** Takes the heights of the lines that an edit left alone, so that the text around it does not move. */
    public void inherit(FieldLayout earlier) {
        int common = Math.min(heights.length, earlier.heights.length);
        int head = 0;
        while (head < common && length(head) == earlier.length(head)) {
            heights[head] = earlier.heights[head];
            head++;
        }
        for (int back = 1;
                back <= common - head && length(heights.length - back) == earlier.length(earlier.heights.length - back);
                back++) {
            heights[heights.length - back] = earlier.heights[earlier.heights.length - back];
        }
        sum();
    }

    public boolean fits(TextLook look, int width, boolean rightToLeft) {
        return spec.width() == width
                && spec.rightToLeft() == rightToLeft
                && spec.look().equals(look);
    }

    public RichText text() {
        return spec.text();
    }

    private int length(int line) {
        return starts[line + 1] - starts[line] - 1;
    }

    private void sum() {
        int rowHeight = typesetter.palette().lineHeight(spec.look());
        int perRow = Math.max(1, (int) (spec.width() / (typesetter.palette().size(spec.look()) * 0.55)));
        for (int line = 0; line < heights.length; line++) {
            tops[line + 1] = tops[line] + (heights[line] > 0 ? heights[line] : rowHeight * (1 + length(line) / perRow));
        }
    }

    /** Typesets the lines between two heights, so that their real heights are known. */
    public void measure(int from, int to) {
        boolean changed = false;
        int line = lineAt(from);
        for (int y = tops[line]; line < heights.length && y <= to; y += heights[line++]) {
            heights[line] = line(line).height();
            changed |= heights[line] != tops[line + 1] - tops[line];
        }
        if (changed) {
            sum();
        }
    }

    private Line line(int index) {
        return typesetter.line(
                heights.length == 1
                        ? spec
                        : specs.computeIfAbsent(
                                index,
                                key -> new Typesetter.Spec(
                                        spec.text().slice(starts[index], starts[index + 1] - 1),
                                        spec.look(),
                                        spec.width(),
                                        spec.rightToLeft())));
    }

    private int lineAt(int y) {
        return floor(tops, y);
    }

    private int lineOf(int offset) {
        return floor(starts, offset);
    }

    private int floor(int[] sorted, int value) {
        int found = Arrays.binarySearch(sorted, 0, heights.length, value);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    public int height() {
        return tops[heights.length];
    }

    /** The offset at which the line at this height starts. No text is typeset for it. */
    public int lineStartAt(int y) {
        return starts[lineAt(y)];
    }

    /** The top of the line that holds the offset. No text is typeset for it. */
    public int lineTop(int offset) {
        return tops[lineOf(offset)];
    }

    /** The caret's place, as high as its row and without width. */
    public Rectangle caret(int offset) {
        int line = lineOf(offset);
        Rectangle caret = line(line).caret(Math.min(offset - starts[line], length(line)));
        return new Rectangle(caret.x, caret.y + tops[line], 0, caret.height);
    }

    /** The same at the field's left edge. That is far quicker, since finding a character's place takes a pass over its line. */
    public Rectangle row(int offset) {
        int line = lineOf(offset);
        Rectangle row = line(line).row(Math.min(offset - starts[line], length(line)));
        return new Rectangle(0, row.y + tops[line], 0, row.height);
    }

    public int offsetAt(int x, int y) {
        int line = lineAt(y);
        return starts[line] + line(line).offsetAt(x, y - tops[line]);
    }

    /** The first or last caret position of the row with the offset. */
    public int rowEdge(int offset, int direction) {
        int line = lineOf(offset);
        return starts[line]
                + (direction < 0
                        ? line(line).rowStart(offset - starts[line])
                        : line(line).rowEnd(offset - starts[line]));
    }

    /** The offsets at which rows begin, in the lines around an offset. A field may have too many to typeset them all. */
    public IntStream rowStartsNear(int offset) {
        int middle = lineOf(offset);
        return IntStream.range(Math.max(0, middle - NEAR_LINES), Math.min(heights.length, middle + NEAR_LINES))
                .flatMap(index -> line(index).rowStarts().map(start -> starts[index] + start));
    }

    public boolean isRightToLeft(int offset) {
        return line(lineOf(offset)).isRightToLeft();
    }

    /**
     * The areas that a range covers between two heights. Where the range includes a line break, its area reaches a
     * little past the line's end.
     */
    public List<Rectangle> boxes(int from, int to, int top, int bottom) {
        List<Rectangle> boxes = new ArrayList<>();
        for (int index = Math.max(lineOf(from), lineAt(top)); index <= Math.min(lineOf(to), lineAt(bottom)); index++) {
            Line line = line(index);
            int start = starts[index];
            List<Rectangle> inLine = line.boxes(Math.max(0, from - start), Math.min(length(index), to - start));
            if (to - start > length(index)) {
                Rectangle end = line.caret(length(index));
                int stub = end.height / 4;
                inLine.add(new Rectangle(line.isRightToLeft() ? end.x - stub : end.x, end.y, stub, end.height));
            }
            for (Rectangle box : inLine) {
                boxes.add(new Rectangle(box.x, box.y + tops[index], box.width, box.height));
            }
        }
        return boxes;
    }

    /** The offset at which the line at this height ends. No text is typeset for it. */
    public int lineEndAt(int y) {
        return starts[lineAt(y) + 1] - 1;
    }

    /** How far the baseline of the row at this offset is below the field's top. */
    public int baseline(int offset) {
        int line = lineOf(offset);
        return tops[line] + line(line).baselineAt(offset - starts[line]);
    }

    /**
     * Paints the lines between two heights of the GC: the grounds of marks, then {@code highlights}, then the text.
     *
     * @param inks the decorations that colour letters
     */
    public void paint(GC gc, int x, int y, int top, int bottom, List<Decoration> inks, Runnable highlights) {
        IntStream.rangeClosed(lineAt(top - y), lineAt(bottom - y))
                .forEach(line -> line(line).paintGrounds(gc, x, y + tops[line]));
        highlights.run();
        int first = lineAt(top - y);
        int last = lineAt(bottom - y);
        Map<Integer, List<Decoration>> byLine = new HashMap<>();
        for (Decoration ink : inks) {
            if (ink.to() > starts[first] && ink.from() < starts[last + 1]) {
                for (int line = Math.max(first, lineOf(ink.from())); line <= last && starts[line] < ink.to(); line++) {
                    byLine.computeIfAbsent(line, key -> new ArrayList<>())
                            .add(ink.at(
                                    Math.max(0, ink.from() - starts[line]),
                                    Math.min(length(line), ink.to() - starts[line])));
                }
            }
        }
        for (int index = first; index <= last; index++) {
            Line line = line(index);
            line.colour(byLine.getOrDefault(index, List.of()));
            line.draw(gc, x, y + tops[index]);
        }
    }
}
