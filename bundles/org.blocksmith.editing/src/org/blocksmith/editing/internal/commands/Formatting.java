package org.blocksmith.editing.internal.commands;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.mapping.FieldEdit;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Mark;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.internal.shared.ConfiguredTool;

/** Puts marks on the selection and takes them off, in every field whose block offers the inline tool. */
public final class Formatting {

    private Formatting() {}

    private static boolean offers(Transaction transaction, SelectedSpan span, ConfiguredTool<InlineTool> configured) {
        return span.field().format().takesMarks()
                && transaction
                        .tools()
                        .inlineTools(span.content().block().type())
                        .contains(configured);
    }

    private static Predicate<Mark> owned(Transaction transaction, ConfiguredTool<InlineTool> configured) {
        return mark -> configured.contribution().tags().contains(mark.tag())
                && transaction.tools().owner(mark).equals(Optional.of(configured));
    }

    /** The inline tools for the first selected field that takes marks. */
    public static List<ConfiguredTool<InlineTool>> offered(Transaction transaction) {
        return SelectedSpan.all(transaction)
                .filter(span -> span.field().format().takesMarks())
                .findFirst()
                .map(span ->
                        transaction.tools().inlineTools(span.content().block().type()))
                .orElse(List.of());
    }

    /** Whether all the selected text has the tool's mark; at a caret, whether typed text would. */
    public static boolean isActive(Transaction transaction, ConfiguredTool<InlineTool> configured) {
        Predicate<Mark> owned = owned(transaction, configured);
        if (isCaret(transaction)) {
            return Typing.marks(transaction).stream().anyMatch(owned);
        }
        Supplier<Stream<SelectedSpan>> spans = () ->
                SelectedSpan.all(transaction).filter(span -> !span.isEmpty() && offers(transaction, span, configured));
        return spans.get().findAny().isPresent()
                && spans.get()
                        .allMatch(span -> span.selected().runs().stream()
                                .allMatch(run -> run.marks().stream().anyMatch(owned)));
    }

    private static boolean isCaret(Transaction transaction) {
        return transaction.selection() instanceof TextSelection text && text.isCaret();
    }

    /** An atom is no mark over text, so for its tool this inserts one. */
    public static void toggle(Transaction transaction, ConfiguredTool<InlineTool> configured) {
        if (configured.contribution().isAtom()) {
            if (Atoms.offered(transaction).contains(configured)) {
                Atoms.insertNew(transaction, configured);
            }
            return;
        }
        set(
                transaction,
                configured,
                isActive(transaction, configured)
                        ? Optional.empty()
                        : configured.ask(tool -> Optional.of(tool.mark()), Optional.<Mark>empty()));
    }

    /**
     * Replaces the tool's marks on the selection by this one, or by none. At a caret it holds for what is typed next.
     */
    public static void set(Transaction transaction, ConfiguredTool<InlineTool> configured, Optional<Mark> mark) {
        Predicate<Mark> owned = owned(transaction, configured);
        Set<String> excluded = mark.isEmpty() ? Set.of() : configured.ask(InlineTool::excludes, Set.<String>of());
        Consumer<Set<Mark>> change = marks -> {
            marks.removeIf(old -> !old.isAtom() && (owned.test(old) || excluded.contains(old.tag())));
            mark.ifPresent(marks::add);
        };
        if (!isCaret(transaction)) {
            transaction.editFields(SelectedSpan.all(transaction)
                    .filter(span -> offers(transaction, span, configured))
                    .flatMap(span -> marked(span, change).stream())
                    .toList());
        } else if (offered(transaction).contains(configured)) {
            Set<Mark> marks = new LinkedHashSet<>(Typing.marks(transaction));
            change.accept(marks);
            transaction.setPendingMarks(marks);
        }
    }

    /**
     * The edit that changes the span's marks. It is empty if they stay as they are, so that the field is not written
     * anew.
     */
    private static Optional<FieldEdit> marked(SelectedSpan span, Consumer<Set<Mark>> change) {
        RichText text = span.text().editMarks(span.start().offset(), span.end(), change);
        return text.equals(span.text()) ? Optional.empty() : Optional.of(new FieldEdit(span.start(), text, List.of()));
    }

    /**
     * Links the selected text to a pasted address. Returns false if nothing is selected within one field, or if no tool
     * makes links.
     */
    public static boolean link(Transaction transaction, String address) {
        if (transaction.selection() instanceof TextSelection text
                && !text.isCaret()
                && text.anchor().sameField(text.head())) {
            for (ConfiguredTool<InlineTool> configured : offered(transaction)) {
                Optional<Mark> mark = configured.ask(tool -> tool.markFor(address), Optional.<Mark>empty());
                if (mark.isPresent()) {
                    set(transaction, configured, mark);
                    return true;
                }
            }
        }
        return false;
    }

    /** The tool's mark at the start of the selection. */
    public static Optional<Mark> markAt(Transaction transaction, ConfiguredTool<InlineTool> configured) {
        return markAt(transaction, owned(transaction, configured));
    }

    /** The first wanted mark at the start of the selection; at a caret, on either side of it. */
    public static Optional<Mark> markAt(Transaction transaction, Predicate<Mark> wanted) {
        if (!(transaction.selection() instanceof TextSelection selection)) {
            return Optional.empty();
        }
        RichText text = transaction.text(selection.from());
        int offset = selection.from().offset();
        return Stream.concat(
                        text.marksAt(offset).stream(), text.marksAt(selection.isCaret() ? offset - 1 : -1).stream())
                .filter(wanted)
                .findFirst();
    }

    /** Selects all the text under that mark. */
    public static boolean expand(Transaction transaction, Predicate<Mark> wanted) {
        Optional<Mark> mark = markAt(transaction, wanted);
        if (mark.isEmpty() || !(transaction.selection() instanceof TextSelection selection)) {
            return false;
        }
        Position at = selection.from();
        RichText text = transaction.text(at);
        int start = at.offset();
        int end = at.offset();
        while (text.marksAt(start - 1).contains(mark.get())) {
            start--;
        }
        while (text.marksAt(end).contains(mark.get())) {
            end++;
        }
        transaction.select(new TextSelection(at.at(start), at.at(end)));
        return true;
    }

    /**
     * Widens a caret for an inline tool that asks for a value, such as the link tool. It selects the tool's mark at the
     * caret, or else the word there.
     */
    public static void widen(Transaction transaction, ConfiguredTool<InlineTool> configured) {
        if (transaction.selection() instanceof TextSelection text
                && text.isCaret()
                && !expand(transaction, owned(transaction, configured))) {
            String plain = transaction.text(text.head()).text();
            int[] word = TextUnit.wordAt(plain, text.head().offset());
            if (word[0] < word[1] && TextUnit.isWordPart(plain.codePointAt(word[0]))) {
                transaction.select(
                        new TextSelection(text.head().at(word[0]), text.head().at(word[1])));
            }
        }
    }

    /** Applies what the user entered for a tool with input. At a caret, the value itself becomes the text, unless it only stands for one more choice. */
    public static void enter(
            Transaction transaction, ConfiguredTool<InlineTool> configured, String value, Optional<Mark> mark) {
        if (isCaret(transaction)
                && mark.isPresent()
                && configured.ask(tool -> tool.choices().isEmpty(), true)) {
            Typing.insert(transaction, RichText.of(value, Set.of(mark.get())));
        } else {
            set(transaction, configured, mark);
        }
    }
}
