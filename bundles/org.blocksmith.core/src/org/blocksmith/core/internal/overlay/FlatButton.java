package org.blocksmith.core.internal.overlay;

import java.util.Optional;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/**
 * A button without a frame, which shows an icon, a colour or its title. It takes the focus from the keyboard, but not from a
 * click.
 */
public final class FlatButton extends Canvas {
    public static final int SIZE = 28;

    private static final int ICON = 20;
    private static final int SWATCH = 20;
    private static final Ink DISABLED = new Ink(0xb4b9c2, 0x5c626d);

    private final PageStyle style;
    private final String title;
    private final Optional<Icon> icon;
    private Optional<Boolean> active = Optional.empty();
    private Optional<Ink> swatch = Optional.empty();
    private boolean hovered;

    public FlatButton(Composite parent, PageStyle style, String title, Optional<Icon> icon, Runnable action) {
        super(parent, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
        this.style = style;
        this.title = title;
        this.icon = icon;
        setToolTipText(icon.isPresent() ? title : "");
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        AccessibleControls.describe(
                this,
                () -> title,
                ACC.ROLE_PUSHBUTTON,
                () -> (getEnabled() ? ACC.STATE_FOCUSABLE : ACC.STATE_DISABLED)
                        | (isFocusControl() ? ACC.STATE_FOCUSED : 0)
                        | (active.orElse(false) ? ACC.STATE_PRESSED | ACC.STATE_CHECKED : 0));
        AccessibleControls.act(getAccessible(), () -> title, action);
        addListener(SWT.Paint, event -> paint(event.gc));
        for (int type : new int[] {SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut}) {
            addListener(type, event -> {
                hovered = type == SWT.MouseEnter || hovered && type != SWT.MouseExit;
                redraw();
            });
        }
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && getClientArea().contains(event.x, event.y)) {
                action.run();
            }
        });
        addListener(SWT.KeyDown, event -> {
            if (event.character == ' ' || event.character == SWT.CR) {
                action.run();
            }
        });
        TabCycle.join(this);
    }

    void setActive(boolean on) {
        active = Optional.of(on);
        redraw();
    }

    void showSwatch(Ink ink) {
        swatch = Optional.of(ink);
        setToolTipText(title);
    }

    @Override
    public void setEnabled(boolean enabled) {
        if (enabled != getEnabled()) {
            super.setEnabled(enabled);
            hovered = false;
            redraw();
        }
    }

    boolean isOn() {
        return active.orElse(false);
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        if (icon.isPresent() || swatch.isPresent()) {
            return new Point(SIZE, SIZE);
        }
        GC gc = new GC(this);
        gc.setFont(style.palette().controlFont());
        int width = gc.stringExtent(title).x;
        gc.dispose();
        return new Point(width + 18, SIZE);
    }

    private void paint(GC gc) {
        Palette palette = style.palette();
        Rectangle area = getClientArea();
        gc.setAntialias(SWT.ON);
        if (isOn() || hovered) {
            palette.fill(gc, area, 6, isOn() ? Ink.ACCENT_GROUND : Palette.HOVER);
        }
        if (isFocusControl()) {
            palette.outline(gc, area, 6, Ink.ACCENT);
        }
        if (swatch.isPresent()) {
            Rectangle dot = new Rectangle((area.width - SWATCH) / 2, (area.height - SWATCH) / 2, SWATCH, SWATCH);
            palette.fill(gc, dot, SWATCH, Ink.BORDER);
            palette.fill(gc, new Rectangle(dot.x + 1, dot.y + 1, SWATCH - 2, SWATCH - 2), SWATCH, swatch.get());
        } else if (icon.isPresent()) {
            Ink ink = isOn() ? Ink.ACCENT : hovered || getParent() instanceof Panel ? Ink.TEXT : Ink.MUTED;
            ink = getEnabled() ? ink : DISABLED;
            palette.draw(
                    gc, icon.get(), new Rectangle((area.width - ICON) / 2, (area.height - ICON) / 2, ICON, ICON), ink);
        } else {
            palette.useControlFont(gc);
            gc.setForeground(palette.color(getEnabled() ? Ink.ACCENT : DISABLED));
            Point extent = gc.stringExtent(title);
            gc.drawString(title, (area.width - extent.x) / 2, (area.height - extent.y) / 2, true);
        }
    }
}
