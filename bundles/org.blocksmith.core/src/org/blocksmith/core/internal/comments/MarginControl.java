package org.blocksmith.core.internal.comments;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A painted card or marker beside the text, which opens a thread when it is clicked. Such controls are reused as the page scrolls. */
final class MarginControl extends Canvas {
    private final PageStyle style;
    private Optional<Face> face = Optional.empty();
    private boolean hovered;

    /** What the control shows. Equal faces look the same. */
    interface Face {
        /** The name by which tests find the control. */
        String key();

        /** What a screen reader says. */
        String spoken();

        /** The ids of the threads that it stands for. */
        List<String> ids();

        void paint(GC gc, Rectangle area, boolean hovered);
    }

    MarginControl(Composite page, PageStyle style, Consumer<List<String>> open) {
        super(page, SWT.NO_BACKGROUND | SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
        this.style = style;
        Runnable press = () -> face.map(Face::ids).ifPresent(open);
        Supplier<String> name = () -> face.map(Face::spoken).orElse("");
        AccessibleControls.describe(this, name, ACC.ROLE_PUSHBUTTON, () -> ACC.STATE_NORMAL);
        AccessibleControls.act(getAccessible(), name, press);
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && getClientArea().contains(event.x, event.y)) {
                press.run();
            }
        });
        for (int type : new int[] {SWT.MouseEnter, SWT.MouseExit}) {
            addListener(type, event -> {
                hovered = type == SWT.MouseEnter;
                redraw();
            });
        }
        // It lies over the blocks, and under all menus and toolbars.
        Stream.of(page.getChildren())
                .filter(BlockFrame.class::isInstance)
                .findFirst()
                .ifPresent(this::moveAbove);
    }

    void show(Face newFace, Rectangle bounds) {
        if (!face.equals(Optional.of(newFace))) {
            face = Optional.of(newFace);
            ControlNames.name(this, newFace.key());
            redraw();
        }
        if (!bounds.equals(getBounds())) {
            setBounds(bounds);
        }
        setVisible(true);
    }

    void hide() {
        face = Optional.empty();
        hovered = false;
        setVisible(false);
    }

    private void paint(GC gc) {
        style.palette().fill(gc, getClientArea(), 0, Ink.PAGE);
        gc.setAntialias(SWT.ON);
        face.ifPresent(own -> own.paint(gc, getClientArea(), hovered));
    }
}
