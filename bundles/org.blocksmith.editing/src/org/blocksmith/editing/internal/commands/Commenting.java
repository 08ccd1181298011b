package org.blocksmith.editing.internal.commands;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.comments.CommentEdits;
import org.blocksmith.tools.internal.comments.CommentMessage;
import org.blocksmith.tools.internal.comments.CommentThread;
import org.blocksmith.tools.internal.comments.DocumentComments;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Starts, changes and removes threads of comments. None of these commands moves the selection. */
public final class Commenting {
    private Commenting() {}

    /** Whether the document can take comments. A Markdown file that is edited in place cannot. */
    public static boolean isPossible(ConfiguredTools tools) {
        return tools.fileFormat().isEmpty();
    }

    /** What a new comment at the selection is about: the selected text, the word at the caret, or else the block. */
    public static Selection subject(Transaction transaction) {
        Selection selection = transaction.selection();
        if (!(selection instanceof TextSelection text) || !text.isCaret()) {
            return selection;
        }
        String line = transaction.text(text.head()).text();
        int[] word = TextUnit.wordAt(line, text.head().offset());
        return word[0] < word[1] && TextUnit.isWordPart(line.codePointAt(word[0]))
                ? new TextSelection(text.head().at(word[0]), text.head().at(word[1]))
                : BlockSelection.of(text.firstBlock());
    }

    /** The text that a comment on the subject quotes, with a range for each field. There is none for a single block. */
    public static List<TextSelection> ranges(Transaction transaction, Selection subject) {
        return subject instanceof BlockSelection && subject.firstBlock() == subject.lastBlock()
                ? List.of()
                : SelectedSpan.in(transaction, subject)
                        .filter(span -> !span.isEmpty())
                        .map(span ->
                                new TextSelection(span.start(), span.start().at(span.end())))
                        .toList();
    }

    /** Starts the thread. If the subject has no text, it is about the subject's first block. */
    public static void add(Transaction transaction, Selection subject, CommentThread thread) {
        List<TextSelection> ranges = ranges(transaction, subject);
        edit(transaction, edits -> {
            if (ranges.isEmpty()) {
                edits.add(transaction.tree().headAt(subject.firstBlock()), thread);
            } else {
                edits.add(thread, ranges);
            }
        });
    }

    /** Adds a message. That opens a resolved thread again, since nobody would see the reply otherwise. */
    public static void reply(Transaction transaction, String id, CommentMessage reply) {
        change(
                transaction,
                id,
                thread -> thread.withResolved(false)
                        .withMessages(Stream.concat(thread.messages().stream(), Stream.of(reply))
                                .toList()));
    }

    public static void reword(Transaction transaction, String id, CommentMessage message, String text) {
        change(
                transaction,
                id,
                thread -> thread.withMessages(thread.messages().stream()
                        .map(each -> each.equals(message) ? each.withText(text) : each)
                        .toList()));
    }

    public static void resolve(Transaction transaction, String id, boolean resolved) {
        change(transaction, id, thread -> thread.withResolved(resolved));
    }

    /** Removes one message, and with the last one the thread. */
    public static void delete(Transaction transaction, String id, CommentMessage message) {
        change(
                transaction,
                id,
                thread -> thread.withMessages(thread.messages().stream()
                        .filter(each -> !each.equals(message))
                        .toList()));
    }

    public static void delete(Transaction transaction, String id) {
        change(transaction, id, thread -> thread.withMessages(List.of()));
    }

    /** Removes every comment, also the resolved ones and those in the data of stubs. Returns false if there was none. */
    public static boolean removeAll(Transaction transaction) {
        Document before = transaction.document();
        transaction.stateComments(() -> {
            List<Block> blocks = transaction.document().blocks();
            for (int index = 0; index < blocks.size(); index++) {
                Block bare = DocumentComments.removed(blocks.get(index));
                if (bare != blocks.get(index)) {
                    transaction.retune(index, bare);
                }
            }
        });
        transaction.happensElsewhere();
        return transaction.document() != before;
    }

    /** Each entry with messages gets the change, so that both versions in a merge conflict say the same afterwards. */
    private static void change(Transaction transaction, String id, UnaryOperator<CommentThread> change) {
        edit(transaction, edits -> {
            Map<Integer, CommentThread> entries = entries(edits, id, edits.holders(Set.of(id)));
            if (entries.values().stream().noneMatch(CommentThread::hasMessages)) {
                return;
            }
            CommentThread changed = change.apply(DocumentComments.joined(List.copyOf(entries.values())));
            entries.forEach((block, entry) -> {
                if (!changed.hasMessages()) {
                    edits.remove(block, id);
                } else if (entry.hasMessages()) {
                    edits.set(block, entry.withMessages(changed.messages()).withResolved(changed.isResolved()));
                }
            });
        });
    }

    /** The entries of a thread by their blocks. */
    static Map<Integer, CommentThread> entries(CommentEdits edits, String id, Map<String, List<Integer>> holders) {
        Map<Integer, CommentThread> entries = new TreeMap<>();
        holders.getOrDefault(id, List.of())
                .forEach(block -> entries.put(block, edits.entry(block, id).orElseThrow()));
        return entries;
    }

    static void edit(Transaction transaction, Consumer<CommentEdits> command) {
        transaction.stateComments(() -> {
            CommentEdits edits = new CommentEdits(transaction.tree(), transaction.tools());
            command.accept(edits);
            edits.changed().forEach(transaction::retune);
        });
        transaction.happensElsewhere();
    }
}
