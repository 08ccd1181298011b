package org.blocksmith.core.internal.comments;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.commands.Commenting;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.api.Anchor;
import org.blocksmith.tools.internal.comments.CommentMessage;
import org.blocksmith.tools.internal.comments.CommentThread;
import org.blocksmith.tools.internal.comments.PlacedThread;

/**
 * What the user has begun to write and not yet posted. It is kept apart from the cards, so that closing one loses nothing. A new comment
 * is a thread without messages, whose place follows the text.
 */
final class Drafts {
    private final Engine engine;
    private final Map<String, Unposted> unposted = new LinkedHashMap<>();
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, Correction> corrections = new HashMap<>();

    private Runnable changed = () -> {};

    /** New text for a message that was posted. */
    record Correction(CommentMessage message, String text) {}

    /** @param block the id of the block that the comment is about, if it is about no text. An anchor cannot stand on a container. */
    private record Unposted(Anchor anchor, Optional<String> block, PlacedThread placed) {}

    Drafts(Engine engine) {
        this.engine = engine;
    }

    void onChange(Runnable listener) {
        changed = listener;
    }

    /** Begins a new comment, and returns its id. */
    String begin(Selection subject) {
        List<TextSelection> ranges = Commenting.ranges(engine.probe(), subject);
        CommentThread thread =
                CommentThread.of(new CommentMessage(JsonObject.EMPTY)).withMessages(List.of());
        Anchor anchor = engine.anchors()
                .add(
                        ranges.isEmpty()
                                ? TextSelection.caret(Position.startOf(subject.firstBlock()))
                                : new TextSelection(
                                        ranges.get(0).from(),
                                        ranges.get(ranges.size() - 1).to()),
                        Mapping.Side.AFTER);
        Optional<String> block =
                Optional.of(engine.document().block(subject.firstBlock()).id()).filter(id -> ranges.isEmpty());
        unposted.put(
                thread.id(),
                new Unposted(anchor, block, new PlacedThread(thread, subject.firstBlock(), ranges, "", false)));
        return thread.id();
    }

    /** Is told when the document has changed. */
    void follow() {
        unposted.replaceAll((id, old) -> new Unposted(
                old.anchor(),
                old.block(),
                new PlacedThread(
                        old.placed().thread(),
                        old.block()
                                .map(block -> indexOf(block, old.placed().block()))
                                .filter(index -> index >= 0)
                                .orElse(old.anchor().position().block()),
                        old.block().isPresent()
                                ? List.of()
                                : Commenting.ranges(engine.probe(), old.anchor().range()),
                        "",
                        false)));
    }

    private int indexOf(String block, int earlier) {
        Document document = engine.document();
        return earlier < document.size() && document.block(earlier).id().equals(block)
                ? earlier
                : document.indexOf(block);
    }

    /** The new comments. */
    List<PlacedThread> threads() {
        return unposted.values().stream().map(Unposted::placed).toList();
    }

    Optional<PlacedThread> thread(String id) {
        return Optional.ofNullable(unposted.get(id)).map(Unposted::placed);
    }

    /** What a new comment will be about. If its text was deleted meanwhile, that is the block. */
    Optional<Selection> subject(String id) {
        return Optional.ofNullable(unposted.get(id))
                .map(draft -> draft.placed().ranges().isEmpty()
                        ? BlockSelection.of(draft.placed().block())
                        : draft.anchor().range());
    }

    /** The text in the thread's box: a correction while there is one, and else the new comment or reply. */
    String text(String id) {
        return correction(id).map(Correction::text).orElse(texts.getOrDefault(id, ""));
    }

    /** The reply that was begun before a correction took its place in the box. */
    Optional<String> waitingReply(String id) {
        return correction(id).map(any -> texts.getOrDefault(id, "")).filter(text -> !text.isBlank());
    }

    /** The ids of the threads in which something is written. */
    Stream<String> written() {
        return Stream.concat(texts.keySet().stream(), corrections.keySet().stream())
                .distinct()
                .filter(id -> !text(id).isBlank() || waitingReply(id).isPresent());
    }

    void setText(String id, String text) {
        correction(id)
                .ifPresentOrElse(
                        old -> corrections.put(id, new Correction(old.message(), text)), () -> texts.put(id, text));
        changed.run();
    }

    Optional<Correction> correction(String id) {
        return Optional.ofNullable(corrections.get(id));
    }

    void beginCorrection(String id, CommentMessage message) {
        corrections.put(id, new Correction(message, message.text()));
    }

    /** Forgets the text in the thread's box. After a correction, a reply that was begun before it comes back. */
    void drop(String id) {
        if (corrections.remove(id) == null) {
            texts.remove(id);
            Optional.ofNullable(unposted.remove(id))
                    .ifPresent(draft -> draft.anchor().release());
        }
        changed.run();
    }

    /** Forgets all that is written in the thread. */
    void dropAll(String id) {
        corrections.remove(id);
        drop(id);
    }

    /** Forgets what has nothing worth keeping. */
    void dropIfIdle(String id) {
        if (correction(id)
                .filter(own -> own.text().equals(own.message().text()))
                .isPresent()) {
            drop(id);
        }
        if (text(id).isBlank()) {
            drop(id);
        }
    }
}
