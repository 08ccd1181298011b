package org.blocksmith.workbench.internal;

import org.blocksmith.core.internal.page.Page;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;

/**
 * Keeps the tab folder around an editor from painting what the editor covers. GTK has each ancestor of a control paint the damaged area,
 * and the folder then measures and draws all its tabs, although none is in that area. This took a tenth of the time for a key.
 */
@NonNullByDefault({})
final class CoveredTabFolder {
    private static final String INSTALLED = CoveredTabFolder.class.getName();

    private CoveredTabFolder() {}

    /** An editor can be dragged into another folder, so its folder is looked for whenever it gets the keyboard. */
    static void install(Page page) {
        if (Util.isGtk()) {
            page.addListener(SWT.FocusIn, event -> {
                for (Control at = page; at != null; at = at.getParent()) {
                    if (at instanceof CTabFolder folder && folder.getData(INSTALLED) == null) {
                        folder.setData(INSTALLED, true);
                        guard(folder);
                    }
                }
            });
        }
    }

    private static void guard(CTabFolder folder) {
        for (Listener painter : folder.getListeners(SWT.Paint)) {
            folder.removeListener(SWT.Paint, painter);
            folder.addListener(SWT.Paint, event -> {
                if (!isCovered(folder, event.getBounds())) {
                    painter.handleEvent(event);
                }
            });
        }
    }

    /** A page paints all of its area. Only the one that is being typed in is worth the test. */
    private static boolean isCovered(CTabFolder folder, Rectangle damaged) {
        if (!(folder.getDisplay().getFocusControl() instanceof Page page)) {
            return false;
        }
        Rectangle area = page.getClientArea();
        Control at = page;
        for (; at != null && at != folder; at = at.getParent()) {
            Rectangle bounds = at.getBounds();
            area.x += bounds.x;
            area.y += bounds.y;
            area.intersect(bounds);
        }
        return at == folder && area.intersection(damaged).equals(damaged);
    }
}
