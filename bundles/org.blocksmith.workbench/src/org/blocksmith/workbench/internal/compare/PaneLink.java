package org.blocksmith.workbench.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.core.internal.viewport.BlockGrounds;
import org.blocksmith.core.internal.viewport.ScrollWatcher;
import org.blocksmith.editing.internal.state.StateChange;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Listener;

/** Attaches a comparison to one editor: its marks, its narrow margins and its listeners. Disposing it leaves the editor as it was. */
final class PaneLink {
    private final Pane pane;
    private final ShownBands bands;
    private final WordHighlights words;
    private final List<Runnable> undoing = new ArrayList<>();

    PaneLink(Pane pane, ChangeCursor cursor, ScrollWatcher watcher, Consumer<StateChange> changed) {
        this.pane = pane;
        bands = new ShownBands(pane);
        words = new WordHighlights(pane);
        Page page = pane.page();
        undoing.add(page.paintSources().decorations().add(words));
        undoing.add(pane.engine().changes().listenFirst(changed)::cancel);
        attach(Optional.of(new BandPainter(pane, bands, cursor::current)), watcher);
        undoing.add(() -> attach(Optional.empty(), ScrollWatcher.NONE));
    }

    private void attach(Optional<BlockGrounds.Painter> painter, ScrollWatcher watcher) {
        Page page = pane.page();
        page.paintSources().grounds().setPainter(painter);
        page.viewport().setWatcher(watcher);
        page.layoutSources().column().setCompact(painter.isPresent());
    }

    ConnectorStrip.Side side() {
        return new ConnectorStrip.Side(pane, bands);
    }

    /** Has the listener told when the editor's theme, font or zoom changes. */
    void onRestyle(Runnable code) {
        Listener listener = event -> code.run();
        pane.editor().addListener(SWT.Settings, listener);
        undoing.add(() -> pane.editor().removeListener(SWT.Settings, listener));
    }

    /** Puts the current change before the page's name, since screen readers say that when the caret arrives, and describes the page. */
    void describe(Supplier<String> change, Supplier<String> description) {
        listen(AccessibleListener.getNameAdapter(
                event -> event.result = change.get().isEmpty() ? event.result : change.get() + ", " + event.result));
        listen(AccessibleListener.getDescriptionAdapter(event -> event.result = description.get()));
    }

    private void listen(AccessibleListener listener) {
        pane.page().getAccessible().addAccessibleListener(listener);
        undoing.add(() -> pane.page().getAccessible().removeAccessibleListener(listener));
    }

    /** Shows the marks of a new comparison. */
    void renew() {
        words.renew();
        pane.redraw();
    }

    void dispose() {
        pane.setMarks(Optional.empty());
        if (!pane.page().isDisposed()) {
            undoing.forEach(Runnable::run);
        }
    }
}
