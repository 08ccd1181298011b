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
    private final Engine engine;

    /** The id of the block that a typing rule has last begun, until the next Enter. */
    private String begunByRule = "";

    public Keystrokes(Engine engine) {
        this.engine = engine;
    }

    /** A Markdown shortcut or a new link is an undo step of its own, so that undo gives back the characters as they were typed. */
    public void type(String text) {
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
            engine.edit(Gesture.FORMAT, transaction -> {
                if (TypingRules.apply(transaction)) {
                    begunByRule = transaction
                            .document()
                            .block(transaction.selection().currentBlock())
                            .id();
                }
            });
        }
    }

    /** Returns false if the key has no meaning at the selection. */
    public boolean press(Key key) {
        if (key == Key.ENTER) {
            String begun = begunByRule;
            begunByRule = "";
            if (!begun.isEmpty()
                    && engine.attempt(Gesture.FORMAT, transaction -> TypingRules.takeOption(transaction, begun))) {
                return true;
            }
        }
        Optional<Position> caret =
                engine.state().text().filter(TextSelection::isCaret).map(TextSelection::head);
        boolean endsWord = key == Key.ENTER
                || key == Key.TAB
                        && caret.filter(at -> engine.content(at.block()).table().isPresent())
                                .isPresent();
        Optional<String> before =
                caret.filter(at -> endsWord && at.offset() > 0).map(at -> textBefore(engine.probe(), at));
        boolean handled = command(key);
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

    private boolean command(Key key) {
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
