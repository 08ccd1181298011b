package org.blocksmith.workbench.internal;

import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.IHandlerService;

/**
 * Handles Save and Save All while an editor is the active part. The platform's handlers disable the window until a part's
 * {@code doSave} returns, so what is typed during a long save would be lost. These only begin the save.
 */
@NonNullByDefault({})
final class SaveHandlers {
    private SaveHandlers() {}

    static void activate(DocumentEditor part) {
        IHandlerService service = part.getSite().getService(IHandlerService.class);
        service.activateHandler(IWorkbenchCommandConstants.FILE_SAVE, new Save(part));
        service.activateHandler(IWorkbenchCommandConstants.FILE_SAVE_ALL, new SaveAll(part));
    }

    private static final class Save extends AbstractHandler {
        private final DocumentEditor part;

        Save(DocumentEditor part) {
            this.part = part;
            part.addPropertyListener((source, property) -> setEnabled(null));
        }

        @Override
        public void setEnabled(Object context) {
            setBaseEnabled(part.isDirty());
        }

        @Override
        public Object execute(ExecutionEvent event) {
            part.beginSave();
            return null;
        }
    }

    private static final class SaveAll extends AbstractHandler {
        private final DocumentEditor part;

        SaveAll(DocumentEditor part) {
            this.part = part;
        }

        @Override
        public void setEnabled(Object context) {
            setBaseEnabled(part.getSite().getPage().getDirtyEditors().length > 0 || hasDirtyView());
        }

        private boolean hasDirtyView() {
            return Stream.of(part.getSite().getPage().getViewReferences()).anyMatch(view -> view.isDirty());
        }

        @Override
        public Object execute(ExecutionEvent event) {
            IWorkbenchWindow window = part.getSite().getWorkbenchWindow();
            IWorkbenchPage page = part.getSite().getPage();
            Stream.of(page.getDirtyEditors())
                    .filter(DocumentEditor.class::isInstance)
                    .forEach(editor -> ((DocumentEditor) editor).beginSave());
            window.getWorkbench().saveAll(window, window, (saveable, parts) -> isOthers(parts, page), false);
            return null;
        }

        private static boolean isOthers(IWorkbenchPart[] parts, IWorkbenchPage page) {
            return Stream.of(parts)
                    .anyMatch(other -> !(other instanceof DocumentEditor)
                            && other.getSite().getPage() == page);
        }
    }
}
