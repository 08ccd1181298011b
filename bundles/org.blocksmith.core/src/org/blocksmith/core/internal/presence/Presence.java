package org.blocksmith.core.internal.presence;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.core.internal.viewport.FramePainter;
import org.blocksmith.core.internal.viewport.PeerCaret;
import org.blocksmith.core.internal.viewport.PeerLayer;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Document;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Ink;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;

/**
 * Shows the carets and selections of other people on a page. A name hides some text, so it is shown only for a moment
 * after its owner has gone somewhere or begun to type, and while the pointer is at the caret. Use it on the UI thread.
 */
public final class Presence {
    private static final int NAME_MILLIS = 2500;
    /** A move within one field brings the name back only after a pause this long. */
    private static final int PAUSE_MILLIS = 8000;

    private final Composite page;
    private final Engine engine;
    private final Viewport viewport;
    private final FramePainter.Sources sources;
    private final PeerLayer layer;
    private final Runnable arrange = this::arrange;
    private Map<Long, Person> people = new LinkedHashMap<>();
    /** The document that their selections are in. It is ahead of the page while the page has yet to hear of an undo. */
    private Document document;

    /** The times are those of {@link #now}. */
    private record Person(PeerCaret caret, Ink ink, long movedAt, long namedUntil) {}

    public Presence(Composite page, Viewport viewport, FramePainter.Sources sources) {
        this.page = page;
        this.viewport = viewport;
        this.sources = sources;
        engine = sources.engine();
        layer = sources.peers();
        document = engine.document();
        page.addListener(SWT.Dispose, event -> page.getDisplay().timerExec(-1, arrange));
    }

    private static long now() {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime());
    }

    /** Shows these people in the place of the earlier ones. Their selections follow the text until the next call. */
    public void show(List<PeerCaret> carets) {
        Map<Long, Person> before = people;
        document = engine.document();
        people = new LinkedHashMap<>();
        for (PeerCaret caret : carets) {
            Person old = before.remove(caret.id());
            people.put(
                    caret.id(),
                    old != null && old.caret.equals(caret)
                            ? old
                            : arrive(withinDocument(caret), Optional.ofNullable(old)));
        }
        before.values().forEach(gone -> viewport.redraw(gone.caret.selection()));
        publish();
        arrange();
    }

    private PeerCaret withinDocument(PeerCaret caret) {
        Transaction probe = engine.probe();
        probe.select(caret.selection());
        return new PeerCaret(
                caret.id(), caret.name(), caret.color(), probe.state().selection());
    }

    private Person arrive(PeerCaret caret, Optional<Person> earlier) {
        if (earlier.filter(old -> old.caret.equals(caret)).isPresent()) {
            return earlier.get();
        }
        earlier.ifPresent(old -> viewport.redraw(old.caret.selection()));
        viewport.redraw(caret.selection());
        long now = now();
        long namedUntil = earlier.filter(old ->
                        now - old.movedAt < PAUSE_MILLIS && old.caret.head().sameField(caret.head()))
                .map(Person::namedUntil)
                .orElse(now + NAME_MILLIS);
        return new Person(caret, PeerCaret.inkOf(caret.color()), now, namedUntil);
    }

    /** Is told of each change before the viewport is. A caret that is only pushed along by the text does not count as moved. */
    public void follow(StateChange change) {
        if (change.before().document() != document) {
            return;
        }
        document = change.after().document();
        if (people.isEmpty() || !change.changesDocument()) {
            return;
        }
        Displacement moves = new Displacement(change);
        if (!change.isEdit()) {
            people.clear();
        }

        people.replaceAll((id, old) -> {
            Selection selection = moves.selection(old.caret.selection());
            return selection.equals(old.caret.selection())
                    ? old
                    : new Person(
                            new PeerCaret(id, old.caret.name(), old.caret.color(), selection),
                            old.ink,
                            old.movedAt,
                            old.namedUntil);
        });
        publish();
    }

    private void publish() {
        layer.setSelections(people.values().stream()
                .map(person -> new PeerLayer.Selected(person.caret.selection(), person.ink))
                .toList());
    }

    /** Keeps the carets and flags with their text, and has the areas painted in which one has come or gone. */
    public void arrange() {
        if (people.isEmpty() && layer.signs().isEmpty() || !viewport.isCurrent() || engine.isClosed()) {
            return;
        }
        long now = now();
        SignPlacer placer = new SignPlacer(
                viewport, engine.visibility(), sources.style(), sources.composed(), page.getClientArea());
        people.values()
                .forEach(person -> placer.add(
                        person.caret,
                        person.ink,
                        person.namedUntil > now,
                        sources.pointer().place()));
        List<PeerLayer.Sign> before = layer.signs();
        List<PeerLayer.Sign> after = placer.signs();
        layer.setSigns(after);
        before.stream().filter(sign -> !after.contains(sign)).forEach(this::redraw);
        after.stream().filter(sign -> !before.contains(sign)).forEach(this::redraw);
        people.values().stream()
                .mapToLong(person -> person.namedUntil - now)
                .filter(left -> left > 0)
                .min()
                .ifPresent(left -> page.getDisplay().timerExec((int) left + 1, arrange));
    }

    private void redraw(PeerLayer.Sign sign) {
        Rectangle area = sign.bounds();
        page.redraw(area.x, area.y, area.width, area.height, false);
        for (BlockFrame frame : viewport.shown()) {
            Rectangle bounds = frame.getBounds();
            Rectangle part = bounds.intersection(area);
            if (!part.isEmpty()) {
                frame.redraw(part.x - bounds.x, part.y - bounds.y, part.width, part.height, false);
            }
        }
    }

    /** Puts the user's caret where a person's is, scrolls there, and shows the name. Returns false if the person is not in the text. */
    public boolean goTo(long id) {
        Person person = people.get(id);
        if (person == null) {
            return false;
        }
        people.put(id, new Person(person.caret, person.ink, person.movedAt, now() + NAME_MILLIS));
        engine.select(TextSelection.caret(person.caret.head()));
        viewport.revealSelection();
        arrange();
        return true;
    }
}
