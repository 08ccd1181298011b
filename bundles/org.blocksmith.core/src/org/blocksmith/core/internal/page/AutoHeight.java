package org.blocksmith.core.internal.page;

import java.util.HashMap;
import java.util.Map;
import org.blocksmith.core.internal.viewport.TextColumn;
import org.blocksmith.core.internal.viewport.Viewport;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Layout;

/**
 * The layout of an editor that takes the height of its content. It answers the host's layout, and has that run again when
 * the answer changes. After an edit this happens at once, so that nothing is painted at the old height.
 */
final class AutoHeight extends Layout {
    /** The width that the editor prefers if the host suggests none. */
    private static final int PREFERRED_WIDTH = 400;

    private static final int UNKNOWN = -1;

    private final Composite page;
    private final Viewport viewport;
    private final TextColumn column;
    private final Surroundings surroundings;
    private final int limit;

    /** The content's height for each width that it was measured in. */
    private final Map<Integer, Integer> measured = new HashMap<>();

    /** The least height that each open overlay needs. */
    private final Map<Control, Integer> claims = new HashMap<>();

    /** What the viewport last reckoned the height to be. While that stays the same, nothing needs to be measured. */
    private int reckoned = UNKNOWN;

    /** The height for which the host was last laid out. */
    private int announced = UNKNOWN;

    /** True while a layout of the host is running, in which another must not begin. */
    private boolean inLayout;

    private boolean postponed;

    AutoHeight(Composite page, Viewport viewport, TextColumn column, Surroundings surroundings, int limit) {
        this.page = page;
        this.viewport = viewport;
        this.column = column;
        this.surroundings = surroundings;
        this.limit = limit;
    }

    @Override
    protected Point computeSize(@Nullable Composite editor, int widthHint, int heightHint, boolean flush) {
        int width = widthHint == SWT.DEFAULT ? PREFERRED_WIDTH : widthHint;
        return new Point(width, heightHint == SWT.DEFAULT ? heightFor(width) : heightHint);
    }

    @Override
    protected void layout(@Nullable Composite editor, boolean flush) {
        asLayout(() -> page.setBounds(page.getParent().getClientArea()));
    }

    private void asLayout(Runnable code) {
        boolean before = inLayout;
        inLayout = true;
        try {
            code.run();
        } finally {
            inLayout = before;
        }
    }

    private int heightFor(int width) {
        if (!measured.containsKey(width) && !viewport.isArranging()) {
            asLayout(() -> measure(width));
        }
        int content = measured.getOrDefault(width, reckon());
        return claims.values().stream().reduce(content, Math::max);
    }

    private void measure(int width) {
        boolean other = width != page.getSize().x;
        if (other) {
            viewport.invalidate();
        }
        measured.put(width, column.supposing(width, () -> viewport.measure(limit)));
        if (other) {
            viewport.invalidate();
        }
        viewport.refresh();
    }

    private int reckon() {
        return Math.min(limit, viewport.contentHeight());
    }

    /** Drops what was measured, since the content or its look has changed. */
    void forget() {
        measured.clear();
        if (page.getSize().y == 0) {
            reckoned = UNKNOWN;
        }
    }

    void claim(Control overlay, int height) {
        if (!claims.containsKey(overlay)) {
            overlay.addListener(SWT.Dispose, event -> {
                claims.remove(overlay);
                reckoned = UNKNOWN;
                postpone();
            });
        }
        if (height > claims.getOrDefault(overlay, UNKNOWN)) {
            claims.put(overlay, height);
            reckoned = UNKNOWN;
            fit();
        }
    }

    /** Lays the host out if the editor needs another height. Returns true while it is too early to tell what it will get. */
    boolean fit() {
        if (inLayout || viewport.isArranging() || page.getSize().x == 0) {
            postpone();
            return true;
        }
        if (reckoned != reckon()) {
            layOutHost();
        }
        return false;
    }

    private void layOutHost() {
        measured.clear();
        int wanted = heightFor(page.getSize().x);
        reckoned = reckon();
        if (wanted != announced) {
            announced = wanted;
            asLayout(surroundings::layOut);
        }
    }

    /** Has the page refreshed once the present event is over, which brings it back to {@link #fit}. */
    private void postpone() {
        if (!postponed) {
            postponed = true;
            page.getDisplay().asyncExec(() -> {
                postponed = false;
                if (!page.isDisposed() && page.getSize().x > 0) {
                    viewport.refresh();
                }
            });
        }
    }
}
