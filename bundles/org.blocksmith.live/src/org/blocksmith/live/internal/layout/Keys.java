package org.blocksmith.live.internal.layout;

/** The keys of a node's record. */
public final class Keys {
    static final String PLACE = "place";
    static final String GONE = "gone";

    /** The node's JSON, without its texts and its elements. */
    public static final String VALUE = "value";

    /** By pointer, how a text was stored if that is not how we would write it. */
    public static final String SPELLING = "spelling";

    /** For a row, the pointer to its cells, which are an object with the ids of columns as keys. */
    public static final String CELLS = "cells";

    /** For a row that was stored with too few cells, how many it had. */
    public static final String LENGTH = "length";

    /** For a container that is flat in the file, the key of its data that counts its blocks. */
    public static final String COUNT = "count";

    private Keys() {}
}
