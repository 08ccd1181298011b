package org.blocksmith.editing.internal.state;

import java.util.List;
import java.util.function.Supplier;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Step;

/**
 * One commit of an editor, as its listeners hear of it.
 *
 * @param steps empty if only the selection has changed, and for every cause that is no edit
 * @param mapping computes the mapping when it is first asked for
 * @param atSelection whether the user made the change where the selection is, so that the page should scroll there
 */
public record StateChange(
        Cause cause, State before, State after, List<Step> steps, Supplier<Mapping> mapping, boolean atSelection) {
    /** Why the state has changed. */
    public enum Cause {
        /** A command has changed the document or the selection. */
        EDIT,
        UNDO,
        REDO,
        /** Somebody with whom the document is shared has changed it. */
        REMOTE,
        /** Another document is shown. */
        RENDER,
        /** A tool has come, gone or failed, or the read-only mode was switched. */
        SETUP,
        /** The document was marked as saved or as unsaved. */
        SAVED
    }

    /** A change that leaves the document as it is. */
    static StateChange of(Cause cause, State before, State after) {
        return new StateChange(cause, before, after, List.of(), () -> Mapping.IDENTITY, false);
    }

    /** Whether the steps lead from the old document to the new one, and all else is as it was. */
    public boolean isEdit() {
        return cause == Cause.EDIT || cause == Cause.UNDO || cause == Cause.REDO || cause == Cause.REMOTE;
    }

    public boolean changesDocument() {
        return cause == Cause.RENDER || !steps.isEmpty();
    }
}
