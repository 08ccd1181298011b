package org.blocksmith.workbench.internal.commands;

import org.blocksmith.workbench.internal.DocumentEditor;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.RegistryToggleState;

/** Switches the active editor's read-only mode. The menu's check mark follows that editor. */
@NonNullByDefault({})
public final class ReadOnlyHandler extends AbstractHandler {
    private static final String COMMAND = "org.blocksmith.workbench.readOnly";

    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof DocumentEditor part && !part.isRevision()) {
            // A save could no longer post them.
            part.comments().postDrafts();
            part.engine().setReadOnly(!part.engine().isReadOnly());
            show(part);
        }
        return null;
    }

    @Override
    public void setEnabled(Object context) {
        if (HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME) instanceof DocumentEditor part
                && part.editor() != null) {
            setBaseEnabled(!part.isRevision());
            show(part);
        }
    }

    private static void show(DocumentEditor part) {
        PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand(COMMAND)
                .getState(RegistryToggleState.STATE_ID)
                .setValue(part.engine().isReadOnly());
    }
}
