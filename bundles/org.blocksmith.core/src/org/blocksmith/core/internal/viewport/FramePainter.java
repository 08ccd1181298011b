package org.blocksmith.core.internal.viewport;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.blocksmith.core.internal.decoration.TextDecorations;
import org.blocksmith.core.internal.text.FieldLayout;
import org.blocksmith.core.internal.text.Line;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.text.Typesetter;
import org.blocksmith.editing.internal.commands.CellSelection;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Mark;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/** Paints one block once: its shapes, buttons, text, selection and caret. */
public final class FramePainter {
    /** How far text, or the ground of a mark, may reach beyond its field. It is in pixels for 16-pixel text. */
    static final int OVERHANG = 4;

    private static final Labels LABELS = Labels.of(FramePainter.class);
    private static final int TINT_ALPHA = 48;
    private static final int HOVER_ALPHA = 34;

    private final Sources sources;
    private final Engine engine;
    private final ComposedText composed;
    private final Palette palette;
    private final BlockFrame frame;
    private final Scene scene;
    private final GC gc;
    private final int x;
    private final int y;
    private final int height;

    /** The part of the GC that is being painted. */
    private final Rectangle damaged;

    private final Selection selection;
    private final Optional<CellSelection> cells;

    /** All that decides how a block looks, besides its scene. The frames of one editor share it. */
    public record Sources(
            Engine engine,
            PageStyle style,
            DragMarks dragMarks,
            BlockGrounds grounds,
            TextDecorations decorations,
            ComposedText composed,
            PointerState pointer,
            CaretBlink blink,
            PeerLayer peers) {}

    /** Paints frames, of which each container comes before its blocks. The GC's origin is the corner of this area of the page. */
    static void paint(List<BlockFrame> frames, GC gc, Rectangle area) {
        gc.setAntialias(SWT.ON);
        List<FramePainter> painters = frames.stream()
                .filter(frame -> !frame.isDisposed() && frame.isBound())
                .map(frame ->
                        new FramePainter(frame.paintSources(), frame, gc, -area.x, frame.top() - area.y, area.height))
                .toList();
        painters.forEach(each -> each.sources.grounds().paint(gc, each.frame, new Point(each.x, each.y)));
        painters.forEach(FramePainter::paint);
        painters.forEach(FramePainter::paintTint);
        painters.stream().findFirst().ifPresent(any -> {
            any.sources.peers().paintSigns(gc, any.sources.style(), area);
            any.sources.dragMarks().paintOver(gc, any.palette, -area.x, -area.y);
        });
    }

    private FramePainter(Sources sources, BlockFrame frame, GC gc, int x, int y, int height) {
        this.sources = sources;
        engine = sources.engine();
        composed = sources.composed();
        this.frame = frame;
        this.gc = gc;
        this.x = x;
        this.y = y;
        this.height = height;
        damaged = gc.getClipping();
        palette = sources.style().palette();
        scene = frame.scene();
        selection = engine.state().selection();
        cells = isSelected() && frame.content().block() == engine.document().block(frame.index())
                ? CellSelection.rectangle(engine.probe(), selection)
                : Optional.empty();
    }

    private void paint() {
        TablePainter table = new TablePainter(gc, palette, frame, this::cut);
        // The shapes of a table scroll with it. Those around code that does not wrap stand still.
        Consumer<Runnable> withinTable = scene.table().isPresent() ? table::clipped : Runnable::run;
        withinTable.accept(() -> {
            scene.shapes.stream().filter(shape -> shape.depth() >= 0).forEach(this::paint);
            cells.ifPresent(selected -> table.paintSelected(selected, selectionInk()));
        });
        scene.hotspots.stream().filter(hotspot -> !hotspot.resizes()).forEach(this::paint);
        withinTable.accept(
                () -> scene.shapes.stream().filter(shape -> shape.depth() < 0).forEach(this::paint));
        table.clipped(() -> {
            scene.layouts().forEach(this::paint);
            if (sources.blink().isOn()
                    && selection instanceof TextSelection text
                    && text.isCaret()
                    && scene.editable
                    && text.head().block() == frame.index()) {
                paintCaret(composed.caret(text.head()));
            }
        });
        scene.hotspots.stream().filter(Hotspot::resizes).forEach(this::paint);
        sources.grounds().paintOver(gc, frame, new Point(x, y));
        table.paintScrolling();
        Rectangle column = scene.column();

        if (!scene.valid) {
            int size = palette.px(18);
            int left = sources.style().isRightToLeft() || scene.mirrored
                    ? column.x - size * 3 / 2
                    : Math.min(
                            column.x + column.width + size / 2,
                            frame.getParent().getClientArea().width - size - 2);
            palette.draw(
                    gc,
                    Palette.icon("alert"),
                    shift(new Rectangle(left, scene.firstRowMiddle() - size / 2, size, size)),
                    Ink.DANGER);
        }
    }

    /** A container's tint lies over the blocks in it, so those get none of their own. */
    private void paintTint() {
        BlockTree tree = engine.tree();
        sources.peers().paintAreas(gc, palette, frame, tree, this::cut);
        boolean tinted = selection instanceof BlockSelection
                ? tree.slotOf(frame.index()) == tree.slotOf(selection.firstBlock())
                : !frame.content().hasText() && !frame.isContainer();
        if (isSelected() && tinted) {
            gc.setAlpha(TINT_ALPHA);
            palette.fill(gc, cut(PeerLayer.outline(frame, palette)), palette.px(6), Ink.ACCENT);
            gc.setAlpha(255);
        }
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
        Point pointer = new Point(sources.pointer().place().x, sources.pointer().place().y - frame.top());
        boolean enabled = hotspot.isEnabled(engine.isReadOnly());
        if (!isOnScreen(hotspot.bounds()) || !hotspot.isShown(pointer)) {
            return;
        }
        Rectangle bounds = cut(hotspot.bounds());
        boolean hovered = enabled && hotspot.bounds().contains(pointer);
        if (hotspot.resizes()) {
            if (enabled) {
                paintResizeHandle(bounds, hovered);
            }
        } else if (hotspot.checked().orElse(false)) {
            palette.fill(gc, bounds, palette.px(5), Ink.ACCENT);
            palette.draw(gc, Palette.icon("check"), bounds, Ink.PAGE);
        } else if (hotspot.checked().isPresent()) {
            palette.outline(gc, bounds, palette.px(5), hovered ? Ink.ACCENT : Palette.HINT);
        } else if (enabled) {
            if (hovered) {
                // The highlight is a veil, since a picture or a tinted ground may lie under the button.
                gc.setAlpha(HOVER_ALPHA);
                palette.fill(gc, bounds, palette.px(6), Ink.MUTED);
                gc.setAlpha(255);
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

    /** Under the pointer, a handle is a line along the whole edge. Near it, it is a short bar. */
    private void paintResizeHandle(Rectangle bounds, boolean hovered) {
        int middle = bounds.x + bounds.width / 2;
        if (hovered) {
            palette.fill(gc, new Rectangle(middle - 1, bounds.y, 3, bounds.height), 0, Ink.ACCENT);
        } else {
            int length = Math.min(bounds.height, palette.px(44));
            Rectangle bar = new Rectangle(
                    middle - palette.px(3), bounds.y + (bounds.height - length) / 2, 2 * palette.px(3), length);
            palette.fill(gc, new Rectangle(bar.x - 1, bar.y - 1, bar.width + 2, bar.height + 2), bar.width, Ink.PAGE);
            palette.fill(gc, bar, bar.width, Ink.MUTED);
        }
    }

    private void paint(int field, FieldLayout layout) {
        Rectangle bounds = scene.bounds(field);
        int overhang = palette.px(OVERHANG);
        if (bounds.y + y - overhang > damaged.y + damaged.height
                || bounds.y + y + bounds.height + overhang < damaged.y
                || scene.hidesSideways(field)) {
            return;
        }
        List<Decoration> decorations = composed.makeRoomIn(
                frame.index(),
                field,
                sources.peers()
                        .calm(
                                frame.index(),
                                field,
                                sources.decorations().in(frame.decorated(field, TextDecorations.NEEDED_MARGIN))));
        DecorationPainter decorator =
                new DecorationPainter(gc, palette, layout, new Point(bounds.x + x, bounds.y + y), height);
        List<Decoration> inks = decorations.stream()
                .filter(each -> each.style() == Decoration.Style.TEXT)
                .toList();
        int top = Math.max(0, damaged.y - overhang);
        int bottom = Math.min(height, damaged.y + damaged.height + overhang);
        layout.paint(gc, bounds.x + x, bounds.y + y, top, bottom, inks, () -> {
            decorator.paintGrounds(decorations);
            sources.peers()
                    .paintText(
                            gc,
                            palette,
                            frame,
                            field,
                            (from, to) -> boxes(
                                    field,
                                    composed.shownOffset(frame.index(), field, from),
                                    composed.shownOffset(frame.index(), field, to)));
            if (selection instanceof TextSelection text
                    && !text.isCaret()
                    && isSelected()
                    && scene.editable
                    && cells.isEmpty()) {
                Position start = new Position(frame.index(), field, 0);
                if (text.to().compareTo(start) >= 0 && text.from().compareTo(start.at(Integer.MAX_VALUE)) <= 0) {
                    highlight(
                            field,
                            text.from().sameField(start) ? text.from().offset() : 0,
                            text.to().sameField(start) ? text.to().offset() : Integer.MAX_VALUE,
                            selectionInk());
                }
            }
            decorator.paintUnderlines(decorations);
        });
        decorator.paintOverLetters(decorations);
        String placeholder = layout.text().isEmpty() && !engine.isReadOnly() ? placeholder(field) : "";
        if (!placeholder.isEmpty()) {
            hint(placeholder, field, bounds).paint(gc, bounds.x + x, bounds.y + y);
        }
        if (composed.isIn(frame.index(), field)) {
            for (Rectangle box : boxes(field, composed.start(), composed.end())) {
                palette.fill(gc, new Rectangle(box.x, box.y + box.height - palette.px(4), box.width, 1), 0, Ink.TEXT);
            }
        }
    }

    /** An empty field has one row, so in a narrow one the placeholder loses its last words. */
    private Line hint(String text, int field, Rectangle bounds) {
        Line line = sources.style()
                .typesetter()
                .line(new Typesetter.Spec(
                        RichText.of(text), scene.look(field).in(Palette.HINT), bounds.width, scene.mirrored));
        int space = text.lastIndexOf(' ');
        return line.height() <= bounds.height || space < 0
                ? line
                : hint(text.substring(0, space) + "\u2026", field, bounds);
    }

    private Ink selectionInk() {
        return keysActOnSelection() ? Palette.SELECTION : Palette.SELECTION_UNFOCUSED;
    }

    /**
     * Whether keys would act on the selection. They do while the focus is on the page or in one of its toolbars or
     * menus, but not in a control of a block's view.
     */
    private boolean keysActOnSelection() {
        Control focus = frame.getDisplay().getFocusControl();
        while (focus != null && focus != frame.getParent() && !(focus instanceof BlockFrame)) {
            focus = focus.getParent();
        }
        return focus == frame.getParent();
    }

    private String placeholder(int field) {
        if (!scene.label(field).isEmpty()
                || !engine.tools().isDefault(frame.content().block())) {
            return scene.label(field);
        }
        if (engine.document().size() == 1) {
            return engine.tools().config().placeholder().orElseGet(() -> LABELS.get("placeholder"));
        }
        return selection instanceof TextSelection text
                        && text.isCaret()
                        && isSelected()
                        && frame.getParent().isFocusControl()
                ? LABELS.get("placeholder.line")
                : frame.lane()
                        .filter(lane -> engine.tree().isFiller(frame.index()))
                        .map(Lane::label)
                        .orElse("");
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
        row.x += palette.px(3) * sideOutsideGround(position);
        int inset = row.height / 8;
        palette.fill(
                gc,
                new Rectangle(row.x, row.y + inset, Math.max(1, palette.px(1)), row.height - 2 * inset),
                0,
                Ink.TEXT);
    }

    /**
     * A caret that has stepped out of inline code at either end of its text stands a little apart from it. This gives the
     * direction for that, or 0.
     */
    private int sideOutsideGround(Position position) {
        Optional<Set<Mark>> pending = engine.state().pendingMarks();
        if (pending.isEmpty() || position.field() > frame.content().lastField()) {
            return 0;
        }
        FieldLayout layout = scene.layout(position.field());
        int side = position.offset() == layout.text().length() ? 1 : position.offset() == 0 ? -1 : 0;
        Predicate<Set<Mark>> onGround = marks ->
                sources.style().typesetter().look(marks, TextLook.BODY).ground().isPresent();
        boolean outside = onGround.test(layout.text().marksAt(Math.max(0, position.offset() - 1)))
                && !onGround.test(pending.get());
        return !outside ? 0 : layout.isRightToLeft(position.offset()) ? -side : side;
    }
}
