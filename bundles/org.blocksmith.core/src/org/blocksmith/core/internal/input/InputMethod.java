package org.blocksmith.core.internal.input;

import org.blocksmith.core.internal.viewport.ComposedText;
import org.blocksmith.editing.internal.commands.Ranges;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.TextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.IME;

/** Listens to the system's input method, and has the text that it is composing shown at the caret. */
public final class InputMethod {
    private final Engine engine;
    private final ComposedText composed;
    private final Runnable changed;
    private final IME ime;

    /** The runnable is called when the composed text has changed, and the caret's block needs a new layout. */
    public InputMethod(Canvas page, Engine engine, ComposedText composed, Runnable changed) {
        this.engine = engine;
        this.composed = composed;
        this.changed = changed;
        ime = new IME(page, SWT.NONE);
        ime.addListener(SWT.ImeComposition, this::handle);
        page.addListener(SWT.FocusOut, event -> show(""));
    }

    private void handle(Event event) {
        if (event.detail == SWT.COMPOSITION_CHANGED) {
            show(event.text == null || event.text.length() == ime.getCommitCount() ? "" : event.text);
        } else if (event.detail == SWT.COMPOSITION_SELECTION) {
            event.start = engine.state()
                    .text()
                    .map(selection -> selection.from().offset())
                    .orElse(0);
            event.end = event.start;
            event.text = "";
        }
    }

    private void show(String text) {
        if (text.isEmpty() && !composed.isActive() || engine.isReadOnly()) {
            return;
        }
        if (!composed.isActive()) {
            engine.edit(Gesture.TYPING, Ranges::clear);
            engine.state().text().map(TextSelection::head).ifPresent(composed::moveTo);
        }
        composed.show(text, ime::getCaretOffset);
        changed.run();
    }
}
