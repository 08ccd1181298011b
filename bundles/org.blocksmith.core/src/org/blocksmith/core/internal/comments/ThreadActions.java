package org.blocksmith.core.internal.comments;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Commenting;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Labels;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.internal.comments.CommentMessage;

/** What the open card can do with its thread, and what it needs to know about it. */
final class ThreadActions {
    private static final Labels LABELS = Labels.of(ThreadActions.class);

    /** A screen reader is told so many messages when the card opens. The list has the others. */
    private static final int SPOKEN_MESSAGES = 10;

    private final EditorSession editor;
    private final Threads threads;
    private final Drafts drafts;
    private final Host host;
    private final String id;

    /** What the actions need of the page. */
    interface Host {
        boolean canWrite();

        String author();

        /** Shows what has changed outside the document, such as a draft. */
        void refresh();

        /** Gives the keyboard to the card's box. */
        void focusCard();

        void resolve(String id, boolean resolved);

        void delete(String id);
    }

    ThreadActions(EditorSession editor, Threads threads, Drafts drafts, Host host, String id) {
        this.editor = editor;
        this.threads = threads;
        this.drafts = drafts;
        this.host = host;
        this.id = id;
    }

    String id() {
        return id;
    }

    boolean canWrite() {
        return host.canWrite();
    }

    String author() {
        return CommentWords.author(host.author());
    }

    AuthorInks authors() {
        return threads.authors();
    }

    String draft() {
        return drafts.text(id);
    }

    boolean isCorrecting() {
        return drafts.correction(id).isPresent();
    }

    String subject() {
        return threads.byId(id)
                .filter(placed -> placed.thread().hasMessages())
                .map(placed -> (placed.thread().isResolved() ? LABELS.get("comment.resolved") + " \u00b7 " : "")
                        + CommentWords.subject(placed, editor.engine()))
                .orElse(LABELS.get("comment.new"));
    }

    String spoken() {
        return Stream.concat(
                        Stream.of(subject()),
                        messages().stream().limit(SPOKEN_MESSAGES).map(CommentWords::spoken))
                .collect(Collectors.joining("\n"));
    }

    private List<CommentMessage> messages() {
        return threads.byId(id).map(placed -> placed.thread().messages()).orElse(List.of());
    }

    void write(String text) {
        if (!text.equals(draft())) {
            drafts.setText(id, text);
            host.refresh();
        }
    }

    /** After a new comment the user goes on in the text. After a reply the card stays. */
    void post() {
        if (!draft().isBlank() && canWrite()) {
            threads.byId(id).ifPresent(placed -> {
                edit(Postings.ofBox(placed, drafts, host.author()));
                end(!placed.thread().hasMessages());
            });
        }
    }

    void cancel() {
        end(drafts.thread(id).isPresent());
    }

    private void end(boolean leaves) {
        drafts.drop(id);
        if (leaves) {
            editor.caret().focus();
        }
        host.refresh();
        if (!leaves) {
            host.focusCard();
        }
    }

    void resolve(boolean resolved) {
        host.resolve(id, resolved);
    }

    List<MenuEntry> entries(CommentMessage message) {
        boolean first = messages().indexOf(message) == 0;
        return List.of(
                MenuEntry.of(LABELS.get("comment.edit"), () -> {
                            drafts.beginCorrection(id, message);
                            host.refresh();
                            host.focusCard();
                        })
                        .enabled(canWrite() && !isCorrecting()),
                MenuEntry.of(LABELS.get("comment.copy"), () -> editor.copyText(message.text())),
                (first
                                ? MenuEntry.of(LABELS.get("comment.deleteThread"), () -> host.delete(id))
                                : MenuEntry.of(
                                        LABELS.get("comment.deleteReply"),
                                        () -> edit(transaction -> Commenting.delete(transaction, id, message))))
                        .enabled(canWrite()));
    }

    private void edit(Consumer<Transaction> command) {
        editor.engine().edit(Gesture.COMMENT, command);
    }
}
