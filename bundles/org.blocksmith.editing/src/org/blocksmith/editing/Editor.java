package org.blocksmith.editing;

import java.nio.file.Path;
import org.blocksmith.model.Document;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.api.EditorApi;
import org.blocksmith.tools.api.Events;
import org.eclipse.core.commands.operations.IUndoContext;

/**
 * An editor as its owner sees it: the API that tools get, and besides that keys, undo and the dirty state.
 *
 * <p>Use it on the editor's thread, as {@link EditorApi} describes.
 *
 * @noimplement Only Blocksmith implements this interface.
 * @since 1.0
 */
public interface Editor extends EditorApi, AutoCloseable {

    /** An editor without a window, for programs and tests. Its background work runs at once, on the calling thread. */
    static Editor create(Document document, EditorConfig config) {
        return Editors.create(document, config);
    }

    /** Replaces the selection as typing the text would, Markdown shortcuts included. */
    void type(String text);

    /** Does what the key does. False if it has no meaning here, as Tab in the last field. */
    boolean press(Key key);

    /** Pastes at the selection. Either form may be empty. */
    void paste(String html, String text);

    /** The document's context in the platform's operation history. */
    IUndoContext undoContext();

    /** Takes the last undo step back. Returns false if there is none, and in read-only mode. */
    boolean undo();

    /** Makes the step that was last undone again. Returns false if there is none, and in read-only mode. */
    boolean redo();

    /** Whether the document differs from when it was rendered or last marked as saved. Undo can make it clean again. */
    boolean isDirty();

    /** Notes that the present document is the saved one, so that the editor is no longer dirty. */
    void markSaved();

    /** The folder that holds the document's file. Relative addresses are resolved in it, and added files go there. */
    void setFolder(Path folder);

    /**
     * Calls the listener after every change of the document, the selection, the mode or the dirty state. If a listener
     * edits, all listeners are called for the present change before any is called for that edit.
     */
    Events.Subscription onStateChange(Runnable listener);

    /** Drops the history and resets the tools. */
    @Override
    void close();
}
