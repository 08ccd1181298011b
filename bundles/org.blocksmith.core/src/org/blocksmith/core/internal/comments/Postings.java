package org.blocksmith.core.internal.comments;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.blocksmith.editing.internal.commands.Commenting;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Document;
import org.blocksmith.model.Selection;
import org.blocksmith.tools.internal.comments.CommentMessage;
import org.blocksmith.tools.internal.comments.PlacedThread;

/** Turns drafts into the commands that post them. A command knows nothing of the page, so it can also run later, on a copy of the document. */
final class Postings {
    private Postings() {}

    /** The command that posts the text in the thread's box. A correction of a message that is no longer there becomes a reply. */
    static Consumer<Transaction> ofBox(PlacedThread placed, Drafts drafts, String author) {
        String id = placed.id();
        String text = drafts.text(id).strip();
        Optional<CommentMessage> corrected = drafts.correction(id)
                .map(Drafts.Correction::message)
                .filter(placed.thread().messages()::contains);
        return corrected.isPresent()
                ? transaction -> Commenting.reword(transaction, id, corrected.get(), text)
                : ofMessage(placed, drafts.subject(id), CommentMessage.of(author, Instant.now(), text));
    }

    /** The commands that post all that is written in a thread, which may be a correction and a reply that waits behind it. */
    static List<Consumer<Transaction>> ofThread(PlacedThread placed, Drafts drafts, String author) {
        List<Consumer<Transaction>> commands = new ArrayList<>();
        if (!drafts.text(placed.id()).isBlank()) {
            commands.add(ofBox(placed, drafts, author));
        }
        drafts.waitingReply(placed.id())
                .map(text -> CommentMessage.of(author, Instant.now(), text.strip()))
                .ifPresent(reply -> commands.add(ofMessage(placed, Optional.empty(), reply)));
        return commands;
    }

    private static Consumer<Transaction> ofMessage(
            PlacedThread placed, Optional<Selection> subject, CommentMessage message) {
        return subject.isPresent()
                ? transaction -> Commenting.add(
                        transaction, subject.get(), placed.thread().withMessages(List.of(message)))
                : transaction -> Commenting.reply(transaction, placed.id(), message);
    }

    /** The stored document as the commands would leave it. They run once, on the thread that first asks. */
    static Supplier<Document> previewed(Transaction probe, List<Consumer<Transaction>> commands) {
        Deque<Consumer<Transaction>> waiting = new ArrayDeque<>(commands);
        return () -> {
            synchronized (waiting) {
                while (!waiting.isEmpty()) {
                    waiting.pop().accept(probe);
                }
                return probe.tree().fold();
            }
        };
    }
}
