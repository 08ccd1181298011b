package org.blocksmith.core.internal.comments;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.blocksmith.core.internal.text.FieldLayout;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.text.Typesetter;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** The painted text of a card, which is built from the top down. All of it is plain text. */
final class CardText {
    static final TextLook BODY = TextLook.BODY.scaled(0.84);
    static final TextLook NOTE = TextLook.BODY.scaled(0.76).in(Ink.MUTED);

    private static final TextLook NAME = BODY.with(TextLook.Style.BOLD);
    private static final TextLook INITIAL =
            TextLook.BODY.scaled(0.68).with(TextLook.Style.BOLD).in(Ink.PAGE);
    private static final int BADGE = 20;

    /** No row holds more characters than this, so a longer text is cut before it is typeset. */
    private static final int ROW = 150;

    /** Typesetting a line takes time in the square of its length, so a longer one than this is broken. */
    private static final int LONGEST_LINE = 4000;

    private final PageStyle style;
    private final int width;
    private final List<Piece> pieces = new ArrayList<>();
    private int height;

    /** Something to paint between two heights of the text. The painter is given the text's corner. */
    private record Piece(int top, int bottom, BiConsumer<GC, Point> painter) {}

    CardText(PageStyle style, int width) {
        this.style = style;
        this.width = Math.max(1, width);
    }

    int height() {
        return height;
    }

    /** Leaves a gap, given in pixels for 16-pixel text. */
    void space(int length) {
        height += style.palette().px(length);
    }

    /** Adds a row with the author's initial and name, and the time. So many pixels stay free at its end. */
    void heading(String author, Ink ink, String time, int free) {
        Palette palette = style.palette();
        int row = palette.lineHeight(NAME);
        int size = palette.px(BADGE);
        Rectangle badge = new Rectangle(mirrored(0, size), height + (row - size) / 2, size, size);

        pieces.add(new Piece(
                height,
                height + row,
                (gc, corner) -> palette.fill(
                        gc, new Rectangle(corner.x + badge.x, corner.y + badge.y, size, size), size, ink)));
        String initial =
                author.substring(0, TextUnit.CHARACTER.step(author, 0, 1)).toUpperCase(Locale.ROOT);
        put(
                layout(initial, INITIAL, -1),
                badge.x + (size - widthOf(initial, INITIAL) + 1) / 2,
                height + (row - palette.lineHeight(INITIAL) + 1) / 2);
        int x = size + palette.px(7);
        int timeWidth = time.isEmpty() ? 0 : widthOf(time, NOTE);
        int gap = palette.px(6);
        int nameWidth = Math.min(widthOf(author, NAME) + 1, Math.max(size, width - free - x - timeWidth - gap));
        FieldLayout name = fitted(author, NAME, nameWidth, 1);
        put(name, mirrored(x, nameWidth), height);
        FieldLayout when = layout(time, NOTE, -1);
        put(when, mirrored(x + nameWidth + gap, timeWidth), height + name.baseline(0) - when.baseline(0));
        height += row + palette.px(2);
    }

    /** Adds the whole of a text. */
    void paragraph(String text, TextLook look) {
        StringBuilder broken = new StringBuilder(text);
        int lineStart = 0;
        for (int at = 0; at < broken.length(); at++) {
            int length = at - lineStart;
            if (length >= LONGEST_LINE && broken.charAt(at) == ' ') {
                broken.setCharAt(at, '\n');
            } else if (length >= 2 * LONGEST_LINE && !Character.isLowSurrogate(broken.charAt(at))) {
                broken.insert(at, '\n');
            }
            lineStart = broken.charAt(at) == '\n' ? at : lineStart;
        }
        add(layout(broken.toString(), look, width));
    }

    /** Adds at most so many rows of a text. */
    void paragraph(String text, TextLook look, int rows) {
        add(fitted(text, look, width, rows));
    }

    private void add(FieldLayout layout) {
        put(layout, 0, height);
        height += layout.height();
    }

    private int mirrored(int x, int length) {
        return style.isRightToLeft() ? width - x - length : x;
    }

    private int widthOf(String text, TextLook look) {
        return style.typesetter()
                .line(new Typesetter.Spec(RichText.of(text), look, -1, false))
                .width();
    }

    private FieldLayout layout(String text, TextLook look, int room) {
        FieldLayout layout = new FieldLayout(
                style.typesetter(),
                new Typesetter.Spec(
                        RichText.of(text.replace("\r", "")), look, room, room >= 0 && style.isRightToLeft()));
        layout.measure(0, Integer.MAX_VALUE);
        return layout;
    }

    private FieldLayout fitted(String text, TextLook look, int room, int rows) {
        FieldLayout layout = layout(CommentWords.start(text, rows * ROW), look, room);
        String whole = layout.text().text();
        int[] starts = layout.rowStartsNear(0).toArray();
        int cut = starts.length > rows ? starts[rows] : 0;
        for (; cut > 0; cut = TextUnit.CHARACTER.step(whole, cut, -1)) {
            layout = layout(whole.substring(0, cut).stripTrailing() + "\u2026", look, room);
            if (layout.rowStartsNear(0).count() <= rows) {
                break;
            }
        }
        return layout;
    }

    private void put(FieldLayout layout, int x, int y) {
        pieces.add(new Piece(y, y + layout.height(), (gc, corner) -> {
            Rectangle seen = gc.getClipping();
            layout.paint(gc, corner.x + x, corner.y + y, seen.y, seen.y + seen.height, List.of(), () -> {});
        }));
    }

    void paint(GC gc, int x, int y) {
        Rectangle seen = gc.getClipping();
        pieces.stream()
                .filter(piece -> y + piece.bottom() >= seen.y && y + piece.top() <= seen.y + seen.height)
                .forEach(piece -> piece.painter().accept(gc, new Point(x, y)));
    }
}
