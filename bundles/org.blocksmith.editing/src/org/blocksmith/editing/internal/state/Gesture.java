package org.blocksmith.editing.internal.state;

import java.util.Locale;
import org.blocksmith.model.Labels;

/** The kinds of change that a user can make. Each gives an undo step its name. */
public enum Gesture {
    TYPING,
    ERASING,
    DELETE,
    SPLIT,
    INDENT,
    FORMAT,
    INSERT,
    CONVERT,
    MOVE,
    PASTE,
    REPLACE,
    COMMENT,
    CHANGE;

    /** Whether gestures of this kind that follow each other closely are undone together. */
    boolean joins() {
        return this == TYPING || this == ERASING;
    }

    String label() {
        return Labels.of(Gesture.class).get("gesture." + name().toLowerCase(Locale.ROOT));
    }
}
