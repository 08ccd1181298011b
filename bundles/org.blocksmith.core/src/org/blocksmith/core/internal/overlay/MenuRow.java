package org.blocksmith.core.internal.overlay;

import java.util.Objects;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.MenuEntry;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleAdapter;
import org.eclipse.swt.accessibility.AccessibleEvent;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** One entry of a menu. */
final class MenuRow extends Canvas {
    static final int HEIGHT = 30;

    private static final int SEPARATOR_HEIGHT = 9;
    private static final int HEADING_HEIGHT = 24;

    private final PageStyle style;
    private MenuEntry entry;
    private boolean highlighted;
    private boolean confirming;

    MenuRow(Composite parent, PageStyle style, MenuEntry entry, Runnable hover, Runnable choose) {
        super(parent, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
        this.style = style;
        this.entry = entry;
        int role = entry == MenuEntry.SEPARATOR
                ? ACC.ROLE_SEPARATOR
                : entry.isHeading()
                        ? ACC.ROLE_HEADING
                        : entry.active().isPresent() ? ACC.ROLE_CHECKMENUITEM : ACC.ROLE_MENUITEM;
        AccessibleControls.describe(
                this,
                this::title,
                role,
                () -> (highlighted ? ACC.STATE_FOCUSED | ACC.STATE_SELECTED : 0)
                        | (entry.active().orElse(false) ? ACC.STATE_CHECKED : 0)
                        | (entry.isEnabled()
                                ? ACC.STATE_SELECTABLE
                                : entry.isHeading() ? ACC.STATE_READONLY : ACC.STATE_DISABLED));
        if (entry.isHeading()) {
            addListener(SWT.Paint, event -> paintHeading(event.gc));
            return;
        }
        AccessibleControls.act(getAccessible(), this::title, choose);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseMove, event -> {
            if (entry.isEnabled()) {
                hover.run();
            }
        });
        addListener(SWT.MouseUp, event -> choose.run());
    }

    MenuEntry entry() {
        return entry;
    }

    /** Whether the row would look the same with the other entry. */
    boolean looksLike(MenuEntry other) {
        return entry.title().equals(other.title())
                && entry.hint().equals(other.hint())
                && entry.isEnabled() == other.isEnabled()
                && entry.active().equals(other.active());
    }

    /** Takes a newer version of its entry, which looks the same. */
    void renew(MenuEntry newer) {
        entry = newer;
    }

    /** The keys skip headings, so a screen reader hears the heading as the description of each entry under it. */
    void describeAs(String heading) {
        getAccessible().addAccessibleListener(new AccessibleAdapter() {
            @Override
            public void getDescription(@Nullable AccessibleEvent event) {
                Objects.requireNonNull(event).result = heading;
            }
        });
    }

    private String title() {
        return confirming ? entry.confirmation() : entry.title();
    }

    int height() {
        return entry == MenuEntry.SEPARATOR ? SEPARATOR_HEIGHT : entry.isHeading() ? HEADING_HEIGHT : HEIGHT;
    }

    void setHighlighted(boolean on) {
        if (highlighted != on) {
            highlighted = on;
            confirming = false;
            redraw();
            if (on) {
                getAccessible().setFocus(ACC.CHILDID_SELF);
            }
        }
    }

    /** If the entry needs confirming and has not asked yet, shows its question and returns true. */
    boolean asksFirst() {
        boolean asks = !confirming && !entry.confirmation().isEmpty();
        confirming |= asks;
        redraw();
        return asks;
    }

    private static String shortened(GC gc, String title, int width) {
        String shown = title;
        for (int length = Math.min(title.length(), width / 3);
                length > 0 && gc.stringExtent(shown).x > width;
                length--) {
            shown = title.substring(0, TextUnit.snap(title, length)).stripTrailing() + "\u2026";
        }
        return shown;
    }

    private void paintHeading(GC gc) {
        Palette palette = style.palette();
        palette.useControlFont(gc);
        Font small = FontDescriptor.createFrom(palette.controlFont())
                .increaseHeight(-1)
                .createFont(getDisplay());
        gc.setFont(small);
        gc.setForeground(palette.color(Ink.MUTED));
        gc.drawString(entry.title(), 8, HEADING_HEIGHT - gc.getFontMetrics().getHeight() - 2, true);
        gc.setFont(null);
        small.dispose();
    }

    private void paint(GC gc) {
        Palette palette = style.palette();
        Rectangle area = getClientArea();
        if (entry == MenuEntry.SEPARATOR) {
            palette.fill(gc, new Rectangle(4, SEPARATOR_HEIGHT / 2, area.width - 8, 1), 0, Ink.BORDER);
            return;
        }
        gc.setAntialias(SWT.ON);
        if (highlighted) {
            palette.fill(gc, area, 6, confirming ? Ink.DANGER : Palette.HOVER);
        }
        boolean active = entry.active().orElse(false);
        Ink ink = confirming ? Ink.PAGE : !entry.isEnabled() ? Palette.HINT : active ? Ink.ACCENT : Ink.TEXT;
        entry.icon().ifPresent(icon -> palette.draw(gc, icon, new Rectangle(6, 5, 20, 20), ink));
        palette.useControlFont(gc);
        Point hint = gc.stringExtent(entry.hint());
        int y = (HEIGHT - gc.getFontMetrics().getHeight()) / 2;
        int x = entry.icon().isPresent() ? 34 : 10;
        gc.setForeground(palette.color(ink));
        gc.drawString(
                shortened(
                        gc,
                        title(),
                        area.width - x - (active || !entry.children().isEmpty() ? 28 : 6)),
                x,
                y,
                true);
        if (active || !entry.children().isEmpty()) {
            palette.draw(
                    gc,
                    Palette.icon(active ? "check" : "forward"),
                    new Rectangle(area.width - 26, 5, 20, 20),
                    active ? Ink.ACCENT : Ink.MUTED);
        } else if (x + gc.stringExtent(title()).x + hint.x + 20 < area.width) {
            gc.setForeground(palette.color(Palette.HINT));
            gc.drawString(entry.hint(), area.width - hint.x - 8, y, true);
        }
    }
}
