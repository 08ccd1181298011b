package org.blocksmith.core.internal.comments;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.Surface;
import org.blocksmith.core.internal.decoration.DecoratedField;
import org.blocksmith.core.internal.overlay.CommentOffer;
import org.blocksmith.core.internal.overlay.OverlayStage;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.core.internal.viewport.PointerState;
import org.blocksmith.core.internal.viewport.TextColumn;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.core.internal.widgets.KeyConventions;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Commenting;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Decoration;
import org.blocksmith.tools.api.Events;
import org.blocksmith.tools.internal.comments.CommentMessage;
import org.blocksmith.tools.internal.comments.PlacedThread;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Event;

/** The comments of one page. It opens and closes their cards, and keeps the margin and the highlights in step with the editor. */
public final class Comments implements CommentOffer, ThreadActions.Host {
    /** The keys for comments, as strokes of a PC. Shift+F2 is for keyboards on which AltGr+M types a character. */
    public static final Map<Integer, BlockEditor.Action> KEYS = Map.of(
            SWT.CTRL | SWT.ALT | 'm', BlockEditor.Action.ADD_COMMENT,
            SWT.SHIFT | SWT.F2, BlockEditor.Action.ADD_COMMENT,
            SWT.CTRL | SWT.ALT | 'n', BlockEditor.Action.NEXT_COMMENT,
            SWT.CTRL | SWT.ALT | 'p', BlockEditor.Action.PREVIOUS_COMMENT);

    private static final Labels LABELS = Labels.of(Comments.class);
    private static final Set<BlockEditor.Action> EDITING =
            EnumSet.range(BlockEditor.Action.CUT, BlockEditor.Action.SELECT_ALL);
    private static final int CLICK_POLL_MILLIS = 30;

    private final OverlayStage stage;
    private final EditorSession editor;
    private final Engine engine;
    private final Viewport viewport;
    private final TextColumn column;
    private final PointerState pointer;
    private final Drafts drafts;
    private final Threads threads;
    private final CommentHighlights highlights;
    private final CommentMargin margin;
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private Optional<ThreadCard> card = Optional.empty();
    private String author;

    /** The ids of the threads on screen and of the active one, as the blocks were last painted with them. */
    private List<String> painted = List.of();

    private boolean arranging;

    public Comments(
            OverlayStage stage, EditorSession editor, Viewport viewport, TextColumn column, PointerState pointer) {
        this.pointer = pointer;
        this.stage = stage;
        this.editor = editor;
        this.viewport = viewport;
        this.column = column;
        engine = editor.engine();
        author = engine.tools().config().author();
        drafts = new Drafts(engine);
        threads = new Threads(engine, drafts);
        highlights = new CommentHighlights(stage.style(), threads);
        margin = new CommentMargin(stage, engine, viewport, column, threads, drafts, this::openNextOf);
        column.setWantsCards(threads.needMargin());
        stage.page().addListener(SWT.FocusIn, event -> pageFocused());
    }

    /** Is told of each change before the viewport is. */
    public void follow(StateChange change) {
        List<PlacedThread> drafted = drafted();
        threads.follow(change);
        drafted.stream()
                .map(PlacedThread::id)
                .filter(id -> threads.byId(id).isEmpty())
                .findFirst()
                .ifPresent(this::offerDraft);
        highlights.forget();
        if (column.setWantsCards(threads.needMargin())) {
            viewport.invalidate();
        }
    }

    /** A thread can go while a reply is half written, as by undo or a reload. The draft comes back if the thread does. */
    private void offerDraft(String id) {
        String text = drafts.waitingReply(id).orElse(drafts.text(id));
        stage.page().getDisplay().asyncExec(() -> {
            if (!stage.page().isDisposed()) {
                editor.notifier()
                        .confirm(
                                LABELS.get("comment.orphaned"),
                                LABELS.get("comment.copy"),
                                () -> editor.copyText(text));
            }
        });
    }

    /** Keeps the cards and the markers beside their text, which may have changed or moved. */
    public void arrange() {
        if (arranging || !viewport.isCurrent() || threads.isEmpty() && painted.isEmpty() && card.isEmpty()) {
            return;
        }
        arranging = true;
        try {
            followOpenThread();
            List<Spot> spots = Spot.onScreen(viewport, engine, threads);
            margin.arrange(spots, card);
            List<String> now = Stream.concat(spots.stream().map(Spot::placed), threads.active().stream())
                    .map(PlacedThread::id)
                    .toList();
            if (!now.equals(painted)) {
                painted = now;
                viewport.shown().forEach(BlockFrame::redraw);
                listeners.forEach(Runnable::run);
            }
        } finally {
            arranging = false;
        }
    }

    /** A card is made anew if a change of the appearance has closed it, and goes if its thread has gone. */
    private void followOpenThread() {
        Optional<PlacedThread> open = threads.open();
        card.filter(old -> old.isDisposed()
                        || !open.map(PlacedThread::id)
                                .equals(Optional.of(old.actions().id())))
                .ifPresent(this::retire);
        open.ifPresentOrElse(placed -> card.orElseGet(() -> createCard(placed)).show(placed), threads::close);
    }

    /** The card is disposed later, since one of its own controls may be handling an event. */
    private void retire(ThreadCard old) {
        card = Optional.empty();
        if (!old.isDisposed()) {
            if (old.holdsFocus()) {
                stage.page().setFocus();
            }
            old.setVisible(false);
            old.getDisplay().asyncExec(old::dispose);
        }
    }

    private ThreadCard createCard(PlacedThread placed) {
        ThreadCard created = new ThreadCard(
                stage, placed, new ThreadActions(editor, threads, drafts, this, placed.id()), this::step);
        created.focusable().forEach(control -> control.addListener(SWT.KeyDown, this::pressedInCard));
        card = Optional.of(created);
        return created;
    }

    private void pressedInCard(Event key) {
        BlockEditor.Action action = KEYS.get(KeyConventions.current().stroke(key));
        if (!KeyConventions.current().types(key) && action != null && action != BlockEditor.Action.ADD_COMMENT) {
            step(action == BlockEditor.Action.NEXT_COMMENT ? 1 : -1);
        }
    }

    private void pageFocused() {
        if (card.isPresent()) {
            stage.page().getDisplay().asyncExec(this::closeIfLeft);
        }
    }

    /** The card closes when the user goes back to the text. That waits for a click to end, during which the text must not move. */
    private void closeIfLeft() {
        if (stage.page().isDisposed() || !stage.page().isFocusControl()) {
            return;
        }
        if (pointer.isDragging()) {
            stage.page().getDisplay().timerExec(CLICK_POLL_MILLIS, this::closeIfLeft);
        } else {
            closeCard();
            refresh();
        }
    }

    private void closeCard() {
        threads.open().map(PlacedThread::id).ifPresent(drafts::dropIfIdle);
        threads.close();
    }

    @Override
    public void refresh() {
        highlights.forget();
        if (column.setWantsCards(threads.needMargin())) {
            viewport.invalidate();
            viewport.refresh();
            stage.page().redraw();
        }
        arrange();
        listeners.forEach(Runnable::run);
    }

    @Override
    public void focusCard() {
        card.filter(own -> !own.isDisposed()).ifPresent(own -> {
            own.takeFocus();
            own.reveal();
        });
    }

    @Override
    public boolean canWrite() {
        return !engine.isReadOnly() && engine.tools().config().commenting() && Commenting.isPossible(engine.tools());
    }

    @Override
    public String author() {
        return author;
    }

    public void setAuthor(String name) {
        author = name;
    }

    /** Starts a comment on the selection. With just the caret in commented text, it opens that thread instead. */
    public void add() {
        Optional<PlacedThread> here = threads.active()
                .filter(placed -> !placed.ranges().isEmpty() || !placed.thread().hasMessages())
                .filter(any ->
                        engine.state().text().filter(TextSelection::isCaret).isPresent());
        if (here.isPresent()) {
            open(here.get().id());
        } else if (canWrite()) {
            start(subject());
        } else if (!Commenting.isPossible(engine.tools())) {
            editor.notifier().show(LABELS.get("comment.markdown"));
        }
    }

    /** A click on a picture puts the caret into its caption, although the user means the picture. */
    private Selection subject() {
        return engine.state()
                .text()
                .filter(TextSelection::isCaret)
                .flatMap(caret -> viewport.shown(caret.firstBlock()))
                .filter(frame -> frame.scene().role() == Surface.Role.IMAGE)
                .<Selection>map(frame -> BlockSelection.of(frame.index()))
                .orElseGet(() -> Commenting.subject(engine.probe()));
    }

    @Override
    public void startLater(Selection subject) {
        AtomicReference<Optional<Selection>> wanted = new AtomicReference<>(Optional.of(subject));
        Events.Subscription following = engine.changes().listen(change -> {
            if (change.changesDocument()) {
                wanted.set(wanted.get()
                        .filter(any -> Displacement.isRemote(change))
                        .map(new Displacement(change)::selection));
            }
        });
        stage.page().getDisplay().asyncExec(() -> {
            following.cancel();
            if (!stage.page().isDisposed() && canWrite()) {
                wanted.get().ifPresent(this::start);
            }
        });
    }

    /** Selected text gives way to a caret, since the selection would hide the highlight and keep the inline toolbar open. */
    private void start(Selection subject) {
        closeCard();
        String id = drafts.begin(subject);
        engine.state().text().ifPresent(text -> engine.select(TextSelection.caret(text.to())));
        show(id, true);
    }

    /** Goes to a thread, and opens its card with the keyboard in it. */
    public void open(String id) {
        goTo(id, true);
    }

    /** Goes to a thread, and leaves the keyboard where it is. */
    public void reveal(String id) {
        goTo(id, false);
    }

    private void goTo(String id, boolean opens) {
        if (!threads.open().map(PlacedThread::id).equals(Optional.of(id))) {
            closeCard();
        }
        threads.byId(id).ifPresent(placed -> {
            if (!threads.hasCaret(placed)
                    || !viewport.showsSelection()
                    || engine.state().text().filter(text -> !text.isCaret()).isPresent()) {
                engine.select(TextSelection.caret(placed.start()));
            }
            show(id, opens);
        });
    }

    private void show(String id, boolean opens) {
        editor.toolbars().close();
        threads.visit(id, opens);
        refresh();
        viewport.revealSelection();
        if (opens) {
            focusCard();
        }
    }

    /** A marker that stands for several threads goes through them, click by click. */
    private void openNextOf(List<String> ids) {
        int present = threads.open().map(placed -> ids.indexOf(placed.id())).orElse(-1);
        open(ids.get((present + 1) % ids.size()));
    }

    /** Opens the next (1) or the previous (-1) thread that is not resolved. */
    public void step(int direction) {
        threads.beyond(direction)
                .ifPresentOrElse(
                        placed -> open(placed.id()), () -> editor.notifier().show(LABELS.get("comment.noneOpen")));
    }

    /** Resolves a thread, which closes its card, or opens it again. */
    @Override
    public void resolve(String id, boolean resolved) {
        engine.edit(Gesture.COMMENT, transaction -> Commenting.resolve(transaction, id, resolved));
        if (resolved) {
            threads.leave(id);
        }
        refresh();
    }

    @Override
    public void delete(String id) {
        engine.edit(Gesture.COMMENT, transaction -> Commenting.delete(transaction, id));
    }

    /** Drafts go too, or the next save would post them. They are posted first, so that undo brings them back with the rest. */
    public void removeAll() {
        if (!engine.isReadOnly()) {
            postDrafts();
            int count = threads.all().size();
            boolean any = engine.attempt(Gesture.COMMENT, Commenting::removeAll);
            editor.notifier().show(any ? LABELS.get("comment.removed", count) : LABELS.get("comment.none"));
        }
    }

    /** Takes an action of the clipboard that would otherwise reach the text while the keyboard is in a card, and returns whether it did. */
    public boolean performInCard(BlockEditor.Action action) {
        Optional<ThreadCard> focused =
                card.filter(own -> !own.isDisposed() && own.holdsFocus() && EDITING.contains(action));
        if (action == BlockEditor.Action.COPY) {
            focused.flatMap(ThreadCard::focusedMessage)
                    .map(CommentMessage::text)
                    .ifPresent(editor::copyText);
        }
        return focused.isPresent();
    }

    /** Whether the user has written something that could be posted. */
    public boolean hasDrafts() {
        return !drafted().isEmpty();
    }

    /** Posts all that is written as one undo step, so that saving the document loses none of it. */
    public void postDrafts() {
        List<PlacedThread> drafted = drafted();
        if (!drafted.isEmpty() && canWrite()) {
            List<Consumer<Transaction>> commands = postings();
            engine.edit(Gesture.COMMENT, transaction -> commands.forEach(command -> command.accept(transaction)));
            drafted.forEach(placed -> drafts.dropAll(placed.id()));
            refresh();
        }
    }

    /** Like {@link Engine#storedLater}, but as if the drafts were posted. */
    public Supplier<Document> storedWithDrafts() {
        return hasDrafts() ? Postings.previewed(engine.probe(), postings()) : engine.storedLater();
    }

    private List<Consumer<Transaction>> postings() {
        return drafted().stream()
                .flatMap(placed -> Postings.ofThread(placed, drafts, author).stream())
                .toList();
    }

    private List<PlacedThread> drafted() {
        return drafts.written().flatMap(id -> threads.byId(id).stream()).toList();
    }

    /** Sets the one listener that is called whenever the user has written or erased something in a draft, or given one up. */
    public void onDraftChange(Runnable listener) {
        drafts.onChange(listener);
    }

    /** The posted threads in the order of their places, also the resolved ones. */
    public List<PlacedThread> all() {
        return threads.all();
    }

    /** About how many posted threads there are. Unlike {@link #all}, this looks for none of them in the text. */
    public int count() {
        return threads.count();
    }

    /** The id of the thread that the user is at. */
    public Optional<String> active() {
        return threads.active().map(PlacedThread::id);
    }

    /** Calls the listener whenever the active thread or a draft may have changed. */
    public Events.Subscription listen(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** What a screen reader says of the thread at the caret. */
    public Optional<String> spoken() {
        return threads.active().map(CommentWords::spoken);
    }

    public List<Decoration> highlightsIn(DecoratedField field) {
        return highlights.in(field);
    }

    /** Paints what belongs to comments over a frame. */
    public void paintOver(GC gc, BlockFrame frame) {
        if (!threads.isEmpty() && frame.isBound()) {
            highlights.paint(gc, frame);
        }
    }
}
