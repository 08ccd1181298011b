package org.blocksmith.live.internal.layout;

/** One list of nodes: the children of a node that have the same role at the same pointer into its value. */
public record Holder(String node, String pointer, Role role) {
    /** The document's own list of blocks. */
    public static final Holder DOCUMENT = new Holder("", "", Role.ELEMENT);
}
