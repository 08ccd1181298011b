package org.blocksmith.model;

/** What is selected: text, or whole blocks. The anchor stays where the selection began, and the head moves. */
public sealed interface Selection permits TextSelection, BlockSelection {
    int firstBlock();

    int lastBlock();

    /** The block that holds the head. */
    int currentBlock();
}
