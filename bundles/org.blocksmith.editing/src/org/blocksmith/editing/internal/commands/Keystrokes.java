package org.blocksmith.editing.internal.commands;

import java.util.Optional;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Key;

/** Chooses the commands for typed text and for the keys that edit. */
public final class Keystrokes {
    private Keystrokes() {}

    /** A Markdown shortcut or a new link is an undo step of its own, so that undo gives back the characters as they were typed. */
    public static void type(Engine engine, String text) {
        if (!engine.state().text().map(TextSelection::isCaret).orElse(false)) {
            engine.endUndoStep();
        }
        engine.edit(Gesture.TYPING, transaction -> Typing.insert(transaction, text));
        if (!engine.isReadOnly()) {
            int lastSpace = text.replace('\n', ' ').lastIndexOf(' ');
            engine.state()
                    .text()
                    .map(TextSelection::head)
                    .filter(caret -> lastSpace >= 0)
                    .ifPresent(caret -> engine.edit(
                            Gesture.FORMAT,
                            transaction -> AutoLinks.apply(
                                    transaction,
                                    caret.at(Math.max(0, caret.offset() - text.length())),
                                    caret.at(Math.max(0, caret.offset() - text.length() + lastSpace)))));
            engine.edit(Gesture.FORMAT, TypingRules::apply);
        }
    }

    /** Returns false if the key has no meaning at the selection. */
    public static boolean press(Engine engine, Key key) {
        Optional<Position> caret =
                engine.state().text().filter(TextSelection::isCaret).map(TextSelection::head);
        boolean endsWord = key == Key.ENTER
                || key == Key.TAB
                        && caret.filter(at -> engine.content(at.block()).table().isPresent())
                                .isPresent();
        Optional<String> before =
                caret.filter(at -> endsWord && at.offset() > 0).map(at -> textBefore(engine.probe(), at));
        boolean handled = command(engine, key);
        before.ifPresent(text -> engine.edit(Gesture.FORMAT, transaction -> {
            if (textBefore(transaction, caret.get()).equals(text)) {
                AutoLinks.apply(transaction, caret.get(), caret.get());
            }
        }));
        return handled;
    }

    /** The text of a field up to a position. It is empty if the document no longer has that position. */
    private static String textBefore(Transaction transaction, Position at) {
        boolean exists = at.block() < transaction.document().size()
                && at.field() <= transaction.content(at.block()).lastField()
                && at.offset() <= transaction.text(at).length();
        return exists ? transaction.text(at).text().substring(0, at.offset()) : "";
    }

    private static boolean command(Engine engine, Key key) {
        return switch (key) {
            case ENTER -> engine.attempt(Gesture.SPLIT, Splitting::enter);
            case BACKSPACE, DELETE ->
                engine.attempt(
                        Gesture.ERASING,
                        transaction -> Deleting.key(transaction, key == Key.BACKSPACE ? -1 : 1, TextUnit.CHARACTER));
            case TAB, SHIFT_TAB ->
                engine.attempt(
                        Gesture.INDENT,
                        transaction -> !engine.isReadOnly()
                                        && (ToolKeys.press(transaction, key)
                                                || Indenting.press(transaction, key == Key.TAB ? 1 : -1))
                                || Navigation.tab(transaction, key == Key.TAB ? 1 : -1));
        };
    }
}
