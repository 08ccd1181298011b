package org.blocksmith.editing.internal.commands;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.internal.shared.BlockContent;

/** Puts text in the place of the selection. */
public final class Typing {
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\x7f]");

    private Typing() {}

    /** Inserts plain text, which takes on the marks around it. */
    public static void insert(Transaction transaction, String text) {
        String clean = withoutControls(text);
        if (!clean.isEmpty()) {
            insert(transaction, RichText.of(clean, marks(transaction)));
        }
    }

    /** The text with one kind of line break, and without the control characters that no document should hold. */
    static String withoutControls(String text) {
        return CONTROL.matcher(text.replace("\r\n", "\n").replace('\r', '\n')).replaceAll("");
    }

    /** Inserts text with its own marks. */
    static void insert(Transaction transaction, RichText text) {
        Ranges.clear(transaction).ifPresent(at -> {
            transaction.replaceText(at, at.offset(), text);
            transaction.caret(at.at(at.offset() + text.length()));
        });
    }

    /**
     * Inserts text that a tool has supplied, with the marks that typed text would get as well as its own. It keeps only what the field
     * takes, and is sanitized.
     */
    public static void insertAmongMarks(Transaction transaction, RichText text) {
        Set<Mark> around = marks(transaction);
        Ranges.clear(transaction).ifPresent(at -> {
            BlockContent content = transaction.content(at.block());
            RichText allowed = !content.fields().get(at.field()).format().takesMarks()
                    ? RichText.of(withoutControls(text.plainText()))
                    : transaction.cleaner().enter(text, content.block().type());
            insert(transaction, allowed.editMarks(marks -> {
                List<Mark> own = List.copyOf(marks);
                marks.clear();
                around.stream()
                        .filter(outer -> own.stream()
                                .noneMatch(mark -> !mark.isAtom() && mark.tag().equals(outer.tag())))
                        .forEach(marks::add);
                marks.addAll(own);
            }));
        });
    }

    /** The marks that typed text would get. */
    static Set<Mark> marks(Transaction transaction) {
        if (!(transaction.selection() instanceof TextSelection selection)) {
            return Set.of();
        }
        return transaction.pendingMarks().orElseGet(() -> {
            RichText text = transaction.text(selection.from());
            int offset = selection.from().offset();
            Set<Mark> before = text.marksAt(offset - 1);
            Set<Mark> after = text.marksAt(offset);
            Set<Mark> marks = new LinkedHashSet<>(offset == 0 || !selection.isCaret() ? after : before);
            marks.removeIf(mark -> mark.isAtom()
                    || selection.isCaret()
                            && !(before.contains(mark) && after.contains(mark))
                            && !continues(transaction, mark));
            return marks;
        });
    }

    /**
     * Whether text typed at the end of the mark gets it too. A mark that no tool knows does not continue, since the
     * user could never switch it off.
     */
    private static boolean continues(Transaction transaction, Mark mark) {
        return transaction
                .tools()
                .owner(mark)
                .map(configured -> configured.ask(InlineTool::continues, true))
                .orElse(false);
    }
}
