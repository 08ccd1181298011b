package org.blocksmith.core.internal.viewport;

import java.util.List;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Navigation;
import org.blocksmith.editing.internal.state.Gesture;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/**
 * Fits the controls that a view created into the editor: they follow its block's text in the Tab order, and Esc leaves
 * them.
 */
public final class OwnControls {

    private OwnControls() {}

    private static Stream<Control> focusable(Control control) {
        if (control instanceof Label || !control.isEnabled()) {
            return Stream.empty();
        }
        return control instanceof Composite parent && parent.getChildren().length > 0
                ? Stream.of(parent.getChildren()).flatMap(OwnControls::focusable)
                : Stream.of(control);
    }

    private static List<Control> of(BlockFrame frame) {
        return Stream.of(frame.getChildren()).flatMap(OwnControls::focusable).toList();
    }

    /** Gives the focus to the view's first control, and returns false if it has none that takes it. */
    public static boolean focusFirst(BlockFrame frame) {
        return of(frame).stream().anyMatch(Control::setFocus);
    }

    static void install(BlockFrame frame, EditorSession editor) {
        List<Control> controls = of(frame);
        for (Control control : controls) {
            control.addListener(SWT.FocusIn, event -> {
                if (frame.index() >= 0 && editor.engine().state().selection().currentBlock() != frame.index()) {
                    editor.engine().edit(Gesture.CHANGE, transaction -> transaction.caretAtEnd(frame.index()));
                }
            });
            control.addListener(SWT.Traverse, event -> {
                boolean onward = event.detail == SWT.TRAVERSE_TAB_NEXT && control == controls.get(controls.size() - 1);
                if (onward
                        || event.detail == SWT.TRAVERSE_ESCAPE
                        || event.detail == SWT.TRAVERSE_TAB_PREVIOUS && control == controls.get(0)) {
                    event.detail = SWT.TRAVERSE_NONE;
                    event.doit = true;
                    frame.getParent().setFocus();
                    int next = onward ? editor.engine().visibility().next(frame.index(), 1) : frame.index();
                    if (next >= 0) {
                        editor.engine()
                                .edit(
                                        Gesture.CHANGE,
                                        transaction -> Navigation.enter(transaction, next, onward ? 1 : -1));
                    }
                }
            });
        }
    }
}
