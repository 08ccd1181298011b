package org.blocksmith.core.internal.page;

import java.util.List;
import org.blocksmith.core.internal.text.FieldLayout;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.text.Typesetter;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Paints one block once: its shapes, buttons, text, selection and caret. */
final class FramePainter {
    private static final Labels LABELS = Labels.of(FramePainter.class);
    private static final int TINT_ALPHA = 48;

    private final Page page;
    private final Palette palette;
    private final BlockFrame frame;
    private final Scene scene;
    private final GC gc;
    private final int x;
    private final int y;
    private final int height;
    private final Selection selection;

    FramePainter(Page page, BlockFrame frame, GC gc, int x, int y, int height) {
        this.page = page;
        this.frame = frame;
        this.gc = gc;
        this.x = x;
        this.y = y;
        this.height = height;
        palette = page.palette();
        scene = frame.scene();
        selection = page.engine().state().selection();
    }

    void paint() {
        scene.shapes.stream().filter(shape -> shape.depth() >= 0).forEach(this::paint);
        scene.hotspots.forEach(this::paint);
        scene.shapes.stream().filter(shape -> shape.depth() < 0).forEach(this::paint);
        scene.layouts().forEach(this::paint);
        if (isSelected()
                && (selection instanceof BlockSelection || !frame.content().hasText())) {
            gc.setAlpha(TINT_ALPHA);
            palette.fill(
                    gc,
                    cut(new Rectangle(
                            scene.column.x - palette.px(6), 1, scene.column.width + palette.px(12), scene.height - 2)),
                    palette.px(6),
                    Ink.ACCENT);
            gc.setAlpha(255);
        }
        if (!scene.valid) {
            int size = palette.px(18);
            int left = page.config().rightToLeft()
                    ? scene.column.x - size * 3 / 2
                    : scene.column.x + scene.column.width + size / 2;
            palette.draw(
                    gc,
                    Palette.icon("alert"),
                    shift(new Rectangle(left, scene.firstRowMiddle() - size / 2, size, size)),
                    Ink.DANGER);
        }
        if (page.blink().isOn()
                && selection instanceof TextSelection text
                && text.isCaret()
                && text.head().block() == frame.index()) {
            paintCaret(page.composition().caret(text.head()));
        }
        page.decorations().paintOver(gc, x, y - frame.top());
    }

    private boolean isSelected() {
        return frame.index() >= selection.firstBlock() && frame.index() <= selection.lastBlock();
    }

    private Rectangle shift(Rectangle bounds) {
        return new Rectangle(bounds.x + x, bounds.y + y, bounds.width, bounds.height);
    }

    /** Toolkits cannot draw what is tens of thousands of pixels tall, so boxes are cut well outside the screen. */
    private Rectangle cut(Rectangle bounds) {
        Rectangle place = shift(bounds);
        return place.intersection(new Rectangle(place.x, -100, place.width, height + 200));
    }

    private boolean isOnScreen(Rectangle bounds) {
        return bounds.y + y <= height && bounds.y + bounds.height + y >= 0;
    }

    private void paint(Scene.Shape shape) {
        if (isOnScreen(shape.bounds())) {
            shape.painter()
                    .accept(
                            gc,
                            shape.depth() != 0 && shape.bounds().height > Short.MAX_VALUE / 2
                                    ? cut(shape.bounds())
                                    : shift(shape.bounds()));
        }
    }

    private void paint(Hotspot hotspot) {
        Point pointer = page.pointer().placeIn(frame);
        boolean enabled = hotspot.isEnabled(page.engine().isReadOnly());
        if (!isOnScreen(hotspot.bounds()) || !hotspot.isShown(pointer)) {
            return;
        }
        Rectangle bounds = cut(hotspot.bounds());
        boolean hovered = enabled && hotspot.bounds().contains(pointer);
        if (hotspot.checked().orElse(false)) {
            palette.fill(gc, bounds, palette.px(5), Ink.ACCENT);
            palette.draw(gc, Palette.icon("check"), bounds, Ink.PAGE);
        } else if (hotspot.checked().isPresent()) {
            palette.outline(gc, bounds, palette.px(5), hovered ? Ink.ACCENT : Palette.HINT);
        } else if (enabled) {
            if (hovered) {
                palette.fill(gc, bounds, palette.px(6), Palette.HOVER);
            }
            int size = palette.px(18);
            hotspot.icon()
                    .ifPresent(icon -> palette.draw(
                            gc,
                            icon,
                            new Rectangle(
                                    bounds.x + (bounds.width - size) / 2,
                                    bounds.y + (bounds.height - size) / 2,
                                    size,
                                    size),
                            hovered ? Ink.TEXT : Ink.MUTED));
        }
    }

    private void paint(int field, FieldLayout layout) {
        Rectangle bounds = scene.bounds(field);
        if (!isOnScreen(bounds)) {
            return;
        }
        layout.paint(gc, bounds.x + x, bounds.y + y, 0, height, () -> {
            for (Search.Match match : page.decorations().matchesIn(frame.index(), field)) {
                highlight(field, match.from().offset(), match.end(), Palette.MATCH);
            }
            if (selection instanceof TextSelection text && !text.isCaret() && isSelected()) {
                Position start = new Position(frame.index(), field, 0);
                if (text.to().compareTo(start) >= 0 && text.from().compareTo(start.at(Integer.MAX_VALUE)) <= 0) {
                    highlight(
                            field,
                            text.from().sameField(start) ? text.from().offset() : 0,
                            text.to().sameField(start) ? text.to().offset() : Integer.MAX_VALUE,
                            page.isFocusControl() || page.overlays().hasFocus()
                                    ? Palette.SELECTION
                                    : Palette.SELECTION_UNFOCUSED);
                }
            }
        });
        String placeholder = layout.text().isEmpty() && !page.engine().isReadOnly() ? placeholder(field) : "";
        if (!placeholder.isEmpty()) {
            page.typesetter()
                    .line(new Typesetter.Spec(
                            RichText.of(placeholder), scene.look(field).in(Palette.HINT), bounds.width, scene.mirrored))
                    .paint(gc, bounds.x + x, bounds.y + y);
        }
        if (page.composition().isIn(frame.index(), field)) {
            for (Rectangle box :
                    boxes(field, page.composition().start(), page.composition().end())) {
                palette.fill(gc, new Rectangle(box.x, box.y + box.height - palette.px(4), box.width, 1), 0, Ink.TEXT);
            }
        }
    }

    private String placeholder(int field) {
        if (!scene.label(field).isEmpty()
                || !page.engine().tools().isDefault(frame.content().block())) {
            return scene.label(field);
        }
        if (page.engine().document().size() == 1) {
            return page.config().placeholder().orElseGet(() -> LABELS.get("placeholder"));
        }
        return selection instanceof TextSelection text && text.isCaret() && isSelected() && page.isFocusControl()
                ? LABELS.get("placeholder.line")
                : "";
    }

    private List<Rectangle> boxes(int field, int from, int to) {
        Rectangle bounds = shift(scene.bounds(field));
        return scene.layout(field).boxes(from, to, -bounds.y, height - bounds.y).stream()
                .map(box -> new Rectangle(box.x + bounds.x, box.y + bounds.y, box.width, box.height))
                .toList();
    }

    private void highlight(int field, int from, int to, Ink ink) {
        boxes(field, from, to).forEach(box -> palette.fill(gc, box, 0, ink));
    }

    private void paintCaret(Position position) {
        Rectangle row = shift(scene.caret(position));
        int inset = row.height / 8;
        palette.fill(
                gc,
                new Rectangle(row.x, row.y + inset, Math.max(1, palette.px(1)), row.height - 2 * inset),
                0,
                Ink.TEXT);
    }
}
