package org.blocksmith.editing.internal.commands;

import java.util.Optional;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Suggester;
import org.blocksmith.tools.internal.shared.ConfiguredTool;

/**
 * A suggester's trigger that the user has typed, with what follows it up to the caret.
 *
 * @param start where the trigger begins
 */
public record Trigger(ConfiguredTool<Suggester> suggester, Position start, String sign, String query) {
    private static final int LONGEST_QUERY = 60;

    /** The trigger that ends at the caret. It counts at the start of a word, in a field that takes marks, and not in code. */
    public static Optional<Trigger> typedAt(Transaction transaction) {
        if (!(transaction.selection() instanceof TextSelection selection) || !selection.isCaret()) {
            return Optional.empty();
        }
        Position caret = selection.head();
        if (!transaction
                .content(caret.block())
                .fields()
                .get(caret.field())
                .format()
                .takesMarks()) {
            return Optional.empty();
        }
        RichText text = transaction.text(caret);
        for (ConfiguredTool<Suggester> configured : transaction.tools().suggesters()) {
            for (String sign : configured.contribution().triggers()) {
                int start = caret.offset() - sign.length();
                if (text.text().startsWith(sign, start)
                        && beginsWord(text.text(), start)
                        && !transaction.tools().isCode(text.marksAt(start))) {
                    return Optional.of(new Trigger(configured, caret.at(start), sign, ""));
                }
            }
        }
        return Optional.empty();
    }

    /** An emoji may follow another without a space. */
    private static boolean beginsWord(String text, int offset) {
        int before = offset == 0 ? ' ' : text.codePointBefore(offset);
        return Character.isWhitespace(before)
                || "\u00a0\ufe0f({\"\u201c\u201e\u00ab".indexOf(before) >= 0
                || Character.getType(before) == Character.OTHER_SYMBOL && before != RichText.OBJECT.charAt(0);
    }

    /** This trigger after a change. The result is empty once the caret has left it, or what was typed can be no query. */
    public Optional<Trigger> after(Mapping mapping, Transaction now) {
        Optional<Position> moved = mapping.follow(start);
        if (moved.isEmpty()
                || !(now.selection() instanceof TextSelection selection)
                || !selection.isCaret()
                || !selection.head().sameField(moved.get())) {
            return Optional.empty();
        }
        String text = now.text(selection.head()).text();
        int from = moved.get().offset() + sign.length();
        int to = selection.head().offset();
        if (to < from
                || to - from > LONGEST_QUERY
                || !text.startsWith(sign, moved.get().offset())) {
            return Optional.empty();
        }
        return Optional.of(text.substring(from, to))
                .filter(typed -> !typed.startsWith(" ") && !typed.contains("\n"))
                .map(typed -> new Trigger(suggester, moved.get(), sign, typed));
    }

    /** Whether enough was typed to ask for entries. A lone sign that may yet become a heading or a list is not enough. */
    public boolean isReady(Transaction transaction) {
        String least = suggester.contribution().attribute("minLength");
        return query.length() >= (least.matches("\\d{1,2}") ? Integer.parseInt(least) : 0)
                && !(start.offset() == 0 && TypingRules.beginsBlock(transaction, start, sign + query + " "));
    }

    /** Replaces the trigger and its query by a suggestion's text. */
    public void accept(Transaction transaction, RichText text) {
        transaction.select(new TextSelection(start, start.at(start.offset() + sign.length() + query.length())));
        Typing.insertAmongMarks(transaction, text);
    }
}
