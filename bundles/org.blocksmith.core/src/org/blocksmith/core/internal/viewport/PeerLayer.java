package org.blocksmith.core.internal.viewport;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.text.Typesetter;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;

/** What is drawn on the page for other people. The frames paint from it, and whoever changes it has them painted again. */
public final class PeerLayer {
    private static final int TEXT_ALPHA = 56;
    private static final int AREA_ALPHA = 24;

    private List<Selected> selections = List.of();
    private List<Sign> signs = List.of();

    /** A person's selection. Its positions may lie past the end of their text. */
    public record Selected(Selection selection, Ink ink) {}

    /** A caret, or the flag with a name, which lies over the blocks. Its bounds are on the page. */
    public record Sign(Rectangle bounds, Ink ink, Optional<Typesetter.Spec> name) {}

    public List<Sign> signs() {
        return signs;
    }

    public void setSigns(List<Sign> newSigns) {
        signs = newSigns;
    }

    public void setSelections(List<Selected> newSelections) {
        selections = newSelections;
    }

    /** The cells of the frame's table that a selection stands for, if it reaches from one to another. */
    public static Optional<Rectangle> cells(BlockFrame frame, Selection selection) {
        return selection instanceof TextSelection text && text.firstBlock() == frame.index()
                ? frame.scene()
                        .table()
                        .filter(table -> text.to().field() < frame.scene().fieldCount())
                        .flatMap(table -> table.layout().rectangle(text).map(table::bounds))
                : Optional.empty();
    }

    /** The area that is marked when the frame's block is selected whole. */
    public static Rectangle outline(BlockFrame frame, Palette palette) {
        Rectangle column = frame.scene().column();
        return new Rectangle(column.x - palette.px(6), 1, column.width + palette.px(12), frame.height() - 2);
    }

    /** Leaves out the squiggle under a word that somebody is still typing, as is done at the user's own caret. */
    List<Decoration> calm(int block, int field, List<Decoration> decorations) {
        List<Decoration> kept = decorations;
        for (Selected each : selections) {
            if (each.selection instanceof TextSelection text
                    && text.isCaret()
                    && text.head().sameField(new Position(block, field, 0))) {
                kept = kept.stream()
                        .filter(one -> one.style() != Decoration.Style.SQUIGGLE
                                || one.to() != text.head().offset())
                        .toList();
            }
        }
        return kept;
    }

    /** Paints behind the selected letters of a field. The function gives the areas of a range of offsets. */
    void paintText(
            GC gc, Palette palette, BlockFrame frame, int field, BiFunction<Integer, Integer, List<Rectangle>> boxes) {
        for (Selected each : selections) {
            Position start = new Position(frame.index(), field, 0);
            if (each.selection instanceof TextSelection text
                    && !text.isCaret()
                    && text.to().compareTo(start) >= 0
                    && text.from().compareTo(start.at(Integer.MAX_VALUE)) <= 0
                    && cells(frame, text).isEmpty()) {
                int length = frame.scene().layout(field).text().length();
                gc.setAlpha(TEXT_ALPHA);
                boxes.apply(
                                text.from().sameField(start)
                                        ? Math.min(length, text.from().offset())
                                        : 0,
                                text.to().sameField(start)
                                        ? Math.min(length, text.to().offset())
                                        : Integer.MAX_VALUE)
                        .forEach(box -> palette.fill(gc, box, 0, each.ink));
                gc.setAlpha(255);
            }
        }
    }

    /** Paints over selected cells and blocks. The function turns bounds in the scene into bounds on the GC. */
    void paintAreas(GC gc, Palette palette, BlockFrame frame, BlockTree tree, UnaryOperator<Rectangle> toCanvas) {
        for (Selected each : selections) {
            Selection selection = each.selection;
            if (frame.index() < selection.firstBlock() || frame.index() > selection.lastBlock()) {
                continue;
            }
            Optional<Rectangle> cells = cells(frame, selection);
            if (cells.isPresent()) {
                Rectangle area =
                        new Rectangle(cells.get().x, cells.get().y, cells.get().width + 1, cells.get().height + 1);
                paintArea(
                        gc,
                        palette,
                        toCanvas.apply(area.intersection(
                                frame.scene().table().orElseThrow().window())),
                        0,
                        each.ink);
            } else if (selection instanceof BlockSelection
                    ? tree.slotOf(frame.index()) == tree.slotOf(selection.firstBlock())
                    : !frame.content().hasText() && !frame.isContainer()) {
                paintArea(gc, palette, toCanvas.apply(outline(frame, palette)), palette.px(6), each.ink);
            }
        }
    }

    /** The line around the area tells it from the user's own selection, whatever its colour. */
    private static void paintArea(GC gc, Palette palette, Rectangle area, int radius, Ink ink) {
        if (!area.isEmpty()) {
            gc.setAlpha(AREA_ALPHA);
            palette.fill(gc, area, radius, ink);
            gc.setAlpha(255);
            palette.outline(gc, area, radius, ink);
        }
    }

    /** Paints the carets and flags that reach into an area of the page, whose corner is the GC's origin. */
    public void paintSigns(GC gc, PageStyle style, Rectangle area) {
        for (Sign sign : signs) {
            if (sign.bounds.intersects(area)) {
                Rectangle place = new Rectangle(
                        sign.bounds.x - area.x, sign.bounds.y - area.y, sign.bounds.width, sign.bounds.height);
                gc.setAntialias(SWT.ON);
                style.palette()
                        .fill(
                                gc,
                                place,
                                place.width > style.palette().px(3)
                                        ? style.palette().px(3)
                                        : 0,
                                sign.ink);
                sign.name.map(style.typesetter()::line).ifPresent(line -> {
                    Rectangle clipping = gc.getClipping();
                    gc.setClipping(clipping.intersection(place));
                    line.paint(
                            gc,
                            place.x + Math.max(0, place.width - line.width()) / 2,
                            place.y + (place.height - line.height()) / 2);
                    gc.setClipping(clipping);
                });
            }
        }
    }
}
