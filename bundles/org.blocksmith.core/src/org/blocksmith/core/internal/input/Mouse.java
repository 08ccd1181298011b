package org.blocksmith.core.internal.input;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.page.BlockFrame;
import org.blocksmith.core.internal.page.Hotspot;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.editing.internal.Engine;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/** Turns mouse events on the page and its frames into clicks, hovering, scrolling and drags. */
public final class Mouse {
    private static final Point NOWHERE = new Point(Integer.MIN_VALUE / 2, Integer.MIN_VALUE / 2);
    private static final int DRAG_DISTANCE = 4;
    private static final int SCROLL_ZONE = 40;
    private static final int SCROLL_MILLIS = 16;

    private final Page page;
    private final Engine engine;
    private final Runnable autoScroll = this::autoScroll;
    private Point place = NOWHERE;
    private Point pressed = NOWHERE;
    private @Nullable Drag drag;
    private boolean moved;

    public Mouse(Page page) {
        this.page = page;
        engine = page.engine();
        page.addListener(SWT.MouseWheel, this::wheel);
        page.addListener(SWT.Dispose, event -> page.getDisplay().timerExec(-1, autoScroll));
    }

    /** Takes the page or one of its frames. */
    public void listenTo(Control control) {
        control.addListener(SWT.MouseDown, event -> down(onPage(event), event));
        control.addListener(SWT.MouseExit, event -> {
            place = drag == null ? NOWHERE : place;
            control.redraw();
        });
        Listener hover = event -> {
            if (drag == null) {
                hover(control, onPage(event), event.stateMask);
            }
        };
        control.addListener(SWT.MouseEnter, hover);
        control.addListener(SWT.MouseMove, hover);
        carryDrags(control);
    }

    /** Makes a control pass on the rest of a drag that began on it. */
    public void carryDrags(Control control) {
        control.addListener(SWT.MouseMove, event -> dragTo(onPage(event)));
        control.addListener(SWT.MouseUp, event -> up());
    }

    /** During a drag the control under the grab may have moved, so the event's own coordinates would mislead. */
    private Point onPage(Event event) {
        if (drag != null && event.widget != page) {
            return page.toControl(page.getDisplay().getCursorLocation());
        }
        Point point = new Point(event.x, event.y);
        for (Control at = (Control) event.widget; at != page; at = at.getParent()) {
            point.x += at.getLocation().x;
            point.y += at.getLocation().y;
        }
        return point;
    }

    public boolean isDragging() {
        return drag != null;
    }

    /** The pointer in the block's coordinates. */
    public Point placeIn(BlockFrame frame) {
        return new Point(place.x, place.y - frame.top());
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

    private Optional<Hotspot> hotspotAt(BlockFrame frame, Point point) {
        return frame.scene().hotspots().stream()
                .filter(hotspot -> hotspot.isEnabled(engine.isReadOnly())
                        && hotspot.bounds().contains(point.x, point.y - frame.top()))
                .reduce((first, second) -> second);
    }

    private void hover(Control control, Point point, int stateMask) {
        place = point;
        BlockFrame frame = page.viewport().frameAt(point.y);
        Optional<Hotspot> hotspot = hotspotAt(frame, point);
        Optional<String> link = linkAt(frame, point);
        boolean inText = frame.content().hasText() && frame.scene().column().contains(point.x, 0);
        boolean acts = hotspot.isPresent() || link.isPresent() && ((stateMask & SWT.MOD1) != 0 || engine.isReadOnly());
        Cursor cursor = page.getDisplay()
                .getSystemCursor(acts ? SWT.CURSOR_HAND : inText ? SWT.CURSOR_IBEAM : SWT.CURSOR_ARROW);
        if (control.getCursor() != cursor) {
            control.setCursor(cursor);
        }
        String tip = hotspot.filter(button -> button.checked().isEmpty())
                .map(Hotspot::name)
                .or(() -> link)
                .orElse("")
                .replace("&", "&&");
        if (!tip.equals(Objects.requireNonNullElse(control.getToolTipText(), ""))) {
            control.setToolTipText(tip);
        }
        if (!frame.scene().hotspots().isEmpty()) {
            frame.redraw();
        }
        page.overlays().hover(frame);
    }

    private void down(Point point, Event event) {
        page.setFocus();
        page.overlays().clicked();
        BlockFrame frame = page.viewport().frameAt(point.y);
        Optional<Position> position = textAt(frame, point);
        Optional<Hotspot> hotspot = hotspotAt(frame, point);
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        Optional<String> link =
                (event.stateMask & SWT.MOD1) != 0 || engine.isReadOnly() ? linkAt(frame, point) : Optional.empty();
        Rectangle column = frame.scene().column();
        if (event.button != 1) {
            if (!isSelected(frame, position)) {
                engine.select(TextSelection.caret(position.orElse(Position.startOf(frame.index()))));
            }
        } else if (hotspot.isPresent() && !shift) {
            hotspot.get().press(frame);
        } else if (link.isPresent()) {
            engine.openLink(link.get());
        } else if (!shift
                && (point.x < column.x - 16
                        || point.x > column.x + column.width + 16
                        || point.y > frame.top() + frame.height())) {
            begin(new BandDrag(page, frame, point), point);
        } else if (!shift
                && event.count == 1
                && !engine.isReadOnly()
                && engine.state().text().isPresent()
                && isSelected(frame, position)) {
            begin(new TextMoveDrag(page, position.orElseThrow()), point);
        } else {
            SelectDrag select = new SelectDrag(page, frame.index(), position, event.count, shift);
            begin(select, point);
            select.move(point);
        }
    }

    private boolean isSelected(BlockFrame frame, Optional<Position> position) {
        Selection selection = engine.state().selection();
        if (selection instanceof TextSelection text) {
            return position.filter(at -> at.compareTo(text.from()) > 0 && at.compareTo(text.to()) < 0)
                    .isPresent();
        }
        return frame.index() >= selection.firstBlock() && frame.index() <= selection.lastBlock();
    }

    /** Starts a drag that the button going down on another control asked for. */
    public void begin(Drag started, Event event) {
        begin(started, onPage(event));
    }

    private void begin(Drag started, Point point) {
        drag = started;
        pressed = point;
        place = point;
        moved = false;
    }

    private void dragTo(Point point) {
        Drag current = drag;
        if (current != null) {
            place = point;
            if (!moved && Math.abs(point.x - pressed.x) + Math.abs(point.y - pressed.y) > DRAG_DISTANCE) {
                moved = true;
                page.getDisplay().timerExec(SCROLL_MILLIS, autoScroll);
            }
            if (moved) {
                current.move(point);
            }
        }
    }

    private void autoScroll() {
        Drag current = drag;
        if (current != null) {
            int beyond = Math.min(0, place.y - SCROLL_ZONE)
                    + Math.max(0, place.y - page.getClientArea().height + SCROLL_ZONE);
            if (beyond != 0 && Integer.signum(beyond) == Integer.signum(place.y - pressed.y)) {
                page.viewport().scrollBy(Math.max(-120, Math.min(120, beyond / 2 + Integer.signum(beyond))));
                current.move(place);
            }
            page.getDisplay().timerExec(SCROLL_MILLIS, autoScroll);
        }
    }

    private void up() {
        Drag current = drag;
        if (current != null) {
            cancelDrag();
            current.end(moved);
            page.overlays().follow();
        }
    }

    /** False if there was no drag. */
    public boolean cancelDrag() {
        boolean was = drag != null;
        drag = null;
        page.decorations().setDropMark(Optional.empty());
        page.decorations().setBand(Optional.empty());
        return was;
    }

    private void wheel(Event event) {
        event.doit = false;
        if ((event.stateMask & SWT.MOD1) != 0) {
            page.actions().perform(event.count > 0 ? BlockEditor.Action.ZOOM_IN : BlockEditor.Action.ZOOM_OUT);
        } else {
            page.viewport().scrollBy(-event.count * page.palette().px(Util.isMac() ? 8 : 26));
        }
    }
}
