package org.blocksmith.core.internal.viewport;

import java.util.function.IntSupplier;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;

/**
 * The text that an input method is composing. It is shown at the caret but is no part of the document: what the user
 * confirms arrives as typed characters.
 */
public final class ComposedText {
    private String text = "";
    private Position at = Position.startOf(0);
    private IntSupplier caretOffset = () -> 0;

    /** Shows the text, or nothing if it is empty. The supplier tells where the input method has its caret in it. */
    public void show(String composed, IntSupplier caret) {
        text = composed;
        caretOffset = caret;
    }

    public Position position() {
        return at;
    }

    public void moveTo(Position position) {
        at = position;
    }

    public boolean isActive() {
        return !text.isEmpty();
    }

    boolean isIn(int block, int field) {
        return isActive() && at.block() == block && at.field() == field;
    }

    /** The field's text with the composition in it. */
    RichText showIn(RichText field) {
        int offset = Math.min(at.offset(), field.length());
        return field.replace(offset, offset, RichText.of(text, field.marksAt(offset - 1)));
    }

    int start() {
        return at.offset();
    }

    int end() {
        return at.offset() + text.length();
    }

    /** Where the caret is drawn while the selection's head is at the given position. */
    Position caret(Position head) {
        return isActive() ? head.at(head.offset() + Math.min(caretOffset.getAsInt(), text.length())) : head;
    }
}
