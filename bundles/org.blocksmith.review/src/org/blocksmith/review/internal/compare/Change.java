package org.blocksmith.review.internal.compare;

import java.util.Locale;
import org.blocksmith.model.Labels;

/**
 * One difference that a reviewer can step to and take over. A block that was both moved and edited has several. An added, removed or
 * moved container is one change with all that it holds.
 *
 * @param name the key of a setting such as {@code data.level}, or the number of an item, row, column or cell; otherwise empty
 * @param was the old plain text or value, which is empty for something that was added
 * @param now the new one, which is empty for something that was removed
 */
public record Change(Kind kind, Subject subject, String name, Place before, Place after, String was, String now) {
    private static final Labels LABELS = Labels.of(Change.class);

    /** What has happened on the way from the old version to the new one. */
    public enum Kind {
        ADDED,
        REMOVED,
        MOVED,
        CHANGED
    }

    /** What it has happened to. */
    public enum Subject {
        BLOCK,
        /** The words or marks of a field that is no item and no cell. */
        TEXT,
        ITEM,
        ROW,
        COLUMN,
        CELL,
        /** The block's type, or a value of its data or tunes that is not shown as text. */
        SETTING,
        /** A thread of comments. Its places are the block that stores it, or one nearby, with the text that it is about. */
        COMMENT,
        /** A key beside the document's blocks. It cannot be taken over, and its places are the first block. */
        PROPERTY
    }

    public Place in(Version version) {
        return version == Version.OLD ? before : after;
    }

    /** Whether the version has the subject at all. */
    public boolean isIn(Version version) {
        return kind != (version == Version.OLD ? Kind.ADDED : Kind.REMOVED);
    }

    /** Whether the spans are what has changed. Those of a comment, or of an item's setting, only say where the change lies. */
    public boolean spansDiffer() {
        return subject != Subject.SETTING && subject != Subject.COMMENT;
    }

    /** A few translated words for people, such as "Item 3 added". */
    public String title() {
        return LABELS.get(
                        "change." + kind.name().toLowerCase(Locale.ROOT),
                        LABELS.get("subject." + subject.name().toLowerCase(Locale.ROOT), name))
                .strip();
    }
}
