package org.blocksmith.core.internal.overlay;

import java.util.stream.Stream;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.tools.Ink;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/**
 * A text box with our own frame and hint. GTK draws a focus ring even on a box without a border, and hides the box's
 * own hint while it has the focus; so the box's edges are clipped away, and the hint is a label over it.
 */
final class FramedTextBox extends Composite {
    private static final int CLIPPED = Util.isGtk() ? 3 : 0;
    private static final int PADDING = 8;

    private final Text box;

    FramedTextBox(Panel panel, String key, String name) {
        super(panel, SWT.NO_FOCUS);
        Palette palette = panel.stage.palette();
        panel.style(this, "textBox");
        Composite window = panel.style(new Composite(this, SWT.NO_FOCUS), "textBox");
        box = panel.style(new Text(window, SWT.SINGLE), key);
        Label hint = panel.style(new Label(window, SWT.NONE), "hint");
        Stream.of(window, box, hint).forEach(control -> control.setBackground(palette.color(Ink.PANEL)));
        hint.setForeground(palette.color(Palette.HINT));
        hint.setText(name);
        hint.moveAbove(null);
        hint.addListener(SWT.MouseDown, event -> box.setFocus());
        AccessibleControls.name(box, () -> name);
        box.addListener(SWT.Modify, event -> hint.setVisible(box.getCharCount() == 0));
        box.addListener(SWT.FocusIn, event -> redraw());
        box.addListener(SWT.FocusOut, event -> redraw());
        addListener(SWT.Resize, event -> {
            Point size = getSize();
            Point text = hint.computeSize(SWT.DEFAULT, SWT.DEFAULT);
            int height = Math.min(size.y - 4, text.y + 2);
            int boxHeight = Math.max(height + 2 * CLIPPED, box.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
            window.setBounds(PADDING, (size.y - height) / 2, size.x - 2 * PADDING, height);
            box.setBounds(-CLIPPED, (height - boxHeight) / 2, size.x - 2 * PADDING + 2 * CLIPPED, boxHeight);
            hint.setBounds(4, (height - text.y) / 2, text.x, text.y);
        });
        addListener(SWT.Paint, event -> {
            event.gc.setAntialias(SWT.ON);
            // A stroke at the very edge of a control can fall outside it, so the frame is what a smaller fill leaves
            // free.
            Rectangle area = getClientArea();
            palette.fill(event.gc, area, 6, box.isFocusControl() ? Ink.ACCENT : Ink.BORDER);
            palette.fill(event.gc, new Rectangle(1, 1, area.width - 2, area.height - 2), 5, Ink.PANEL);
        });
    }

    Text box() {
        return box;
    }
}
