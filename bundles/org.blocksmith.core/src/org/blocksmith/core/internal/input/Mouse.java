package org.blocksmith.core.internal.input;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.core.internal.decoration.TextDecorations;
import org.blocksmith.core.internal.drag.BandDrag;
import org.blocksmith.core.internal.drag.Drags;
import org.blocksmith.core.internal.drag.DropMark;
import org.blocksmith.core.internal.drag.ResizeDrag;
import org.blocksmith.core.internal.drag.SelectDrag;
import org.blocksmith.core.internal.drag.SidewaysDrag;
import org.blocksmith.core.internal.drag.TableLineDrag;
import org.blocksmith.core.internal.drag.TextMoveDrag;
import org.blocksmith.core.internal.overlay.Overlays;
import org.blocksmith.core.internal.table.SelectedLines;
import org.blocksmith.core.internal.text.FieldLayout;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.DragMarks;
import org.blocksmith.core.internal.viewport.Grip;
import org.blocksmith.core.internal.viewport.Hotspot;
import org.blocksmith.core.internal.viewport.PointerState;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.core.internal.widgets.KeyConventions;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Atoms;
import org.blocksmith.editing.internal.commands.CellSelection;
import org.blocksmith.editing.internal.commands.TableLines;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/** Turns mouse events on the page and its frames into clicks, hovering and the start of drags. */
public final class Mouse {
    private final EditorSession editor;
    private final Engine engine;
    private final Viewport viewport;
    private final DragMarks dragMarks;
    private final TextDecorations decorations;
    private final PointerState pointer;
    private final Drags drags;
    private final Overlays overlays;

    /** Where on the screen the pointer has lain since the page was made, or since the first key after it moved. */
    private Optional<Point> restingAt = Optional.of(Display.getCurrent().getCursorLocation());

    public Mouse(
            EditorSession editor,
            Viewport viewport,
            DragMarks dragMarks,
            TextDecorations decorations,
            PointerState pointer,
            Drags drags,
            Overlays overlays) {
        this.editor = editor;
        this.viewport = viewport;
        this.dragMarks = dragMarks;
        this.decorations = decorations;
        this.pointer = pointer;
        this.drags = drags;
        this.overlays = overlays;
        engine = editor.engine();
    }

    /** Handles the mouse on the page or on one of its frames. */
    public void listenTo(Control control) {
        control.addListener(SWT.MouseDown, event -> {
            control.setToolTipText(null); // It would follow the pointer all through a drag.
            down(drags.onPage(event), event);
        });
        control.addListener(SWT.MouseExit, event -> {
            if (!drags.isDragging()) {
                pointer.leave();
            }
            control.redraw();
        });
        Display display = control.getDisplay();
        control.addListener(
                SWT.KeyDown, event -> restingAt = restingAt.or(() -> Optional.of(display.getCursorLocation())));
        control.addListener(SWT.MouseWheel, event -> restingAt = Optional.empty());
        Listener hover = event -> {
            // A control that comes to lie under the resting pointer while the user types, or as the page opens, is not
            // being pointed at.
            restingAt = restingAt.filter(
                    place -> event.type == SWT.MouseEnter && place.equals(display.getCursorLocation()));
            if (!drags.isDragging() && restingAt.isEmpty()) {
                hover(control, drags.onPage(event), event.stateMask);
            }
        };
        control.addListener(SWT.MouseEnter, hover);
        control.addListener(SWT.MouseMove, hover);
        drags.carry(control);
    }

    /** The address of the link on either side of the position. */
    static Optional<String> linkAt(Engine engine, Position position) {
        RichText text = engine.content(position.block()).text(position.field());
        return Stream.concat(text.marksAt(position.offset()).stream(), text.marksAt(position.offset() - 1).stream())
                .flatMap(mark -> engine
                        .tools()
                        .owner(mark)
                        .flatMap(configured -> configured.ask(tool -> tool.address(mark), Optional.<String>empty()))
                        .stream())
                .findFirst();
    }

    private Optional<Position> textAt(BlockFrame frame, Point point) {
        return frame.scene().positionAt(frame.index(), point.x, point.y - frame.top());
    }

    private Optional<String> linkAt(BlockFrame frame, Point point) {
        return textAt(frame, point)
                .filter(position -> {
                    Rectangle caret = frame.caretBounds(position);
                    return Math.abs(caret.x - point.x) < caret.height / 2
                            && point.y >= caret.y
                            && point.y < caret.y + caret.height;
                })
                .flatMap(position -> linkAt(engine, position));
    }

    /** The position of the character under the point. */
    private Optional<Position> characterAt(BlockFrame frame, Point point) {
        return textAt(frame, point).stream()
                .flatMap(near -> Stream.of(near, near.at(Math.max(0, near.offset() - 1))))
                .filter(at -> {
                    Rectangle field = frame.scene().bounds(at.field());
                    FieldLayout layout = frame.scene().layout(at.field());
                    int y = point.y - frame.top() - field.y;
                    return at.offset() < layout.text().length()
                            && layout.boxes(at.offset(), at.offset() + 1, y, y).stream()
                                    .anyMatch(box -> box.contains(point.x - field.x, y));
                })
                .findFirst();
    }

    /** The name of the atom that is the character, or else what a decoration says about it. */
    private Optional<String> describe(BlockFrame frame, Position character) {
        return Atoms.at(engine.probe(), character)
                .map(atom -> BlockAtoms.name(atom, engine.tools()))
                .or(() -> decorations.messageAt(frame.content().block(), character));
    }

    private Optional<Hotspot> hotspotAt(BlockFrame frame, Point point) {
        return frame.scene().hotspots().stream()
                .filter(hotspot -> hotspot.isEnabled(engine.isReadOnly())
                        && hotspot.bounds().contains(point.x, point.y - frame.top()))
                .reduce((first, second) -> second);
    }

    /** The thumb of a table's scroll bar, if the point is on that bar. */
    private static Optional<Rectangle> thumbAt(BlockFrame frame, Point point) {
        return frame.sidewaysBar()
                .filter(bar -> new Rectangle(bar.x, bar.y - 2, bar.width, bar.height + 5)
                        .contains(point.x, point.y - frame.top()))
                .flatMap(bar -> frame.scene().sideways().map(sideways -> sideways.thumb(bar)));
    }

    private void hover(Control control, Point point, int stateMask) {
        pointer.moveTo(point);
        BlockFrame frame = viewport.frameAt(point);
        Optional<Hotspot> hotspot = hotspotAt(frame, point);
        Optional<String> link = linkAt(frame, point);
        boolean inText = frame.content().hasText() && frame.scene().column().contains(point.x, 0);
        Optional<Position> character = characterAt(frame, point).filter(any -> viewport.isCurrent());
        boolean acts = hotspot.isPresent()
                || character.flatMap(at -> Atoms.source(engine.probe(), at)).isPresent()
                || link.isPresent() && ((stateMask & SWT.MOD1) != 0 || engine.isReadOnly());
        boolean onBar = thumbAt(frame, point).isPresent();
        int shape = hotspot.filter(Hotspot::resizes).isPresent()
                ? SWT.CURSOR_SIZEWE
                : acts ? SWT.CURSOR_HAND : inText ? SWT.CURSOR_IBEAM : SWT.CURSOR_ARROW;
        Cursor cursor = control.getDisplay().getSystemCursor(onBar ? SWT.CURSOR_ARROW : shape);
        if (control.getCursor() != cursor) {
            control.setCursor(cursor);
        }
        String tip = hotspot.filter(button -> button.checked().isEmpty() && !button.resizes())
                .map(Hotspot::name)
                .or(() -> link)
                .or(() -> character.flatMap(at -> describe(frame, at)))
                .orElse("")
                .replace("&", "&&");
        if (!tip.equals(Objects.requireNonNullElse(control.getToolTipText(), ""))) {
            control.setToolTipText(tip);
        }
        // A container's buttons also show in the frames that lie over it.
        frame.withContainers().stream()
                .filter(each -> !each.scene().hotspots().isEmpty())
                .forEach(BlockFrame::redraw);
        if (control != frame && control instanceof BlockFrame) {
            control.redraw();
        }
        overlays.hover(frame, textAt(frame, point).map(Position::field).orElse(0));
    }

    private void down(Point point, Event event) {
        editor.caret().focus();
        overlays.clicked();
        BlockFrame frame = viewport.frameAt(point);
        Optional<Position> position = textAt(frame, point);
        Optional<Hotspot> hotspot = hotspotAt(frame, point);
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        Optional<String> link =
                (event.stateMask & SWT.MOD1) != 0 || engine.isReadOnly() ? linkAt(frame, point) : Optional.empty();
        Rectangle column = frame.scene().column();
        Optional<Rectangle> thumb = thumbAt(frame, point);
        if (KeyConventions.current().opensMenu(event)) {
            if (!isSelected(frame, position)) {
                engine.select(TextSelection.caret(position.orElse(Position.startOf(frame.index()))));
            }
        } else if (thumb.isPresent()) {
            SidewaysDrag scroll = new SidewaysDrag(viewport, frame, thumb.get(), point);
            drags.begin(scroll, point);
            scroll.move(point);
        } else if (hotspot.isPresent() && !shift) {
            press(frame, hotspot.get(), point);
        } else if (link.isPresent()) {
            editor.openLink(link.get());
        } else if (!shift
                && event.button == 1
                && characterAt(frame, point).filter(overlays.atoms()::open).isPresent()) {
            return;
        } else if (!shift
                && (point.x < column.x - 16
                        || point.x > column.x + column.width + 16
                        || point.y > frame.top() + frame.height())) {
            drags.begin(new BandDrag(engine, viewport, dragMarks, frame, point), point);
        } else if (!shift
                && event.count == 1
                && !engine.isReadOnly()
                && engine.state().text().isPresent()
                && selectedCells().isEmpty()
                && isSelected(frame, position)) {
            drags.begin(new TextMoveDrag(engine, new DropMark(viewport, dragMarks), position.orElseThrow()), point);
        } else {
            SelectDrag select = new SelectDrag(engine, viewport, frame.index(), position, event.count, shift);
            drags.begin(select, point);
            select.move(point);
        }
    }

    private void press(BlockFrame frame, Hotspot hotspot, Point point) {
        Runnable click = () -> {
            if (!frame.isDisposed() && frame.isBound()) {
                hotspot.press(frame, overlays);
            }
        };
        hotspot.grip()
                .ifPresentOrElse(
                        grip -> {
                            if (grip instanceof Grip.Width width) {
                                drags.begin(new ResizeDrag(engine, viewport, frame, width, point), point);
                            } else if (grip instanceof Grip.Line line) {
                                TableLines lines =
                                        TableLines.at(engine.probe(), frame.index(), line.axis(), line.index());
                                // The page must not scroll to the selected lines.
                                pointer.setDragging(true);
                                drags.begin(
                                        new TableLineDrag(
                                                engine, viewport, dragMarks, new SelectedLines(engine, lines), click),
                                        point);
                            }
                        },
                        click);
    }

    private Optional<CellSelection> selectedCells() {
        return CellSelection.rectangle(engine.probe(), engine.state().selection());
    }

    private boolean isSelected(BlockFrame frame, Optional<Position> position) {
        Optional<CellSelection> cells = selectedCells();
        if (cells.isPresent()) {
            return position.filter(at -> at.block() == cells.get().block()
                            && cells.get().range().contains(cells.get().layout().cellOf(at.field())))
                    .isPresent();
        }
        Selection selection = engine.state().selection();
        if (selection instanceof TextSelection text) {
            return position.filter(at -> at.compareTo(text.from()) > 0 && at.compareTo(text.to()) < 0)
                    .isPresent();
        }
        return engine.state().touches(frame.index());
    }
}
