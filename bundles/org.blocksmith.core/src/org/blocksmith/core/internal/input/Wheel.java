package org.blocksmith.core.internal.input;

import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.viewport.Viewport;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/** Scrolls the page with the mouse wheel, or zooms it while Ctrl is held. */
public final class Wheel {
    private Wheel() {}

    public static void install(Control page, Viewport viewport, PageStyle style, Actions actions) {
        page.addListener(SWT.MouseWheel, event -> {
            event.doit = false;
            if ((event.stateMask & SWT.MOD1) != 0) {
                actions.perform(event.count > 0 ? BlockEditor.Action.ZOOM_IN : BlockEditor.Action.ZOOM_OUT);
            } else {
                viewport.scrollBy(-event.count * style.palette().px(Util.isMac() ? 8 : 26));
            }
        });
    }
}
