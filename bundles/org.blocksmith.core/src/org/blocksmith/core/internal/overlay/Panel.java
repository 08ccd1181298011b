package org.blocksmith.core.internal.overlay;

import java.util.Optional;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Ink;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/**
 * A rounded card with a shadow. It paints the page behind its corners itself, as no toolkit makes a child transparent.
 */
public class Panel extends Canvas {
    /** The room around the card that its shadow takes. */
    protected static final int SHADOW = 8;

    private static final int RADIUS = 8;

    /** Text that is higher than this stays legible with a panel over it. */
    private static final int SHORT_TEXT = 240;

    final OverlayStage stage;

    protected Panel(OverlayStage stage, String key, String name, int role) {
        super(stage.page(), SWT.NO_BACKGROUND | SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
        this.stage = stage;
        ControlNames.name(this, key);
        AccessibleControls.describe(this, () -> name, role, () -> ACC.STATE_NORMAL);
        setBackground(stage.palette().color(Palette.POPUP));
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_ARROW));
        setBounds(-1, -1, 1, 1);
        addListener(SWT.Paint, event -> paint(event.gc));
        moveAbove(null);
    }

    /** A layout that keeps clear of the shadow. */
    static GridLayout grid(int columns, int padding) {
        return GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(SHADOW + padding, SHADOW + padding)
                .spacing(2, 4)
                .create();
    }

    private void paint(GC gc) {
        stage.behind().accept(gc, getBounds());
        gc.setAntialias(SWT.ON);
        Point size = getSize();
        Rectangle card = new Rectangle(SHADOW, SHADOW, size.x - 2 * SHADOW, size.y - 2 * SHADOW);
        gc.setAlpha(stage.palette().appearance().dark() ? 12 : 4);
        for (int spread = 1; spread < SHADOW - 1; spread++) {
            stage.palette()
                    .fill(
                            gc,
                            new Rectangle(
                                    card.x - spread,
                                    card.y - spread + 2,
                                    card.width + 2 * spread,
                                    card.height + 2 * spread),
                            RADIUS + spread,
                            new Ink(0, 0));
        }
        gc.setAlpha(255);
        stage.palette().fill(gc, card, RADIUS, Palette.POPUP);
        stage.palette().outline(gc, card, RADIUS, Ink.BORDER);
    }

    /** The size that the panel would like, but no wider than the page. */
    final Point fittingSize() {
        Point size = computeSize(SWT.DEFAULT, SWT.DEFAULT);
        int width = stage.page().getClientArea().width;
        return size.x > width && width > 0 ? computeSize(width, SWT.DEFAULT) : size;
    }

    /** Puts the card under the area, or over it where there is more room, and within the page. */
    final void placeAt(Rectangle anchor) {
        Point size = fittingSize();
        Rectangle room = roomFor(size);
        int below = anchor.y + anchor.height - SHADOW + 4;
        int above = anchor.y - size.y + SHADOW - 4;
        int x = stage.style().isRightToLeft() ? anchor.x + anchor.width - size.x + SHADOW : anchor.x - SHADOW;
        place(x, below + size.y > room.y + room.height && above >= room.y ? above : below, size);
    }

    /** The visible part of the page if the size fits into it, and else the whole page. */
    private Rectangle roomFor(Point size) {
        Rectangle visible = stage.room().visible();
        return size.x <= visible.width && size.y <= visible.height
                ? visible
                : stage.page().getClientArea();
    }

    /** Puts the panel as near to the point as the page allows. In too low a page, the shadow is cut off first. */
    final void place(int x, int y, Point size) {
        Rectangle area = roomFor(size);
        int highest = area.y + Math.max(-SHADOW, Math.min(0, (area.height - size.y) / 2));
        setBounds(
                Math.max(area.x, Math.min(x, area.x + area.width - size.x)),
                Math.max(highest, Math.min(y, area.y + area.height - size.y)),
                size.x,
                size.y);
        redraw();
    }

    /** Has a short page that grows make room for the panel under its text, which the panel would otherwise hide. */
    final void claimRoomBesideText() {
        int text = stage.room().contentHeight();
        if (text < SHORT_TEXT) {
            stage.room().claim(this, text + fittingSize().y);
        }
    }

    /** Whether a page that grows has room for the panel under its text. */
    final boolean isUnderText() {
        return stage.room().grows()
                && stage.page().getClientArea().height - stage.room().contentHeight() >= getSize().y / 2;
    }

    /** Scrolls a form around the editor to the panel. */
    public final void reveal() {
        stage.room().reveal(getBounds());
    }

    /**
     * Called when the page has changed or scrolled, so that the panel can move along and repaint what lies behind it.
     */
    void follow() {
        redraw();
    }

    public final boolean holdsFocus() {
        Control focus = getDisplay().getFocusControl();
        while (focus != null && focus != this) {
            focus = focus.getParent();
        }
        return focus != null;
    }

    /** Gives the keyboard back to the page if the panel had it. */
    final void close() {
        if (!isDisposed() && holdsFocus()) {
            stage.page().setFocus();
        }
        dispose();
    }

    public final <T extends Control> T style(T control, String key) {
        ControlNames.name(control, key);
        control.setFont(stage.palette().controlFont());
        control.setBackground(stage.palette().color(Palette.POPUP));
        control.setForeground(stage.palette().color(Ink.TEXT));
        control.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.detail = SWT.TRAVERSE_NONE;
                event.doit = true;
                escape();
            } else if (event.detail == SWT.TRAVERSE_RETURN) {
                event.doit = false;
            }
        });
        return control;
    }

    /** Closes the panel as Esc in one of its controls does. The control is disposed only after its event has ended. */
    protected void escape() {
        stage.page().setFocus();
        getDisplay().asyncExec(this::close);
    }

    final Label label(Composite parent, String text) {
        Label label = style(new Label(parent, SWT.WRAP), "label");
        label.setText(text.replace("&", "&&"));
        return label;
    }

    /** Gives a label a row of the grid for its message, or no room if that is empty. In a narrow editor it wraps before the given width. */
    static void setMessage(Label label, String message, int columns, int width) {
        label.setText(message.replace("&", "&&"));
        label.setVisible(!message.isEmpty());
        label.setLayoutData(GridDataFactory.fillDefaults()
                .span(columns, 1)
                .grab(true, false)
                .indent(4, 0)
                .hint(width, SWT.DEFAULT)
                .exclude(message.isEmpty())
                .create());
    }

    /** A text box on a tinted ground, which fills a cell of the panel's grid. */
    final Text textBox(String key, String name, int width) {
        FramedTextBox frame = new FramedTextBox(this, key, name);
        frame.setLayoutData(GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(width, FlatButton.SIZE + 2)
                .create());
        return frame.box();
    }

    /** A button in the panel's grid, with an icon or else with its title. */
    protected final FlatButton button(String key, String title, Optional<Icon> icon, Runnable action) {
        return style(new FlatButton(this, stage.style(), title, icon, action), key);
    }
}
