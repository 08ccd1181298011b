package org.blocksmith.editing.internal.state;

import java.util.Optional;
import java.util.Set;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mark;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;

/**
 * An editor at one moment. Both ends of a text selection lie in text fields that exist.
 *
 * @param pendingMarks the marks for the next typed text, where the user chose them with nothing selected
 */
public record State(Document document, Selection selection, Optional<Set<Mark>> pendingMarks) {

    /** The selection, if it is one of text. */
    public Optional<TextSelection> text() {
        return selection instanceof TextSelection text ? Optional.of(text) : Optional.empty();
    }
}
