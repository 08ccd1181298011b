package org.blocksmith.editing.internal.state;

import org.blocksmith.model.Labels;

/** A call of the API wanted to change a read-only editor. */
public final class ReadOnlyException extends IllegalStateException {
    ReadOnlyException() {
        super(Labels.of(ReadOnlyException.class).get("editor.readOnly"));
    }
}
