package org.blocksmith.formats;

/**
 * Something that an import or export left out or changed.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @param block for an export, the index of the block in the document; otherwise -1
 * @param type the type of that block, or of the block within it that the loss is in; empty if there is none
 * @param line for an import, the line of the input, counted from 1; otherwise 0
 * @param message says what happened, in words for users, such as "merged cells were split"
 * @since 1.1
 */
public record Loss(int block, String type, int line, String message) {
    /** A loss that belongs to no one place. */
    public static Loss of(String message) {
        return new Loss(-1, "", 0, message);
    }

    /** A loss in the exported block with this index. Users are also told its type. */
    public static Loss inBlock(int block, String message) {
        return new Loss(block, "", 0, message);
    }

    /** A loss on this line of the imported file. */
    public static Loss onLine(int line, String message) {
        return new Loss(-1, "", line, message);
    }
}
