package org.blocksmith.live.internal.layout;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.tools.Field;

/** What a node is to its parent. */
public enum Role {
    /** An element of an array, such as a block, an item or a row. */
    ELEMENT,
    /** An element that comes after its parent in the parent's own array, as the blocks of a toggle do. */
    FOLLOWING,
    /** A column of the rows in an array. */
    COLUMN,
    /** A piece of text. This role and the following ones are named after the {@link Field.Format} of its field. */
    HTML,
    HTML_LINES,
    ESCAPED,
    PLAIN;

    private final String storedName = name().toLowerCase(Locale.ROOT).replace('_', '-');

    public static Role of(Field.Format format) {
        return valueOf(format.name());
    }

    static Optional<Role> named(String name) {
        return Stream.of(values()).filter(role -> role.storedName.equals(name)).findFirst();
    }

    String storedName() {
        return storedName;
    }

    boolean isText() {
        return compareTo(HTML) >= 0;
    }

    Field.Format format() {
        return Field.Format.valueOf(name());
    }
}
