package org.blocksmith.core.internal.widgets;

import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.Accessible;
import org.eclipse.swt.accessibility.AccessibleActionAdapter;
import org.eclipse.swt.accessibility.AccessibleActionEvent;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.accessibility.AccessibleTextAdapter;
import org.eclipse.swt.accessibility.AccessibleTextEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Gives painted controls a name, a role and a state. */
@NonNullByDefault({})
public final class AccessibleControls {

    private AccessibleControls() {}

    public static void name(Control control, Supplier<String> name) {
        name(control.getAccessible(), name);
    }

    public static void name(Accessible accessible, Supplier<String> name) {
        accessible.addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name.get()));
    }

    public static void describe(Control control, Supplier<String> name, int role, IntSupplier state) {
        describe(control.getAccessible(), name, () -> role, state);
    }

    public static void describe(Accessible accessible, Supplier<String> name, IntSupplier role, IntSupplier state) {
        name(accessible, name);
        accessible.addAccessibleControlListener(new AccessibleControlAdapter() {
            @Override
            public void getRole(AccessibleControlEvent event) {
                event.detail = role.getAsInt();
            }

            @Override
            public void getState(AccessibleControlEvent event) {
                event.detail = state.getAsInt();
            }
        });
    }

    /** Lets a screen reader press the element. */
    public static void act(Accessible accessible, Supplier<String> name, Runnable action) {
        accessible.addAccessibleActionListener(new AccessibleActionAdapter() {
            @Override
            public void getActionCount(AccessibleActionEvent event) {
                event.count = 1;
            }

            @Override
            public void getName(AccessibleActionEvent event) {
                event.result = name.get();
            }

            @Override
            public void doAction(AccessibleActionEvent event) {
                event.result = ACC.OK;
                Display.getCurrent().asyncExec(action);
            }
        });
    }

    /** Offers text to read. The selection has its anchor in x and its head in y, which are -1 if there is no caret. */
    public static void text(Accessible accessible, Supplier<String> text, Supplier<Point> selection) {
        accessible.addAccessibleControlListener(new AccessibleControlAdapter() {
            @Override
            public void getValue(AccessibleControlEvent event) {
                event.result = text.get();
            }
        });
        accessible.addAccessibleTextListener(new AccessibleTextAdapter() {
            @Override
            public void getCaretOffset(AccessibleTextEvent event) {
                event.offset = selection.get().y;
            }

            @Override
            public void getSelectionRange(AccessibleTextEvent event) {
                Point range = selection.get();
                event.offset = Math.max(0, Math.min(range.x, range.y));
                event.length = Math.abs(range.y - range.x);
            }
        });
    }
}
