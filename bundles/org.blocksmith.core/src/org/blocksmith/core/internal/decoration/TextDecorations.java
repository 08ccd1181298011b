package org.blocksmith.core.internal.decoration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.core.internal.widgets.ShortWait;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Step;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.Decorator;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.DocumentLanguage;
import org.blocksmith.tools.internal.shared.FieldSnapshot;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;

/**
 * The decorations of one editor. Painting asks for those of a field, and gets what is known at once. If that is out of date, the decorators
 * are asked about all visible fields a moment later, each by its own job. Use it on the UI thread.
 */
public final class TextDecorations {
    /** The decorators are asked again when less than this share of a page beyond the screen is known, so that scrolling finds it ready. */
    public static final double NEEDED_MARGIN = 0.5;

    /** They are then asked about this much. */
    private static final double ASKED_MARGIN = 1;

    /** Paints that follow each other faster than this, as in scrolling, share one round of asking. */
    private static final int PAUSE_MILLIS = 30;

    /** While the user types, the decorators are asked after a pause this long, so that they do not compete with the next key. */
    private static final int TYPING_PAUSE_MILLIS = 120;

    /** Typing without a pause puts a round off for no longer than this. */
    private static final int LONGEST_DELAY_MILLIS = 600;

    /** No declared decorator is loaded until the first window has been on screen for this long, so that none delays the start. */
    private static final int START_MILLIS = 600;

    private static final int MENU_PATIENCE_MILLIS = 700;
    private static boolean started;

    private final Control page;
    private final Engine engine;
    private final DoubleFunction<List<DecoratedField>> visible;
    private final IntConsumer repaint;
    private final Lookahead lookahead;
    private final Runnable round = this::askAll;
    private List<Provider> providers = List.of();
    private Function<DecoratedField, List<Decoration>> underlay = field -> List.of();
    private boolean scheduled;
    private long scheduledAt;

    /** The caret, for as long as it has not moved since the last edit there. */
    private Optional<Position> typingAt = Optional.empty();

    /**
     * @param visible gives the fields on screen, with their lines up to a share of the page beyond it
     * @param repaint has the block with an index painted again
     */
    public TextDecorations(
            Control page, Engine engine, DoubleFunction<List<DecoratedField>> visible, IntConsumer repaint) {
        this.page = page;
        this.engine = engine;
        this.visible = visible;
        this.repaint = repaint;
        lookahead = new Lookahead(engine);
        followTools();
        page.addListener(SWT.Dispose, event -> {
            page.getDisplay().timerExec(-1, round);
            providers.forEach(provider -> provider.request(List.of(), List.of()));
        });
    }

    private void followTools() {
        List<Provider> old = providers;
        providers = Stream.concat(
                        engine.tools().decorators().stream()
                                .map(tool -> old.stream()
                                        .filter(provider -> provider.declared().equals(Optional.of(tool)))
                                        .findFirst()
                                        .orElseGet(() -> new Provider(
                                                Optional.of(tool), tool::await, this::outdated, this::answered))),
                        old.stream().filter(provider -> provider.declared().isEmpty()))
                .toList();
    }

    /** Adds one of the editor's own decorators, which is also asked about stubs. The result removes it again. */
    public Runnable add(Decorator own) {
        Provider provider = new Provider(Optional.empty(), () -> Optional.of(own), this::outdated, this::answered);
        providers = Stream.concat(providers.stream(), Stream.of(provider)).toList();
        schedule();
        return () -> {
            providers = providers.stream().filter(other -> other != provider).toList();
            if (!engine.isClosed()) {
                visible.apply(0).forEach(field -> repaint.accept(field.index()));
            }
        };
    }

    /** Sets decorations that are known at once, as those of comments are. They lie under those of the decorators. */
    public void setUnderlay(Function<DecoratedField, List<Decoration>> known) {
        underlay = known;
    }

    /** Is told of each change before anything is painted. */
    public void follow(StateChange change) {
        Optional<Position> caret =
                change.after().text().filter(TextSelection::isCaret).map(TextSelection::head);
        boolean goesOnTyping = change.cause() == StateChange.Cause.REMOTE
                ? typingAt.isPresent()
                : change.cause() == StateChange.Cause.EDIT && !change.steps().isEmpty() && change.atSelection();
        typingAt = goesOnTyping ? caret : typingAt.filter(at -> caret.equals(Optional.of(at)));
        if (!change.isEdit()) {
            followTools();
            providers.forEach(provider -> provider.answers.clear());
        } else if (!change.steps().isEmpty()) {
            providers.forEach(provider -> provider.answers.follow(change, engine.tools()));
            if (scheduled
                    && started
                    && TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - scheduledAt) < LONGEST_DELAY_MILLIS) {
                page.getDisplay().timerExec(TYPING_PAUSE_MILLIS, round);
            }
            if (change.steps().stream()
                            .anyMatch(step ->
                                    !(step instanceof Step.Replace replace) || replace.index() < DocumentLanguage.REACH)
                    && !DocumentLanguage.of(change.before().document())
                            .equals(DocumentLanguage.of(change.after().document()))) {
                providers.forEach(this::outdated);
            }
        }
    }

    /** The decorations to paint in this part of a field. */
    public List<Decoration> in(DecoratedField field) {
        List<Decoration> all = new ArrayList<>(underlay.apply(field));
        int caret = typingAt.filter(at -> at.block() == field.index() && at.field() == field.field())
                .map(Position::offset)
                .orElse(-1);
        for (Provider provider : providers) {
            List<Decoration> known = provider.answers.in(field.key());
            if (!known.isEmpty() && !provider.wants(field)) {
                schedule();
                continue;
            }
            for (Decoration each : known) {
                if (each.style() != Decoration.Style.SQUIGGLE || caret < each.from() || caret > each.to()) {
                    all.add(each);
                }
            }
            if (!scheduled
                    && (!provider.answers.covers(field) || lookahead.runsOutAt(field.index()))
                    && provider.wants(field)) {
                schedule();
            }
        }
        return all;
    }

    /** What a decoration says about the character at a position in the block, for tooltips and screen readers. */
    public Optional<String> messageAt(Block block, Position character) {
        return providers.stream()
                .flatMap(
                        provider -> provider.answers.in(new DecoratedField.Key(block.id(), character.field())).stream())
                .filter(each -> each.from() <= character.offset()
                        && character.offset() < each.to()
                        && !each.message().isEmpty())
                .map(Decoration::message)
                .findFirst();
    }

    private void schedule() {
        if (!scheduled) {
            scheduled = true;
            scheduledAt = System.nanoTime();
            page.getDisplay()
                    .timerExec(
                            !started ? START_MILLIS : typingAt.isPresent() ? TYPING_PAUSE_MILLIS : PAUSE_MILLIS, round);
        }
    }

    private void askAll() {
        started = true;
        scheduled = false;
        List<DecoratedField> fields = visible.apply(ASKED_MARGIN);
        List<DecoratedField> ahead = lookahead.moveTo(fields);
        Set<DecoratedField.Key> keys = Stream.concat(fields.stream(), ahead.stream())
                .map(DecoratedField::key)
                .collect(Collectors.toSet());
        for (Provider provider : providers) {
            provider.answers.keepOnly(keys);
            fields.stream().filter(field -> !provider.wants(field)).forEach(field -> clear(provider, field));
            provider.request(missing(provider, fields), missing(provider, ahead));
        }
    }

    private List<FieldSnapshot> missing(Provider provider, List<DecoratedField> fields) {
        return fields.stream()
                .filter(field -> !provider.answers.covers(field) && provider.wants(field))
                .map(this::snapshot)
                .toList();
    }

    /** A block may stop being what a decorator wants, as when its language is taken away. */
    private void clear(Provider provider, DecoratedField field) {
        if (!provider.answers.in(field.key()).isEmpty()) {
            provider.answers.put(snapshot(field), field, List.of());
            repaint.accept(field.index());
        }
    }

    private FieldSnapshot snapshot(DecoratedField field) {
        BlockContent content = field.content();
        RichText text = content.isStub()
                ? content.readableFields().get(field.field()).read(content.data())
                : content.text(field.field());
        return new FieldSnapshot(
                engine.tools(),
                engine.document(),
                field.index(),
                field.field(),
                text,
                Math.min(field.from(), text.length()),
                field.to() >= text.length() ? text.length() : field.to(),
                engine.isReadOnly());
    }

    private void outdated(Provider provider) {
        engine.thread().post(() -> {
            if (!page.isDisposed()) {
                provider.answers.expire();
                schedule();
            }
        });
    }

    /** An answer counts only if its block is still the same. Otherwise the paint after the edit has asked again. */
    private void answered(Provider provider, Map<FieldSnapshot, List<Decoration>> found) {
        engine.thread().post(() -> {
            if (page.isDisposed() || found.isEmpty()) {
                return;
            }
            Map<DecoratedField.Key, DecoratedField> shown = new HashMap<>();
            List<DecoratedField> fields = visible.apply(0);
            Stream.concat(fields.stream(), lookahead.around(fields).stream())
                    .forEach(field -> shown.put(field.key(), field));
            found.forEach((field, decorations) -> {
                DecoratedField seen =
                        shown.get(new DecoratedField.Key(field.block().id(), field.field()));
                if (seen != null
                        && seen.content().block() == field.block()
                        && field.isReadOnly() == engine.isReadOnly()
                        && provider.answers.put(field, seen, decorations)) {
                    repaint.accept(seen.index());
                }
            });
        });
    }

    /** What the decorators offer for the context menu at a position. Those that take too long are left out. */
    public List<List<MenuEntry>> menus(EditorSession editor, Position at) {
        List<CompletableFuture<List<MenuEntry>>> asked = new ArrayList<>();
        visible.apply(ASKED_MARGIN).stream()
                .filter(field -> field.index() == at.block() && field.field() == at.field())
                .forEach(field -> providers.stream()
                        .filter(provider -> provider.declared().isPresent() && provider.wants(field))
                        .forEach(provider -> asked.add(menu(
                                provider,
                                snapshot(field),
                                at.offset(),
                                new FieldEditing(editor, field.content().block(), at)))));
        long end = System.currentTimeMillis() + MENU_PATIENCE_MILLIS;
        return asked.stream()
                .flatMap(menu -> ShortWait.atMost(menu, end - System.currentTimeMillis()).stream())
                .filter(entries -> !entries.isEmpty())
                .toList();
    }

    private static CompletableFuture<List<MenuEntry>> menu(
            Provider provider, FieldSnapshot field, int offset, FieldEditing editing) {
        CompletableFuture<List<MenuEntry>> result = new CompletableFuture<>();
        ConfiguredTool<Decorator> configured = provider.declared().orElseThrow();
        UnaryOperator<Runnable> guarded = action -> () -> configured.ask(
                tool -> {
                    action.run();
                    return true;
                },
                false);
        Job.createSystem("Menu of " + configured.name(), (ICoreRunnable) monitor ->
                        result.complete(provider.ask(tool -> tool.menu(field, offset, editing).stream()
                                .map(entry -> entry.wrap(guarded))
                                .toList())))
                .schedule();
        return result;
    }
}
