package org.blocksmith.core.internal.input;

import java.util.function.IntPredicate;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.PointerState;
import org.blocksmith.core.internal.viewport.Viewport;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;

/** Scrolls the page with the mouse wheel, or zooms it while Ctrl is held. Sideways, or with Shift, it scrolls a wide table or code. */
public final class Wheel {
    private Wheel() {}

    /**
     * @param beyondEnd is offered the pixels by which the page cannot scroll; if it answers false, the system gets the event
     */
    public static void install(
            Control page,
            Viewport viewport,
            PointerState pointer,
            PageStyle style,
            Actions actions,
            IntPredicate beyondEnd) {
        ZoomSteps steps = new ZoomSteps();
        Listener listener = event -> {
            event.doit = false;
            int pixels = -event.count * style.palette().px(Util.isMac() ? 8 : 26);
            boolean sideways = event.type == SWT.MouseHorizontalWheel;
            BlockFrame frame = viewport.frameAt(pointer.place());
            if (sideways
                    || (event.stateMask & SWT.SHIFT) != 0
                            && frame.scene().sideways().isPresent()) {
                viewport.scrollSideways(frame, pixels);
            } else if ((event.stateMask & SWT.MOD1) != 0) {
                int direction = steps.take(event.count, event.time);
                if (direction != 0) {
                    actions.perform(direction > 0 ? BlockEditor.Action.ZOOM_IN : BlockEditor.Action.ZOOM_OUT);
                }
            } else {
                event.doit = !viewport.scrollBy(pixels) && !beyondEnd.test(pixels);
            }
        };
        page.addListener(SWT.MouseWheel, listener);
        page.addListener(SWT.MouseHorizontalWheel, listener);
    }
}
