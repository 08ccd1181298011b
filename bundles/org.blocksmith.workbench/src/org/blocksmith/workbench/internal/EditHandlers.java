package org.blocksmith.workbench.internal;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.editing.Editor;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;

/** Connects the platform's Edit commands, and our own, to an editor while it is the active part. */
@NonNullByDefault({})
final class EditHandlers extends AbstractHandler {
    private static final String OWN = "org.blocksmith.workbench.";
    private static final Map<String, BlockEditor.Action> ACTIONS = Map.ofEntries(
            Map.entry(IWorkbenchCommandConstants.EDIT_CUT, BlockEditor.Action.CUT),
            Map.entry(IWorkbenchCommandConstants.EDIT_COPY, BlockEditor.Action.COPY),
            Map.entry(IWorkbenchCommandConstants.EDIT_PASTE, BlockEditor.Action.PASTE),
            Map.entry(IWorkbenchCommandConstants.EDIT_DELETE, BlockEditor.Action.DELETE),
            Map.entry(IWorkbenchCommandConstants.EDIT_SELECT_ALL, BlockEditor.Action.SELECT_ALL),
            Map.entry(IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE, BlockEditor.Action.FIND),
            Map.entry(OWN + "pastePlain", BlockEditor.Action.PASTE_PLAIN),
            Map.entry(OWN + "pasteMarkdown", BlockEditor.Action.PASTE_MARKDOWN),
            Map.entry(OWN + "zoomIn", BlockEditor.Action.ZOOM_IN),
            Map.entry(OWN + "zoomOut", BlockEditor.Action.ZOOM_OUT),
            Map.entry(OWN + "zoomReset", BlockEditor.Action.ZOOM_RESET));
    private static final Set<BlockEditor.Action> WRITING = EnumSet.of(
            BlockEditor.Action.CUT,
            BlockEditor.Action.PASTE,
            BlockEditor.Action.PASTE_PLAIN,
            BlockEditor.Action.PASTE_MARKDOWN,
            BlockEditor.Action.DELETE);

    private final Consumer<ExecutionEvent> action;
    private final BooleanSupplier enabled;
    private final BooleanSupplier handled;

    private EditHandlers(Consumer<ExecutionEvent> action, BooleanSupplier enabled, BooleanSupplier handled) {
        this.action = action;
        this.enabled = enabled;
        this.handled = handled;
    }

    /**
     * Undo and Redo have handlers of our own. The platform's UndoRedoActionGroup enables itself only in a later turn of
     * the event loop, which Ctrl+Z can overtake, and it would schedule that work after every undo step.
     */
    static void activate(IEditorSite site, BlockEditor editor) {
        IHandlerService service = site.getService(IHandlerService.class);
        Editor api = editor.editor();
        IOperationHistory history = OperationHistoryFactory.getOperationHistory();
        // A control of a tool's own, such as a combo box, handles these keys itself.
        BooleanSupplier ours = () -> {
            Control focus = editor.isDisposed() ? null : editor.getDisplay().getFocusControl();
            return focus == null
                    || focus instanceof Text
                    || editor.blockOf(focus).isEmpty();
        };
        ACTIONS.forEach((command, action) -> service.activateHandler(
                command,
                new EditHandlers(
                        event -> editor.perform(action), () -> !api.isReadOnly() || !WRITING.contains(action), ours)));
        service.activateHandler(
                IWorkbenchCommandConstants.EDIT_UNDO,
                new EditHandlers(event -> api.undo(), () -> history.canUndo(api.undoContext()), () -> true));
        service.activateHandler(
                IWorkbenchCommandConstants.EDIT_REDO,
                new EditHandlers(event -> api.redo(), () -> history.canRedo(api.undoContext()), () -> true));
        service.activateHandler(
                OWN + "key",
                new EditHandlers(
                        EditHandlers::passKey,
                        () -> true,
                        () -> editor.getDisplay().getFocusControl() instanceof Page));
        TypingFirst.install(site);
        site.getService(IContextService.class).activateContext(OWN + "editing");
    }

    /** Gives the editor a key that the host application has bound to something else. */
    private static void passKey(ExecutionEvent event) {
        if (event.getTrigger() instanceof Event key && key.widget instanceof Page page) {
            page.press(key);
        }
    }

    @Override
    public Object execute(ExecutionEvent event) {
        // The workbench runs the binding of the Delete key after the control has had the key as well.
        if (!(event.getTrigger() instanceof Event key
                && key.keyCode == SWT.DEL
                && (key.stateMask & SWT.MODIFIER_MASK) == 0)) {
            action.accept(event);
        }
        return null;
    }

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(enabled.getAsBoolean());
    }

    @Override
    public boolean isHandled() {
        return handled.getAsBoolean();
    }
}
