package org.blocksmith.model;

/**
 * The text between two positions, which may lie in different blocks; a caret where they are equal.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public record TextSelection(Position anchor, Position head) implements Selection {

    /** The empty selection at a position. */
    public static TextSelection caret(Position position) {
        return new TextSelection(position, position);
    }

    public boolean isCaret() {
        return anchor.equals(head);
    }

    /** The end that comes first in the document, whichever way the selection was made. */
    public Position from() {
        return anchor.compareTo(head) <= 0 ? anchor : head;
    }

    /** The end that comes last in the document. */
    public Position to() {
        return anchor.compareTo(head) <= 0 ? head : anchor;
    }

    @Override
    public int firstBlock() {
        return from().block();
    }

    @Override
    public int lastBlock() {
        return to().block();
    }

    @Override
    public int currentBlock() {
        return head.block();
    }
}
