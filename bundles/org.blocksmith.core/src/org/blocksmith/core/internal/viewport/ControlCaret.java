package org.blocksmith.core.internal.viewport;

import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;

/**
 * Keeps the caret in a text box of a view while the view brings its controls up to date. Views simply set each box's text,
 * which would move the caret and end a composition whenever another person changes anything in the block.
 */
public final class ControlCaret {
    private ControlCaret() {}

    static void keepDuring(BlockFrame frame, Runnable update) {
        Control focus = frame.holdsFocus() ? frame.getDisplay().getFocusControl() : null;
        if (focus instanceof Text box) {
            keep(box, box::getText, box.getSelection(), box::setSelection, update);
        } else if (focus instanceof StyledText box) {
            keep(box, box::getText, box.getSelection(), box::setSelection, update);
        } else if (focus instanceof Combo box && (box.getStyle() & SWT.READ_ONLY) == 0) {
            keep(box, box::getText, box.getSelection(), box::setSelection, update);
        } else {
            update.run();
        }
    }

    private static void keep(
            Control box, Supplier<String> text, Point selection, Consumer<Point> select, Runnable update) {
        String before = text.get();
        boolean[] replaced = {false};
        Listener refuseSameText = event -> {
            if (!replaced[0] && event.start == 0 && event.end >= before.length() && before.equals(event.text)) {
                event.doit = false;
            } else {
                replaced[0] = true;
            }
        };
        box.addListener(SWT.Verify, refuseSameText);
        update.run();
        if (!box.isDisposed()) {
            box.removeListener(SWT.Verify, refuseSameText);
            if (replaced[0]) {
                select.accept(follow(selection, before, text.get()));
            }
        }
    }

    /** Where a selection of one text is in another. Its ends stay with the beginning or the end that the two share. */
    public static Point follow(Point selection, String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int common = 0;
        while (common < shorter && before.charAt(common) == after.charAt(common)) {
            common++;
        }
        int head = common;
        IntUnaryOperator map =
                offset -> offset <= head ? offset : Math.max(head, offset + after.length() - before.length());
        return new Point(map.applyAsInt(selection.x), map.applyAsInt(selection.y));
    }
}
