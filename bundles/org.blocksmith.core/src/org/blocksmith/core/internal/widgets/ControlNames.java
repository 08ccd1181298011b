package org.blocksmith.core.internal.widgets;

import org.eclipse.swt.widgets.Control;

/** Gives controls the names by which SWTBot and the test driver find them. */
public final class ControlNames {
    /** The key of the control's data that holds the name. */
    public static final String KEY = "org.eclipse.swtbot.widget.key";

    private ControlNames() {}

    /** Names a control that the editor colours itself, and keeps the workbench's style sheets off it. */
    public static void name(Control control, String name) {
        control.setData(KEY, "blocksmith." + name);
        control.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
    }
}
