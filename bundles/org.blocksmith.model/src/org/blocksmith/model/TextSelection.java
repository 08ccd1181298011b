package org.blocksmith.model;

/** The text between two positions, which may lie in different blocks; a caret where they are equal. */
public record TextSelection(Position anchor, Position head) implements Selection {

    public static TextSelection caret(Position position) {
        return new TextSelection(position, position);
    }

    public boolean isCaret() {
        return anchor.equals(head);
    }

    public Position from() {
        return anchor.compareTo(head) <= 0 ? anchor : head;
    }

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
