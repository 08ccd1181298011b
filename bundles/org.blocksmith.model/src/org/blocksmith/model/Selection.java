package org.blocksmith.model;

/**
 * What is selected: text, or whole blocks. The anchor stays where the selection began, and the head moves.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public sealed interface Selection permits TextSelection, BlockSelection {
    /** The index of the first block that the selection touches. */
    int firstBlock();

    /** The index of the last block that the selection touches. */
    int lastBlock();

    /** The block that holds the head. */
    int currentBlock();
}
