package org.blocksmith.core.internal.viewport;

import java.util.List;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Decoration;

/**
 * The text that an input method is composing. It is shown at the caret but is no part of the document: what the user
 * confirms is typed.
 */
public final class ComposedText {
    private String text = "";
    private Position at = Position.startOf(0);
    private int caretOffset;

    /** Shows the text, or nothing if it is empty. The input method has its caret at an offset in it. */
    public void show(String composed, int caret) {
        text = composed;
        caretOffset = Math.max(0, Math.min(caret, composed.length()));
    }

    public String text() {
        return text;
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
    public Position caret(Position head) {
        return isActive() ? head.at(head.offset() + caretOffset) : head;
    }

    /** Where an offset of the stored text is in the text on the screen, which may have the composition in it. */
    public int shownOffset(int block, int field, int offset) {
        return isIn(block, field) && offset > start() && offset < Integer.MAX_VALUE - text.length()
                ? offset + text.length()
                : offset;
    }

    /** The decorations of a field, moved so that they stay on their text while the composition stands in it. */
    List<Decoration> makeRoomIn(int block, int field, List<Decoration> decorations) {
        return !isIn(block, field)
                ? decorations
                : decorations.stream()
                        .map(each -> each.at(
                                each.from() + (each.from() >= start() ? text.length() : 0),
                                each.to() + (each.to() > start() ? text.length() : 0)))
                        .toList();
    }
}
