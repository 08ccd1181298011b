package org.blocksmith.workbench.internal;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.comments.CommentBox;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.editing.Editor;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;

/** Connects the platform's Edit commands, and our own, to an editor while it is the active part. */
@NonNullByDefault({})
public final class EditHandlers extends AbstractHandler {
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
    /** The commands of the Review menu, which the view of the comments handles too. */
    public static final Map<String, BlockEditor.Action> COMMENT_ACTIONS = Map.of(
            OWN + "addComment", BlockEditor.Action.ADD_COMMENT,
            OWN + "nextComment", BlockEditor.Action.NEXT_COMMENT,
            OWN + "previousComment", BlockEditor.Action.PREVIOUS_COMMENT,
            OWN + "removeComments", BlockEditor.Action.REMOVE_COMMENTS);

    private static final Set<BlockEditor.Action> WRITING = EnumSet.of(
            BlockEditor.Action.CUT,
            BlockEditor.Action.PASTE,
            BlockEditor.Action.PASTE_PLAIN,
            BlockEditor.Action.PASTE_MARKDOWN,
            BlockEditor.Action.REMOVE_COMMENTS,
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
     *
     * @param edited gives the editor that Undo and Redo act on
     * @param applies is false while the keyboard is in another control of the part
     * @return takes the handlers away again, which is not needed when the part closes
     */
    public static Runnable activate(IWorkbenchPartSite site, Supplier<BlockEditor> edited, BooleanSupplier applies) {
        IHandlerService service = site.getService(IHandlerService.class);
        IOperationHistory history = OperationHistoryFactory.getOperationHistory();
        Display display = site.getShell().getDisplay();
        Supplier<BlockEditor> focused = () -> editorAround(display.getFocusControl(), edited.get());
        // A control of a tool's own, such as a combo box, handles these keys itself.
        BooleanSupplier ours = () -> {
            Control focus = edited.get().isDisposed() ? null : display.getFocusControl();
            return applies.getAsBoolean()
                    && (focus == null
                            || focus instanceof Text
                            || focused.get().blockOf(focus).isEmpty());
        };
        Map<String, EditHandlers> handlers = new HashMap<>();
        Supplier<Optional<CommentBox>> box = () -> CommentBox.of(display.getFocusControl());
        Map<String, BlockEditor.Action> actions = new HashMap<>(ACTIONS);
        actions.putAll(COMMENT_ACTIONS);
        actions.forEach((command, action) -> handlers.put(
                command,
                new EditHandlers(
                        event -> focused.get().perform(action),
                        () -> !focused.get().editor().isReadOnly() || !WRITING.contains(action),
                        ours)));
        Supplier<Editor> api = () -> edited.get().editor();
        handlers.put(
                IWorkbenchCommandConstants.EDIT_UNDO,
                new EditHandlers(
                        event -> box.get().ifPresentOrElse(CommentBox::undo, api.get()::undo),
                        () -> box.get().isPresent() || history.canUndo(api.get().undoContext()),
                        applies));
        handlers.put(
                IWorkbenchCommandConstants.EDIT_REDO,
                new EditHandlers(
                        event -> box.get().ifPresentOrElse(CommentBox::redo, api.get()::redo),
                        () -> box.get().isPresent() || history.canRedo(api.get().undoContext()),
                        applies));
        handlers.put(
                OWN + "key",
                new EditHandlers(EditHandlers::passKey, () -> true, () -> display.getFocusControl() instanceof Page));
        List<IHandlerActivation> activations = handlers.entrySet().stream()
                .map(handler -> service.activateHandler(handler.getKey(), handler.getValue()))
                .toList();
        TypingFirst.install(site);
        IContextService contexts = site.getService(IContextService.class);
        IContextActivation context = contexts.activateContext(OWN + "editing");
        return () -> {
            activations.forEach(service::deactivateHandler);
            contexts.deactivateContext(context);
        };
    }

    /** A comparison has a second editor beside the first, and Copy or Find is for the one with the keyboard. */
    private static BlockEditor editorAround(Control focus, BlockEditor own) {
        for (Control at = own.isDisposed() ? null : focus; at != null; at = at.getParent()) {
            if (at instanceof BlockEditor editor && editor.getParent() == own.getParent()) {
                return editor;
            }
        }
        return own;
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
