package org.blocksmith.editing.internal;

import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.tools.api.DocumentChange;

/** A change of the document, as the API shows it. */
record PublishedChange(StateChange change) implements DocumentChange {
    @Override
    public Document before() {
        return change.before().document();
    }

    @Override
    public Document after() {
        return change.after().document();
    }

    @Override
    public Mapping mapping() {
        return change.mapping().get();
    }

    @Override
    public Origin origin() {
        return switch (change.cause()) {
            case UNDO -> Origin.UNDO;
            case REDO -> Origin.REDO;
            case RENDER -> Origin.RENDER;
            default -> Origin.EDIT;
        };
    }
}
