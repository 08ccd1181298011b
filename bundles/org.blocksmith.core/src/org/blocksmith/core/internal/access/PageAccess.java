package org.blocksmith.core.internal.access;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.decoration.TextDecorations;
import org.blocksmith.core.internal.viewport.Displacement;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.editing.internal.commands.Atoms;
import org.blocksmith.editing.internal.commands.CellSelection;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.shared.BlockAtoms;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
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
    private final TextDecorations decorations;
    private final Supplier<Optional<String>> comment;

    /** What screen readers last heard of the atom or the decoration at the caret. */
    private String announcedDetail = "";

    /** The field's text as screen readers last heard of it. */
    private String announced = "";
    /** What has happened outside the text since the user last did something in it. */
    private String news = "";

    /** Where the caret was when they last heard of the field. */
    private Optional<Position> told = Optional.empty();

    private PageAccess(
            Control page,
            Engine engine,
            Viewport viewport,
            CaretField field,
            TextDecorations decorations,
            Supplier<Optional<String>> comment) {
        this.comment = comment;
        this.decorations = decorations;
        this.page = page;
        this.engine = engine;
        this.viewport = viewport;
        this.field = field;
    }

    /** The supplier tells of the comment at the caret, and the consumer carries out Cut, Copy and Paste. */
    public static PageAccess install(
            Control page,
            Engine engine,
            Viewport viewport,
            TextDecorations decorations,
            Supplier<Optional<String>> comment,
            Consumer<BlockEditor.Action> actions) {
        CaretField field = new CaretField(page, engine, viewport, actions);
        PageAccess access = new PageAccess(page, engine, viewport, field, decorations, comment);
        AccessibleControls.describe(
                page,
                () -> Stream.of(access.news, access.detail(), access.name())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", ")),
                ACC.ROLE_TEXT,
                () -> ACC.STATE_FOCUSABLE
                        | ACC.STATE_MULTILINE
                        | (page.isFocusControl() ? ACC.STATE_FOCUSED : 0)
                        | (engine.isReadOnly() ? ACC.STATE_READONLY : 0));
        field.install();
        page.addListener(SWT.FocusIn, event -> access.noteTold());
        page.addListener(SWT.FocusOut, event -> access.news = "");
        engine.changes().listen(change -> {
            if (Displacement.isRemote(change)) {
                access.passOver(change);
            } else {
                page.getDisplay().asyncExec(() -> access.announce(change));
            }
        });
        return access;
    }

    /** SWT has no live regions, but screen readers say the new name of the control that has the focus. */
    public void say(String message) {
        if (page.isFocusControl()) {
            news = message;
            page.getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
        }
    }

    /** Keeps another person's typing from being read out, now or with the user's next key. A key that is still to be told of goes first. */
    private void passOver(StateChange change) {
        if (page.isDisposed() || !page.isFocusControl()) {
            return;
        }
        change.before().text().map(TextSelection::head).ifPresent(head -> {
            BlockContent content =
                    engine.tools().content(change.before().document().block(head.block()));
            if (head.field() <= content.lastField()
                    && told.filter(head::sameField).isPresent()) {
                SpokenEdit.between(announced, content.text(head.field()).text(), head.offset())
                        .forEach(edit -> field.announce(edit, announced));
            }
        });
        noteTold();
    }

    private void noteTold() {
        announced = field.text();
        told = engine.state().text().map(TextSelection::head);
    }

    /** An atom is one meaningless character in the field's text, so the page's name tells of one beside the caret, as it does of a mistake or a comment. */
    private String detail() {
        return Stream.concat(atomOrMistake().stream(), comment.get().stream()).collect(Collectors.joining(", "));
    }

    private Optional<String> atomOrMistake() {
        Transaction now = engine.probe();
        return Atoms.near(now)
                .flatMap(at -> Atoms.at(now, at))
                .map(atom -> BlockAtoms.name(atom, engine.tools()))
                .or(() -> engine.state()
                        .text()
                        .map(TextSelection::head)
                        .flatMap(head -> decorations.messageAt(engine.document().block(head.block()), head)));
    }

    private String name() {
        Selection selection = engine.state().selection();
        if (selection instanceof BlockSelection && selection.firstBlock() < selection.lastBlock()) {
            return LABELS.get("access.blocks", countBlocks(selection));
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

    /** A container counts as one block. */
    private long countBlocks(Selection selection) {
        BlockTree tree = engine.tree();
        return tree.isPlain()
                ? selection.lastBlock() - selection.firstBlock() + 1
                : IntStream.iterate(selection.firstBlock(), index -> index <= selection.lastBlock(), tree::after)
                        .count();
    }

    private void announce(StateChange change) {
        if (page.isDisposed() || !page.isFocusControl()) {
            return;
        }
        news = "";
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
        String detail = detail();
        if (!detail.equals(announcedDetail)
                && !detail.isEmpty()
                && change.steps().isEmpty()) {
            accessible.sendEvent(ACC.EVENT_NAME_CHANGED, null);
        }
        announcedDetail = detail;
        noteTold();
        accessible.textCaretMoved(field.selection().y);
        if (field.selection().x != field.selection().y
                || change.before().text().filter(text -> !text.isCaret()).isPresent()) {
            accessible.textSelectionChanged();
        }
    }
}
