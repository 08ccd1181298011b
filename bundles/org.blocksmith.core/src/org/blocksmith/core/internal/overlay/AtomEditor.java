package org.blocksmith.core.internal.overlay;

import java.util.Optional;
import java.util.function.Supplier;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.core.internal.widgets.ControlNames;
import org.blocksmith.core.internal.widgets.KeyConventions;
import org.blocksmith.editing.internal.commands.Atoms;
import org.blocksmith.editing.internal.commands.Ranges;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.Labels;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Atom;
import org.blocksmith.tools.AtomTool;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;

/** The box under the selected atom in which its source is edited. Each key goes into the document at once, so nothing waits to be confirmed. */
final class AtomEditor extends Panel {
    private static final Labels LABELS = Labels.of(AtomEditor.class);
    private static final int WIDTH = 380;
    private static final int MOST_ROWS = 10;

    private final Engine engine;
    private final Viewport viewport;
    private final ConfiguredTool<InlineTool> owner;
    private final AtomTool.Source source;
    private final RichTextBox box;
    private final Label problem;
    private final Job checker = Job.createSystem("Check the source", (ICoreRunnable) monitor -> check());
    private volatile Atom atom;
    private boolean finished;

    AtomEditor(OverlayStage stage, Engine engine, Viewport viewport, Atom atom, AtomTool.Source source) {
        super(
                stage,
                "atom",
                engine.tools().owner(atom.mark()).orElseThrow().descriptor().title(),
                ACC.ROLE_DIALOG);
        this.engine = engine;
        this.viewport = viewport;
        this.source = source;
        this.atom = atom;
        owner = engine.tools().owner(atom.mark()).orElseThrow();
        setLayout(grid(engine.isReadOnly() ? 2 : 3, 6));
        box = new RichTextBox(
                this, engine.tools(), ask(source::placeholder, ""), ask(source::takesMarks, false), this::store);
        box.widget().setEditable(!engine.isReadOnly());
        box.widget()
                .addVerifyKeyListener(event -> event.doit = !press(event.stateMask, event.keyCode, event.character));
        TabCycle.join(box.widget());
        addButton("atom.done", "check", this::escape);
        if (!engine.isReadOnly()) {
            addButton("atom.remove", "delete", () -> end(true));
        }
        problem = label(this, "");
        ControlNames.name(problem, "atom.problem");
        problem.setForeground(stage.palette().color(Ink.DANGER));
        box.setText(ask(() -> source.read(atom), RichText.EMPTY));
        showProblem("");
        reveal();
        box.widget().setFocus();
        checker.schedule();
    }

    private void addButton(String key, String icon, Runnable action) {
        button(key, LABELS.get(key), Optional.of(Palette.icon(icon)), action)
                .setLayoutData(GridDataFactory.swtDefaults()
                        .align(SWT.END, SWT.BEGINNING)
                        .create());
    }

    private <T> T ask(Supplier<T> question, T fallback) {
        return owner.guard("source", question, reason -> fallback);
    }

    private boolean press(int stateMask, int keyCode, char character) {
        Event key = new Event();
        key.stateMask = stateMask;
        key.keyCode = keyCode;
        key.character = character;
        return !KeyConventions.current().types(key)
                && press(KeyConventions.current().stroke(key));
    }

    /** Handles a key that the text box itself does not know. */
    private boolean press(int stroke) {
        if (stroke == SWT.CR || stroke == (SWT.CTRL | SWT.CR)) {
            escape();
        } else if (stroke == (SWT.CTRL | 'a')) {
            box.widget().selectAll();
        } else if (stroke == (SWT.CTRL | 'z')) {
            getDisplay().asyncExec(engine::undo);
        } else if (stroke == (SWT.CTRL | 'y') || stroke == (SWT.CTRL | SWT.SHIFT | 'z')) {
            getDisplay().asyncExec(engine::redo);
        } else {
            return box.toggle(stroke);
        }
        return true;
    }

    private void store(RichText text) {
        Atom written = ask(
                        () -> Optional.of(source.write(atom, text))
                                .filter(result -> result.mark().isAtom()),
                        Optional.<Atom>empty())
                .orElse(atom);
        engine.edit(
                Gesture.TYPING,
                transaction -> Atoms.selected(transaction).ifPresent(at -> transaction.setAtom(at, written)));
        arrange();
    }

    /** Follows the atom through undo and other changes, and closes when it is no longer selected. */
    void changed(boolean remote) {
        Optional<Atom> now = Atoms.selected(engine.probe())
                .flatMap(at -> Atoms.at(engine.probe(), at))
                .filter(found -> engine.tools().owner(found.mark()).equals(Optional.of(owner)));
        if (now.isEmpty()) {
            finished = true;
            escape();
        } else if (!now.get().equals(atom)) {
            atom = now.get();
            boolean isOwn = ask(() -> source.write(atom, box.text()), atom).equals(atom);
            if (!isOwn) {
                RichText text = ask(() -> source.read(atom), RichText.EMPTY);
                if (remote) {
                    box.revise(text);
                } else {
                    box.setText(text);
                }
                arrange();
            }
            checker.schedule();
        }
    }

    private void check() {
        Atom checked = atom;
        String found = ask(() -> source.problem(checked), "");
        engine.thread().post(() -> {
            if (!isDisposed() && checked == atom) {
                showProblem(found);
            }
        });
    }

    private void showProblem(String message) {
        setMessage(problem, message, engine.isReadOnly() ? 2 : 3, WIDTH);
        arrange();
    }

    private void arrange() {
        if (isDisposed()) {
            return;
        }
        StyledText widget = box.widget();
        int width = Math.min(WIDTH, stage.page().getClientArea().width - 4 * FlatButton.SIZE);
        int height = Math.min(widget.computeSize(width, SWT.DEFAULT).y, MOST_ROWS * widget.getLineHeight());
        widget.setLayoutData(GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(width, height - widget.getTopMargin() - widget.getBottomMargin())
                .create());
        place().ifPresent(row -> stage.room().claim(this, row.y + row.height + fittingSize().y));
        follow();
        layout(true, true);
    }

    private Optional<Rectangle> place() {
        return Atoms.selected(engine.probe()).filter(at -> viewport.isCurrent()).flatMap(viewport::caretBounds);
    }

    @Override
    void follow() {
        place().ifPresentOrElse(row -> placeAt(new Rectangle(row.x - 2 * SHADOW, row.y, 0, row.height)), this::redraw);
    }

    @Override
    protected void escape() {
        end(false);
    }

    /** Puts the caret after the atom. One that has nothing to show is removed. */
    private void end(boolean removes) {
        boolean open = !finished;
        finished = true;
        setVisible(false);
        super.escape();
        if (open) {
            boolean goes =
                    !engine.isReadOnly() && (removes || box.text().text().isBlank() && ask(source::isRequired, false));
            engine.edit(
                    Gesture.DELETE,
                    transaction -> Atoms.selected(transaction).ifPresent(at -> {
                        if (goes) {
                            Ranges.delete(transaction);
                        } else {
                            transaction.caret(at.at(at.offset() + 1));
                        }
                    }));
        }
    }

    boolean isOpen() {
        return !isDisposed() && !finished;
    }
}
