package org.blocksmith.core.internal.access;

import java.util.Optional;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.editing.internal.commands.CellSelection;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.shared.CellRange;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.Accessible;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/**
 * The page has the focus, so it presents itself as the text field that holds the caret, and announces changes in it.
 */
public final class PageAccess {
    private static final Labels LABELS = Labels.of(PageAccess.class);

    private final Control page;
    private final Engine engine;
    private final Viewport viewport;
    private int announcedLength;

    private PageAccess(Control page, Engine engine, Viewport viewport) {
        this.page = page;
        this.engine = engine;
        this.viewport = viewport;
    }

    public static void install(Control page, Engine engine, Viewport viewport) {
        PageAccess access = new PageAccess(page, engine, viewport);
        AccessibleControls.describe(
                page,
                access::name,
                ACC.ROLE_TEXT,
                () -> ACC.STATE_FOCUSABLE
                        | ACC.STATE_MULTILINE
                        | (page.isFocusControl() ? ACC.STATE_FOCUSED : 0)
                        | (engine.isReadOnly() ? ACC.STATE_READONLY : 0));
        AccessibleControls.text(page.getAccessible(), access::text, access::selection);
        engine.changes().listen(change -> page.getDisplay().asyncExec(() -> access.announce(change)));
    }

    private String name() {
        Selection selection = engine.state().selection();
        if (selection instanceof BlockSelection && selection.firstBlock() < selection.lastBlock()) {
            return LABELS.get("access.blocks", selection.lastBlock() - selection.firstBlock() + 1);
        }
        Optional<CellRange> cells =
                CellSelection.rectangle(engine.probe(), selection).map(CellSelection::range);
        if (cells.isPresent()) {
            return LABELS.get(
                    "access.cells",
                    cells.get().top() + 1,
                    cells.get().bottom(),
                    cells.get().left() + 1,
                    cells.get().right());
        }
        return viewport.shown(selection.currentBlock())
                .map(frame -> selection instanceof TextSelection text
                        ? SpokenNames.field(frame, text.head().field())
                        : LABELS.get("access.selected", SpokenNames.block(frame)))
                .orElseGet(() -> LABELS.get("access.page"));
    }

    private String text() {
        return engine.state()
                .text()
                .map(TextSelection::head)
                .map(head -> engine.content(head.block()).text(head.field()).text())
                .orElse("");
    }

    private Point selection() {
        return engine.state()
                .text()
                .map(text -> {
                    int beyond = text.anchor().compareTo(text.head()) < 0 ? 0 : text().length();
                    return new Point(
                            text.anchor().sameField(text.head()) ? text.anchor().offset() : beyond,
                            text.head().offset());
                })
                .orElse(new Point(0, 0));
    }

    private void announce(StateChange change) {
        if (page.isDisposed() || !page.isFocusControl()) {
            return;
        }
        Accessible accessible = page.getAccessible();
        Optional<Position> before = change.before().text().map(TextSelection::head);
        Optional<Position> now = engine.state().text().map(TextSelection::head);
        if (before.isEmpty() || now.isEmpty() || !before.get().sameField(now.get())) {
            accessible.sendEvent(ACC.EVENT_NAME_CHANGED, null);
            accessible.setFocus(ACC.CHILDID_SELF);
        } else if (!change.steps().isEmpty()) {
            int grown = text().length() - announcedLength;
            if (grown != 0) {
                accessible.textChanged(
                        grown > 0 ? ACC.TEXT_INSERT : ACC.TEXT_DELETE,
                        Math.min(before.get().offset(), now.get().offset()),
                        Math.abs(grown));
            }
        }
        announcedLength = text().length();
        accessible.textCaretMoved(selection().y);
        if (selection().x != selection().y) {
            accessible.textSelectionChanged();
        }
    }
}
