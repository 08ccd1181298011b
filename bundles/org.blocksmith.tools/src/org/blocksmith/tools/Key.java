package org.blocksmith.tools;

/**
 * The keys that a tool can take over.
 *
 * <p>Its constants may be read on any thread.
 *
 * @since 1.0
 */
public enum Key {
    ENTER,
    BACKSPACE,
    DELETE,
    TAB,
    SHIFT_TAB
}
