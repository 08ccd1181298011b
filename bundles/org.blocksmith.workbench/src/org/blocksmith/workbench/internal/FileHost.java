package org.blocksmith.workbench.internal;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.blocksmith.model.internal.AtomicFile;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;

/**
 * What the application around the editor knows about files. A plain RCP application knows nothing, and these default methods
 * are for it. An Eclipse IDE has a workspace, which must be asked before a change and told after it.
 */
public interface FileHost {
    /** The host of this application. */
    FileHost CURRENT = detect();

    /** What the workspace reports of an editor's file. Both are called on the UI thread. */
    interface Watcher {
        void moved(IEditorInput input);

        void deleted();
    }

    /** A running watch. */
    interface Watch {
        /** Reports at once what has happened and is still waiting for the UI thread. */
        default void catchUp() {}

        default void close() {}
    }

    /** The bundles of the workspace are optional, and without them its class cannot be loaded. */
    private static FileHost detect() {
        try {
            Class.forName("org.eclipse.ui.part.FileEditorInput");
            return new WorkspaceHost();
        } catch (ClassNotFoundException | NoClassDefFoundError | IllegalStateException noWorkspace) {
            return new FileHost() {};
        }
    }

    /** The input by which the workspace knows the file, if it lies in one of its projects. */
    default Optional<IEditorInput> workspaceInput(Path file) {
        return Optional.empty();
    }

    /** Whether the workspace reports what becomes of the input's file. */
    default boolean manages(IEditorInput input) {
        return false;
    }

    /** Follows the file of an editor, whichever that is at the time. */
    default Watch watch(IEditorPart part, Watcher watcher) {
        return new Watch() {};
    }

    /** The bytes of an input that has no file, such as a revision from the history. */
    default byte[] readRevision(IEditorInput input) throws IOException {
        throw new NoSuchFileException(input.getName());
    }

    /** The folder of the file that such an input is a revision of. */
    default Optional<Path> folderOfRevision(IEditorInput input) {
        return Optional.empty();
    }

    /**
     * Lets version control check the file out, or ask the user whether to make it writable.
     *
     * @throws IOException with the reason, if the file must not be changed
     */
    default void validateEdit(Path file, Shell shell) throws IOException {}

    /** Replaces the file in one step. It is called on any thread. */
    default void write(Path file, AtomicFile.Content content) throws IOException {
        AtomicFile.write(file, content);
    }

    /** Takes notice, in the background, of the files that were written into a folder and its assets. */
    default void refresh(Path folder) {}

    /** Asks where Save As should put the document. */
    default Optional<Path> askForFile(DocumentEditor part) {
        return FileDialogs.saveAs(part);
    }
}
