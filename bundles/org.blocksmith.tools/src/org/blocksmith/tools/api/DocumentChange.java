package org.blocksmith.tools.api;

import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.tools.BlockTool;

/**
 * One change of an editor's document, with the place where each piece of text went. It never changes, so it may be
 * handed to any thread.
 *
 * @noimplement Changes come from {@link Events#onDocumentChange}.
 * @since 1.1
 */
public interface DocumentChange {
    /** What caused a change. Later releases may add causes, so give a switch over them a default case. */
    enum Origin {
        /** A user's gesture, or a call of the API. */
        EDIT,
        UNDO,
        REDO,
        /** {@link Blocks#render} has shown another document, or the file was read again. */
        RENDER
    }

    /** The document before the change. It is the {@link #after()} of the change that was announced before this one. */
    Document before();

    Document after();

    /**
     * Leads from positions in {@link #before()} to positions in {@link #after()}. The editor's own commands state it
     * exactly. Where the editor is only given new data, as by {@link BlockApi#update}, {@link BlockTool#onKey} or
     * {@link Blocks#render}, it finds the mapping by comparing the texts. For a rendered document that happens at the
     * first call.
     */
    Mapping mapping();

    Origin origin();
}
