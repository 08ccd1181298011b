package org.blocksmith.editing.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.blocksmith.editing.internal.state.ChangeDelivery;
import org.blocksmith.editing.internal.state.EditorThread;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Step;
import org.blocksmith.model.json.Json;
import org.blocksmith.tools.api.BlockEvent;
import org.blocksmith.tools.api.DocumentChange;
import org.blocksmith.tools.api.Events;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;

/** Turns an editor's changes into the events of the API, and carries the tools' own messages. */
final class EventBus implements Events {
    private static final int QUIET_MILLIS = 400;

    private final ChangeDelivery changes;
    private final EditorThread thread;
    private final ConfiguredTools tools;
    private final ListenerList<Consumer<List<BlockEvent>>> changeListeners = new ListenerList<>(ListenerList.IDENTITY);
    private final Map<String, ListenerList<Consumer<Json>>> topics = new HashMap<>();
    private final Map<String, BlockEvent> pending = new LinkedHashMap<>();
    private final Runnable flush = this::flush;

    /** The changes of a document with containers since the last batch. */
    private Optional<StoredEvents> stored = Optional.empty();

    EventBus(ChangeDelivery changes, EditorThread thread, ConfiguredTools tools) {
        this.tools = tools;
        this.changes = changes;
        this.thread = thread;
        changes.listen(this::changed);
    }

    @Override
    public Subscription onDocumentChange(Consumer<DocumentChange> listener) {
        return changes.listen(change -> {
            if (change.changesDocument()) {
                listener.accept(new PublishedChange(change, tools));
            }
        });
    }

    @Override
    public Subscription onChange(Consumer<List<BlockEvent>> listener) {
        changeListeners.add(listener);
        return () -> changeListeners.remove(listener);
    }

    @Override
    public Subscription on(String topic, Consumer<Json> listener) {
        ListenerList<Consumer<Json>> listeners =
                topics.computeIfAbsent(topic, key -> new ListenerList<>(ListenerList.IDENTITY));
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    @Override
    public void emit(String topic, Json message) {
        topics.getOrDefault(topic, new ListenerList<>())
                .forEach(listener -> SafeRunner.run(() -> listener.accept(message)));
    }

    private void changed(StateChange change) {
        if (change.cause() == StateChange.Cause.RENDER) {
            takeStored();
        }
        if (changeListeners.isEmpty() || change.steps().isEmpty()) {
            return;
        }
        if (stored.isEmpty()
                && change.before().tree().isPlain()
                && change.after().tree().isPlain()) {
            changed(change.before().document(), change.steps());
        } else {
            StoredEvents events =
                    stored.orElseGet(() -> new StoredEvents(change.before().tree()));
            events.add(change);
            stored = Optional.of(events);
        }
        thread.afterPause(QUIET_MILLIS, flush);
    }

    private void takeStored() {
        stored.ifPresent(events -> events.list().forEach(this::add));
        stored = Optional.empty();
    }

    private void changed(Document before, List<Step> steps) {
        Document document = before;
        for (Step step : steps) {
            if (step instanceof Step.Replace replace) {
                replaced(replace);
            } else if (step instanceof Step.Move move) {
                for (int i = 0; i < move.count(); i++) {
                    add(new BlockEvent(
                            BlockEvent.Kind.MOVED, document.block(move.from() + i), move.from() + i, move.to() + i));
                }
            }
            document = step.apply(document);
        }
    }

    private void replaced(Step.Replace step) {
        Set<String> remaining = step.inserted().stream().map(Block::id).collect(Collectors.toSet());
        Map<String, Integer> old = new HashMap<>();
        for (int i = 0; i < step.removed().size(); i++) {
            Block block = step.removed().get(i);
            old.put(block.id(), i);
            if (!remaining.contains(block.id())) {
                add(new BlockEvent(BlockEvent.Kind.REMOVED, block, step.index() + i, -1));
            }
        }
        for (int i = 0; i < step.inserted().size(); i++) {
            Block block = step.inserted().get(i);
            int was = old.getOrDefault(block.id(), -1);
            if (was < 0) {
                add(new BlockEvent(BlockEvent.Kind.ADDED, block, -1, step.index() + i));
            } else if (!step.removed().get(was).equals(block)) {
                add(new BlockEvent(BlockEvent.Kind.CHANGED, block, step.index() + was, step.index() + i));
            }
        }
    }

    /**
     * Adds an event to the batch. One that repeats an earlier event replaces it and moves to the end, so that the later
     * of "added" and "removed" tells whether the block is there.
     */
    private void add(BlockEvent event) {
        String key = event.kind() + event.block().id();
        BlockEvent earlier = pending.remove(key);
        pending.put(
                key, earlier == null ? event : new BlockEvent(event.kind(), event.block(), earlier.from(), event.to()));
    }

    void flush() {
        takeStored();
        List<BlockEvent> batch = List.copyOf(pending.values());
        pending.clear();
        if (!batch.isEmpty()) {
            changeListeners.forEach(listener -> SafeRunner.run(() -> listener.accept(batch)));
        }
    }
}
