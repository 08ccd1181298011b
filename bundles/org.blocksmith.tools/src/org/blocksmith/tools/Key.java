package org.blocksmith.tools;

/** The keys that a tool can take over. */
public enum Key {
    ENTER,
    BACKSPACE,
    DELETE,
    TAB,
    SHIFT_TAB
}
