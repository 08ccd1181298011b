package org.blocksmith.core.internal.drag;

import java.util.Optional;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.core.internal.viewport.DragMarks;
import org.blocksmith.core.internal.viewport.PointerState;
import org.blocksmith.core.internal.viewport.Sideways;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.state.StateChange;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/**
 * Runs the drag that is under way: passes the pointer's moves on to it, scrolls the page near its edges, and ends it.
 */
public final class Drags {
    private static final int DRAG_DISTANCE = 4;
    private static final int SCROLL_ZONE = 40;
    private static final int SCROLL_MILLIS = 16;

    private final Composite page;
    private final Viewport viewport;
    private final DragMarks dragMarks;
    private final PointerState pointer;
    private final Runnable ended;
    private final Runnable autoScroll = this::autoScroll;
    private Point pressed = new Point(0, 0);
    private @Nullable Drag drag;
    private boolean moved;

    /** The runnable is called after each drag. */
    public Drags(Composite page, Viewport viewport, DragMarks dragMarks, PointerState pointer, Runnable ended) {
        this.page = page;
        this.viewport = viewport;
        this.dragMarks = dragMarks;
        this.pointer = pointer;
        this.ended = ended;
        page.addListener(SWT.Dispose, event -> page.getDisplay().timerExec(-1, autoScroll));
    }

    /** Makes a control pass on the rest of a drag that began on it. */
    public void carry(Control control) {
        control.addListener(SWT.MouseMove, event -> dragTo(onPage(event)));
        control.addListener(SWT.MouseUp, event -> release());
    }

    /**
     * Where on the page a mouse event happened. During a drag the control that has the pointer's grab may have moved,
     * so the event's own coordinates would mislead.
     */
    public Point onPage(Event event) {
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

    /** Starts a drag at the point where the button went down. */
    public void begin(Drag started, Point point) {
        drag = started;
        pressed = point;
        moved = false;
        pointer.moveTo(point);
        pointer.setDragging(true);
    }

    private void dragTo(Point point) {
        Drag current = drag;
        if (current != null) {
            pointer.moveTo(point);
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
            Point place = pointer.place();
            int beyond = Math.min(0, place.y - SCROLL_ZONE) + Math.max(0, place.y - viewport.height() + SCROLL_ZONE);
            if (beyond != 0 && Integer.signum(beyond) == Integer.signum(place.y - pressed.y)) {
                viewport.scrollBy(Math.max(-120, Math.min(120, beyond / 2 + Integer.signum(beyond))));
                current.move(place);
            }
            if (current.scrollsTables() && scrollTable(place)) {
                current.move(place);
            }
            page.getDisplay().timerExec(SCROLL_MILLIS, autoScroll);
        }
    }

    private boolean scrollTable(Point place) {
        BlockFrame frame = viewport.frameAt(place);
        int beyond = frame.scene()
                .sideways()
                .map(Sideways::window)
                .map(window -> Math.min(0, place.x - window.x) + Math.max(0, place.x - window.x - window.width))
                .orElse(0);
        return beyond != 0
                && viewport.scrollSideways(frame, Math.max(-40, Math.min(40, beyond / 2 + Integer.signum(beyond))));
    }

    /** Is told of each change that another person has made, after the viewport. */
    public void follow(StateChange change) {
        Drag current = drag;
        if (current != null && !current.follow(new Displacement(change))) {
            cancel();
        } else if (current != null && moved && current.aims() && viewport.isCurrent()) {
            current.move(pointer.place());
        }
    }

    private void release() {
        Drag current = drag;
        if (current != null) {
            cancel();
            current.end(moved);
            ended.run();
        }
    }

    /** Gives up the drag, and returns whether there was one. */
    public boolean cancel() {
        Drag current = drag;
        drag = null;
        pointer.setDragging(false);
        dragMarks.setDropMark(Optional.empty());
        dragMarks.setBand(Optional.empty());
        if (current != null) {
            current.clear();
        }
        return current != null;
    }
}
