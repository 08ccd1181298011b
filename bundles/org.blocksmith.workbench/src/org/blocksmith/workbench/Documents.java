package org.blocksmith.workbench;

import java.io.IOException;
import java.nio.file.Path;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.blocksmith.workbench.internal.DocumentOpener;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IWorkbenchPage;

/**
 * Opens documents in a workbench. The editor part adapts to {@link BlockEditor}.
 *
 * <p>Use it on the UI thread.
 *
 * @since 1.0
 */
public final class Documents {
    /**
     * The id of the editor part. It opens any input that adapts to {@link IPathEditorInput}. In an Eclipse IDE it also opens
     * one that only has a storage, such as a revision, and that read-only.
     */
    public static final String EDITOR_ID = DocumentEditor.ID;

    private Documents() {}

    /**
     * Opens the file, or shows its editor if it is open. JSON and Markdown are edited in place. A file in any other
     * installed format is imported into a new document.
     *
     * @throws IOException if it cannot be read; {@link InputException#describe} words that for users
     */
    public static IEditorPart open(IWorkbenchPage page, Path file) throws IOException {
        return DocumentOpener.open(page, file);
    }

    /** Opens a document that has no file yet. */
    public static IEditorPart create(IWorkbenchPage page, String title, Document document) {
        return DocumentOpener.create(page, title, document);
    }
}
