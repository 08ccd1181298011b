package org.blocksmith.core.internal.overlay;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.core.internal.widgets.ShortWait;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Trigger;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.InputException;
import org.blocksmith.tools.DocumentContents;
import org.blocksmith.tools.Suggester;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.LinkTargets;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;

/** Follows a trigger that the user has typed, asks its suggester in the background, and shows the answers. */
public final class Suggestions {
    private static final int MOST = 50;

    /** Enter waits this long for the entries of the last key, so that a quick typist does not get those of an earlier one. */
    private static final int PATIENCE_MILLIS = 500;

    private final OverlayStage stage;
    private final EditorSession editor;
    private final Engine engine;
    private final Viewport viewport;
    private final Map<ConfiguredTool<Suggester>, Asker> askers = new HashMap<>();
    private Optional<Trigger> trigger = Optional.empty();
    private Optional<CompletableFuture<List<Suggester.Suggestion>>> pending = Optional.empty();
    private Optional<SuggestionList> list = Optional.empty();

    Suggestions(OverlayStage stage, EditorSession editor, Viewport viewport) {
        this.stage = stage;
        this.editor = editor;
        this.viewport = viewport;
        engine = editor.engine();
        stage.page().addListener(SWT.FocusOut, event -> close());
    }

    /** Is told when the user has typed text, which may have been a trigger. */
    public void typed() {
        Trigger.typedAt(engine.probe()).filter(found -> !engine.isReadOnly()).ifPresent(found -> {
            close();
            follow(found);
        });
    }

    void changed(StateChange change) {
        if (trigger.isPresent() && change.after() == engine.state()) {
            Optional<Trigger> now = trigger.filter(any -> Displacement.isRemote(change)
                            || change.cause() == StateChange.Cause.EDIT
                                    && !change.steps().isEmpty())
                    .flatMap(old -> old.after(change.mapping().get(), engine.probe()));
            now.ifPresentOrElse(this::follow, this::close);
        } else if (trigger.isPresent()) {
            close();
        }
    }

    private void follow(Trigger now) {
        boolean isNew = trigger.filter(old -> old.query().equals(now.query())).isEmpty();
        trigger = Optional.of(now);
        if (!now.isReady(engine.probe())) {
            hide();
        } else if (isNew) {
            CompletableFuture<List<Suggester.Suggestion>> answer =
                    askers.computeIfAbsent(now.suggester(), Asker::new).ask(now.query(), engine.tree());
            pending = Optional.of(answer);
            answer.thenAccept(found -> engine.thread().post(() -> show(answer, found)));
        }
    }

    private void show(CompletableFuture<List<Suggester.Suggestion>> answer, List<Suggester.Suggestion> found) {
        if (stage.page().isDisposed()
                || pending.filter(latest -> latest == answer).isEmpty()) {
            return;
        }
        pending = Optional.empty();
        Trigger asked = trigger.orElseThrow();
        if (!found.isEmpty()) {
            list = Optional.of(shown().orElseGet(() -> new SuggestionList(
                    stage,
                    asked.suggester().descriptor().title(),
                    () -> trigger.flatMap(at -> viewport.caretBounds(at.start())),
                    this::accept)));
            list.get().show(found);
        } else if (asked.query().contains(" ")) {
            // The user is writing a sentence, and not looking for anything.
            close();
        } else {
            hide();
        }
    }

    private Optional<SuggestionList> shown() {
        return list.filter(panel -> !panel.isDisposed());
    }

    private void accept(Suggester.Suggestion suggestion) {
        Optional<Trigger> accepted = trigger;
        close();
        accepted.ifPresent(at -> engine.edit(Gesture.INSERT, transaction -> at.accept(transaction, suggestion.text())));
    }

    /** Handles a key if the list is shown and has a use for it. */
    public boolean press(int stroke) {
        if (stroke == SWT.CR || stroke == SWT.TAB) {
            pending.filter(answer -> shown().isPresent())
                    .ifPresent(answer ->
                            ShortWait.atMost(answer, PATIENCE_MILLIS).ifPresent(found -> show(answer, found)));
        }
        Optional<SuggestionList> open = shown();
        if (stroke == SWT.ESC) {
            close();
        } else if (stroke == SWT.CR || stroke == SWT.TAB) {
            open.ifPresent(SuggestionList::acceptCurrent);
        } else if (stroke == SWT.ARROW_UP || stroke == SWT.ARROW_DOWN) {
            open.ifPresent(panel -> panel.step(stroke == SWT.ARROW_UP ? -1 : 1));
        } else {
            return false;
        }
        return open.isPresent();
    }

    /** A row may be handling its own click, so the list is disposed only after that event. */
    private void hide() {
        pending = Optional.empty();
        shown().ifPresent(panel -> {
            panel.setVisible(false);
            panel.getDisplay().asyncExec(panel::dispose);
        });
        list = Optional.empty();
    }

    void close() {
        trigger = Optional.empty();
        hide();
    }

    /** Asks one suggester one question at a time, and passes over those that a later one has replaced. */
    private final class Asker {
        private final ConfiguredTool<Suggester> configured;
        private final AtomicReference<Optional<Runnable>> next = new AtomicReference<>(Optional.empty());
        private final Job job;

        /** What was read for an earlier question, of which all but the edited block still holds. */
        private Optional<LinkTargets> contents = Optional.empty();

        Asker(ConfiguredTool<Suggester> configured) {
            this.configured = configured;
            job = Job.createSystem("Suggest " + configured.name(), (ICoreRunnable)
                    monitor -> next.getAndSet(Optional.empty()).ifPresent(Runnable::run));
        }

        CompletableFuture<List<Suggester.Suggestion>> ask(String query, BlockTree tree) {
            CompletableFuture<List<Suggester.Suggestion>> answer = new CompletableFuture<>();
            next.set(Optional.of(() -> answer.complete(configured
                    .await()
                    .map(tool -> configured.guard(
                            "", () -> suggest(tool, query, tree), reason -> List.<Suggester.Suggestion>of()))
                    .orElse(List.of()))));
            job.schedule();
            return answer;
        }

        private List<Suggester.Suggestion> suggest(Suggester tool, String query, BlockTree tree) {
            try {
                return tool.suggest(query, () -> read(tree)).stream()
                        .limit(MOST)
                        .map(each -> new Suggester.Suggestion(
                                each.title().replace('\n', ' '),
                                each.hint().replace('\n', ' '),
                                Objects.requireNonNull(each.text())))
                        .toList();
            } catch (IOException e) {
                engine.thread()
                        .post(() -> editor.notifier()
                                .error(configured.descriptor().title() + ": " + InputException.cause(e)));
                return List.of();
            }
        }

        private DocumentContents read(BlockTree tree) {
            contents = Optional.of(contents.filter(known -> known.tree() == tree)
                    .orElseGet(() ->
                            contents.orElseGet(() -> LinkTargets.none(tree)).update(tree, engine.tools())));
            return contents.get();
        }
    }
}
