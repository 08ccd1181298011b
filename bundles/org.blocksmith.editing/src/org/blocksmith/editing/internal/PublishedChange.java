package org.blocksmith.editing.internal;

import org.blocksmith.editing.internal.state.LazyMapping;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.tools.api.DocumentChange;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.StoredMapping;

/** A change of the document, as the API shows it. */
final class PublishedChange implements DocumentChange {
    private final StateChange change;
    private final LazyMapping mapping;

    PublishedChange(StateChange change, ConfiguredTools tools) {
        this.change = change;
        mapping = new LazyMapping(() -> StoredMapping.of(
                change.mapping().get(), change.before().tree(), change.after().tree(), tools));
    }

    @Override
    public Document before() {
        return change.before().tree().fold();
    }

    @Override
    public Document after() {
        return change.after().tree().fold();
    }

    @Override
    public Mapping mapping() {
        return mapping.get();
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
