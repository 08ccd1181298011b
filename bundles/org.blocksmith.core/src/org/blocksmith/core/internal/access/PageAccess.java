package org.blocksmith.core.internal.access;

import java.util.Optional;
import java.util.function.Consumer;
import org.blocksmith.core.BlockEditor;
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
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.Accessible;
import org.eclipse.swt.widgets.Control;

/**
 * The page has the focus, so it presents itself as the text field that holds the caret, and announces changes in it.
 */
public final class PageAccess {
    private static final Labels LABELS = Labels.of(PageAccess.class);

    private final Control page;
    private final Engine engine;
    private final Viewport viewport;
    private final CaretField field;

    /** The field's text as screen readers last heard of it. */
    private String announced = "";

    private PageAccess(Control page, Engine engine, Viewport viewport, CaretField field) {
        this.page = page;
        this.engine = engine;
        this.viewport = viewport;
        this.field = field;
    }

    /** The consumer carries out Cut, Copy and Paste. */
    public static void install(Control page, Engine engine, Viewport viewport, Consumer<BlockEditor.Action> actions) {
        CaretField field = new CaretField(page, engine, viewport, actions);
        PageAccess access = new PageAccess(page, engine, viewport, field);
        AccessibleControls.describe(
                page,
                access::name,
                ACC.ROLE_TEXT,
                () -> ACC.STATE_FOCUSABLE
                        | ACC.STATE_MULTILINE
                        | (page.isFocusControl() ? ACC.STATE_FOCUSED : 0)
                        | (engine.isReadOnly() ? ACC.STATE_READONLY : 0));
        field.install();
        page.addListener(SWT.FocusIn, event -> access.announced = field.text());
        engine.changes().listen(change -> page.getDisplay().asyncExec(() -> access.announce(change)));
    }

    private String name() {
        Selection selection = engine.state().selection();
        if (selection instanceof BlockSelection && selection.firstBlock() < selection.lastBlock()) {
            return LABELS.get(
                    "access.blocks",
                    engine.tree()
                            .children(engine.tree().slotOf(selection.firstBlock()))
                            .filter(engine.state()::touches)
                            .count());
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
                .map(frame -> SpokenNames.within(
                        frame,
                        selection instanceof TextSelection text
                                ? SpokenNames.field(frame, text.head().field())
                                : LABELS.get("access.selected", SpokenNames.block(frame))))
                .orElseGet(() -> LABELS.get("access.page"));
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
        } else {
            SpokenEdit.between(announced, field.text(), field.selection().y)
                    .forEach(edit -> field.announce(edit, announced));
        }
        announced = field.text();
        accessible.textCaretMoved(field.selection().y);
        if (field.selection().x != field.selection().y
                || change.before().text().filter(text -> !text.isCaret()).isPresent()) {
            accessible.textSelectionChanged();
        }
    }
}
