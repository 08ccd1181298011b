package org.blocksmith.workbench.internal.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.viewport.ScrollWatcher;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Labels;
import org.blocksmith.review.internal.compare.Change;
import org.blocksmith.review.internal.compare.Version;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/**
 * Shows two editors as the versions of a comparison. They stay the children of their composite, to which the view adds a toolbar and the
 * strip between them. So an open document can be compared in its own editor, with its undo, dirty state and recovery. The owner places
 * the editors and those two controls. Use it on the UI thread.
 */
final class ComparisonView {
    private static final Labels LABELS = Labels.of(ComparisonView.class);
    private static final String KEY = ComparisonView.class.getName();

    private final Composite host;
    private final Owner owner;
    private final List<Pane> panes;
    private final Pane left;
    private final ScrollLink link;
    private final ChangeCursor cursor;
    private final Comparer comparer;
    private final List<PaneLink> links;
    private final ConnectorStrip strip;
    private final ChangeBar bar;
    private final Runnable stopKeys;

    /** True until the first result, or until the user does something. The first change is then shown by itself. */
    private boolean fresh = true;

    private boolean takingOver;
    private boolean levelPending;

    /** What the view asks of the one who shows it. */
    interface Owner {
        /** What a pane is called. */
        String title(Version version);

        /** The buttons at the end of the toolbar. */
        List<BarButton> buttons(ComparisonView view);

        /** Whether the user can switch the new version between read-only and editable, so that Take Over is always offered. */
        default boolean mayBecomeEditable() {
            return false;
        }

        /** The document that both versions come from, if it is known. */
        default Optional<Document> ancestor() {
            return Optional.empty();
        }

        /** Is called when another change has become the current one. */
        default void currentChanged() {}
    }

    /** Both editors must be children of the same composite. */
    ComparisonView(BlockEditor before, BlockEditor after, Version onLeft, Owner owner) {
        this.owner = owner;
        host = after.getParent();
        host.setData(KEY, this);
        panes = List.of(new Pane(Version.OLD, before), new Pane(Version.NEW, after));
        left = pane(onLeft);
        link = new ScrollLink(pane(Version.OLD), pane(Version.NEW));
        cursor = new ChangeCursor(panes, link, () -> {
            showCurrent();
            owner.currentChanged();
        });
        comparer =
                new Comparer(pane(Version.OLD), pane(Version.NEW), owner.ancestor(), this::renewed, this::showCurrent);
        links = panes.stream().map(this::attach).toList();
        strip = new ConnectorStrip(
                host,
                links.get(onLeft.ordinal()).side(),
                links.get(onLeft.other().ordinal()).side(),
                cursor,
                this::takeOver);
        bar = new ChangeBar(
                host,
                pane(Version.NEW).style(),
                List.of(
                        stepButton("previous", "up", CompareKeys.PREVIOUS, -1),
                        stepButton("next", "down", CompareKeys.NEXT, 1)),
                Stream.concat(takeOverButtons(), owner.buttons(this).stream()).toList(),
                this::setFocus);
        cursor.setActive(edited());
        stopKeys = CompareKeys.follow(host, this::focused);
        restyle(pane(Version.NEW));
        comparer.start();
        showCurrent();
    }

    /** The comparison that the control is a part of. */
    static Optional<ComparisonView> around(@Nullable Control control) {
        return control == null
                ? Optional.empty()
                : control.getData(KEY) instanceof ComparisonView view
                        ? Optional.of(view)
                        : control instanceof Shell ? Optional.empty() : around(control.getParent());
    }

    private PaneLink attach(Pane pane) {
        ScrollWatcher watcher = new ScrollWatcher() {
            @Override
            public void scrolled() {
                link.lead(pane);
            }

            @Override
            public void moved() {
                blocksMoved();
            }
        };
        PaneLink attached = new PaneLink(pane, cursor, watcher, change -> changed(pane, change));
        attached.onRestyle(() -> restyle(pane));
        attached.describe(
                () -> currentChange().isPresent() ? bar.spoken() : "",
                () -> owner.title(pane.version()) + (currentChange().isPresent() ? "" : ", " + bar.spoken()));
        return attached;
    }

    private BarButton stepButton(String name, String icon, String command, int direction) {
        String title = LABELS.get("compare." + name);
        return new BarButton(
                name,
                title,
                Optional.of(Palette.icon(icon)),
                () -> CompareKeys.withKey(title, command),
                this::hasChanges,
                () -> step(direction));
    }

    /** There is one button for each pane that can be edited, and if both can, each says which way it goes. */
    private Stream<BarButton> takeOverButtons() {
        List<Pane> targets = panes.stream().allMatch(Pane::isEditable) ? List.of(left, other(left)) : List.of(edited());
        return targets.stream()
                .filter(pane -> pane.isEditable() || owner.mayBecomeEditable())
                .map(pane -> new BarButton(
                        "takeOver",
                        LABELS.get(
                                targets.size() == 1
                                        ? "compare.takeOver"
                                        : pane == left ? "compare.takeOver.left" : "compare.takeOver.right"),
                        Optional.empty(),
                        () -> {
                            String text = LABELS.get("compare.takeOver.tip", owner.title(pane.version()));
                            return pane == edited() ? CompareKeys.withKey(text, CompareKeys.TAKE_OVER) : text;
                        },
                        () -> pane.isEditable()
                                && currentChange().filter(TakeOver::isPossible).isPresent(),
                        () -> takeOverCurrent(pane.version())));
    }

    Pane pane(Version version) {
        return panes.get(version.ordinal());
    }

    private Pane other(Pane pane) {
        return pane(pane.version().other());
    }

    /** The pane that Undo and Take Over act on: the one with the keyboard, unless only the other can be edited. */
    Pane edited() {
        Pane active = cursor.active();
        return active.isEditable() ? active : other(active).isEditable() ? other(active) : pane(Version.NEW);
    }

    Control bar() {
        return bar;
    }

    Control strip() {
        return strip;
    }

    boolean setFocus() {
        // While the panes are being disposed, SWT offers the focus to the composite around them.
        return !bar.isDisposed() && cursor.active().editor().setFocus();
    }

    /** Moves the keyboard from the left pane to the right one, from there to the toolbar, and from there to the left pane. */
    void cycleFocus() {
        if (bar.holdsFocus()) {
            left.editor().setFocus();
        } else if (cursor.active() == left) {
            other(left).editor().setFocus();
        } else if (!bar.setFocus()) {
            left.editor().setFocus();
        }
    }

    private void focused(Control control) {
        for (Control at = control; at != host; at = at.getParent()) {
            for (Pane pane : panes) {
                if (pane.editor() == at) {
                    cursor.setActive(pane);
                }
            }
        }
    }

    boolean hasChanges() {
        return comparer.latest().filter(differences -> differences.count() > 0).isPresent();
    }

    /** Whether any change can be taken over. The properties, which cannot, are listed first. */
    boolean hasChangesToTake() {
        return comparer.latest()
                .filter(differences ->
                        differences.count() > 0 && TakeOver.isPossible(differences.change(differences.count() - 1)))
                .isPresent();
    }

    private Optional<Change> currentChange() {
        return comparer.latest()
                .filter(differences -> cursor.current() != ChangeCursor.NONE && cursor.current() < differences.count())
                .map(differences -> differences.change(cursor.current()));
    }

    /** The block of the common ancestor at which the current change lies. */
    Optional<Block> currentInAncestor() {
        return currentChange()
                .flatMap(change -> comparer.latest())
                .flatMap(differences -> differences.inAncestor(cursor.current()));
    }

    /** Whether there is more to see after (1) or before (-1) the current place, without going round the end. */
    boolean hasNeighbour(int direction) {
        return comparer.latest()
                .filter(differences -> cursor.neighbour(differences, direction).isPresent()
                        || cursor.unseenPart(differences, direction).isPresent())
                .isPresent();
    }

    /** Goes to the next (1) or previous (-1) change. */
    void step(int direction) {
        fresh = false;
        comparer.whenCurrent(differences -> cursor.step(differences, direction));
    }

    /** Goes to the first (1) or the last (-1) change. */
    void goToEnd(int direction) {
        fresh = false;
        comparer.whenCurrent(differences -> {
            if (differences.count() > 0) {
                cursor.goTo(differences, direction > 0 ? 0 : differences.count() - 1);
            }
        });
    }

    /** Goes to the first change at a block of a version that the test accepts, if there is one. */
    void goToFirst(Version version, Predicate<Block> wanted) {
        comparer.whenCurrent(differences -> IntStream.range(0, differences.count())
                .filter(number -> differences.spot(number, version).edge() == Differences.Edge.WITHIN
                        && wanted.test(differences
                                .tree(version)
                                .document()
                                .block(differences.spot(number, version).block())))
                .findFirst()
                .ifPresent(number -> cursor.goTo(differences, number)));
    }

    /** Takes the current change over, and goes on to the next. After the last it stays, since the earlier ones were passed on purpose. */
    void takeOverCurrent(Version into) {
        comparer.whenCurrent(differences -> {
            int number = cursor.current();
            if (number != ChangeCursor.NONE && takeOver(differences, number, pane(into))) {
                comparer.resumeWhenCurrent(rest -> {
                    if (number < rest.count()) {
                        cursor.goTo(rest, number);
                    }
                });
            }
        });
    }

    /** The arrow may have been painted for an earlier comparison. Its change is then looked up in the present one. */
    private void takeOver(ConnectorStrip.Arrow arrow) {
        Optional<PaneMarks> source =
                other(arrow.into()).marks().filter(marks -> marks.differences() == arrow.differences());
        arrow.into().editor().setFocus();
        source.ifPresent(marks -> comparer.whenCurrent(differences -> marks.findAgain(arrow.number(), differences)
                .ifPresent(number -> takeOver(differences, number, arrow.into()))));
    }

    private boolean takeOver(Differences differences, int number, Pane into) {
        boolean[] done = {false};
        takingOver = true;
        try {
            link.aside(() -> done[0] = new TakeOver(other(into), into).change(differences, number));
        } finally {
            takingOver = false;
        }
        return done[0];
    }

    /** Makes the blocks of a version those of the other one. */
    void takeAll(Version into) {
        comparer.whenCurrent(differences -> new TakeOver(pane(into.other()), pane(into))
                .document(differences.comparison().takeAll(into)));
    }

    /** Shows another document as a version. The other pane stays where it is, and this one comes level with it again. */
    void render(Version version, Document document) {
        link.aside(() -> pane(version).engine().render(document));
        link.lead(pane(version.other()));
    }

    private void changed(Pane pane, StateChange change) {
        comparer.follow(pane, change);
        if (!change.isEdit()) {
            showCurrent();
        } else if (!takingOver && !cursor.isGoing()) {
            fresh = false;
            comparer.forgetWaiting();
            if (change.changesDocument()) {
                link.prefer(pane);
            }
            if (pane == cursor.active()) {
                cursor.followCaret();
            }
            OpenContainers.mirror(pane, other(pane), change, link);
        }
    }

    private void renewed() {
        links.forEach(PaneLink::renew);
        cursor.followCaret();
        showCurrent();
        settle();
    }

    /** Levels the panes. The first change can be shown only once they have a size, which an editor in the background has not. */
    private void settle() {
        link.level();
        if (fresh && panes.stream().noneMatch(pane -> pane.viewport().shown().isEmpty())) {
            goToEnd(1);
        }
    }

    /** Heights may have changed, in the middle of a layout. The panes are levelled again when that has ended. */
    private void blocksMoved() {
        strip.redraw();
        if (!levelPending) {
            levelPending = true;
            host.getDisplay().asyncExec(() -> {
                levelPending = false;
                if (comparer.isCurrent()) {
                    settle();
                }
            });
        }
    }

    /** Brings the toolbar and the marks up to date. */
    private void showCurrent() {
        comparer.latest()
                .filter(differences -> !comparer.isLate())
                .ifPresentOrElse(
                        differences -> bar.show(
                                differences,
                                currentChange().isPresent() ? cursor.current() : ChangeCursor.NONE,
                                left.version()),
                        () -> bar.showState(LABELS.get(comparer.hasFailed() ? "compare.failed" : "compare.running")));
        boolean hadFocus = bar.holdsFocus();
        bar.updateButtons();
        if (hadFocus && !bar.holdsFocus()) {
            setFocus();
        }
        panes.forEach(Pane::redraw);
        strip.redraw();
    }

    private void restyle(Pane model) {
        other(model).editor().setAppearance(model.editor().appearance());
        bar.restyle();
        strip.redraw();
    }

    /** Removes the toolbar, the strip and all marks. The editors stay. */
    void dispose() {
        stopKeys.run();
        comparer.dispose();
        links.forEach(PaneLink::dispose);
        host.setData(KEY, null);
        bar.dispose();
        strip.dispose();
    }
}
