package org.blocksmith.core.internal.overlay;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;

/** Keeps Tab within a panel, going round its buttons and text boxes. Between buttons the arrows do the same. */
public final class TabCycle {
    private static final String MEMBER = TabCycle.class.getName();

    private TabCycle() {}

    public static void join(Control control) {
        join(control, control instanceof Text || control instanceof StyledText);
    }

    /** For a control that is no text box, and yet needs the arrow keys itself. */
    public static void joinWithOwnArrows(Control control) {
        join(control, true);
    }

    private static void join(Control control, boolean ownArrows) {
        control.setData(MEMBER, Boolean.TRUE);
        control.addListener(SWT.Traverse, event -> {
            int forward = SWT.TRAVERSE_TAB_NEXT | (ownArrows ? 0 : SWT.TRAVERSE_ARROW_NEXT);
            int backward = SWT.TRAVERSE_TAB_PREVIOUS | (ownArrows ? 0 : SWT.TRAVERSE_ARROW_PREVIOUS);
            if ((event.detail & (forward | backward)) != 0) {
                List<Control> members =
                        members(groupOf(control)).filter(Control::getEnabled).toList();
                members.get(Math.floorMod(
                                members.indexOf(control) + ((event.detail & forward) != 0 ? 1 : -1), members.size()))
                        .forceFocus();
                event.detail = SWT.TRAVERSE_NONE;
                event.doit = true;
            }
        });
    }

    /** The panel around the control. A button that is in none goes round with its siblings. */
    private static Composite groupOf(Control control) {
        for (Composite around = control.getParent(); around != null; around = around.getParent()) {
            if (around instanceof Panel) {
                return around;
            }
        }
        return control.getParent();
    }

    private static Stream<Control> members(Control control) {
        if (control.getData(MEMBER) != null) {
            return Stream.of(control);
        }
        return control instanceof Composite parent
                ? Stream.of(parent.getChildren()).filter(Control::getVisible).flatMap(TabCycle::members)
                : Stream.empty();
    }
}
