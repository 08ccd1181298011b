package org.blocksmith.workbench.internal;

import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.widgets.KeyConventions;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.IWorkbenchPartSite;

/**
 * Keeps the workbench's key bindings from taking a key that types a character in an editor. To them, AltGr+V on Windows is
 * Ctrl+Alt+V, and on macOS the Option key is Alt. This filter shows them such a key as the plain character that it is.
 */
@NonNullByDefault({})
@SuppressWarnings("restriction") // No API puts a filter before the one that runs the key bindings.
final class TypingFirst implements Listener {
    private static final String INSTALLED = TypingFirst.class.getName();

    private TypingFirst() {}

    static void install(IWorkbenchPartSite site) {
        Display display = site.getShell().getDisplay();
        var dispatcher = site.getService(org.eclipse.e4.ui.bindings.keys.KeyBindingDispatcher.class);
        if (display.getData(INSTALLED) == null && dispatcher != null) {
            display.setData(INSTALLED, true);
            // Filters run in the order in which they were added.
            display.removeFilter(SWT.KeyDown, dispatcher.getKeyDownFilter());
            display.addFilter(SWT.KeyDown, new TypingFirst());
            display.addFilter(SWT.KeyDown, dispatcher.getKeyDownFilter());
        }
    }

    @Override
    public void handleEvent(Event event) {
        if ((event.stateMask & SWT.ALT) != 0
                && event.widget instanceof Control control
                && isInEditor(control)
                && KeyConventions.current().types(event)) {
            event.stateMask &= ~SWT.MODIFIER_MASK;
            event.keyCode = 0;
        }
    }

    private static boolean isInEditor(Control control) {
        return control != null && (control instanceof BlockEditor || isInEditor(control.getParent()));
    }
}
