package org.blocksmith.editing.internal.commands;

import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Key;

/** Chooses the commands for typed text and for the keys that edit. */
public final class Keystrokes {
    private Keystrokes() {}

    /** A Markdown shortcut is an undo step of its own, so that undo gives back the characters as they were typed. */
    public static void type(Engine engine, String text) {
        if (!engine.state().text().map(TextSelection::isCaret).orElse(false)) {
            engine.endUndoStep();
        }
        engine.edit(Gesture.TYPING, transaction -> Typing.insert(transaction, text));
        if (!engine.isReadOnly()) {
            engine.edit(Gesture.FORMAT, TypingRules::apply);
        }
    }

    /** Returns false if the key has no meaning at the selection. */
    public static boolean press(Engine engine, Key key) {
        return switch (key) {
            case ENTER -> engine.attempt(Gesture.SPLIT, Splitting::enter);
            case BACKSPACE, DELETE ->
                engine.attempt(
                        Gesture.ERASING,
                        transaction -> Deleting.key(transaction, key == Key.BACKSPACE ? -1 : 1, TextUnit.CHARACTER));
            case TAB, SHIFT_TAB ->
                engine.attempt(
                        Gesture.INDENT,
                        transaction -> !engine.isReadOnly() && ToolKeys.press(transaction, key)
                                || Navigation.tab(transaction, key == Key.TAB ? 1 : -1));
        };
    }
}
