package org.blocksmith.core.internal.input;

import org.blocksmith.core.internal.page.BlockFrame;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.editing.internal.Engine;
import org.blocksmith.editing.internal.Gesture;
import org.blocksmith.editing.internal.commands.Ranges;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.IME;

/**
 * The text that an input method is composing. It is shown at the caret but is no part of the document: what the user
 * confirms arrives as typed characters.
 */
public final class InputMethod {
    private final Page page;
    private final IME ime;
    private String text = "";
    private Position at = Position.startOf(0);

    public InputMethod(Page page) {
        this.page = page;
        ime = new IME(page, SWT.NONE);
        ime.addListener(SWT.ImeComposition, this::handle);
        page.addListener(SWT.FocusOut, event -> show(""));
    }

    private void handle(Event event) {
        if (event.detail == SWT.COMPOSITION_CHANGED) {
            show(event.text == null || event.text.length() == ime.getCommitCount() ? "" : event.text);
        } else if (event.detail == SWT.COMPOSITION_SELECTION) {
            event.start = page.engine()
                    .state()
                    .text()
                    .map(selection -> selection.from().offset())
                    .orElse(0);
            event.end = event.start;
            event.text = "";
        }
    }

    private void show(String composed) {
        Engine engine = page.engine();
        if (composed.isEmpty() && text.isEmpty() || engine.isReadOnly()) {
            return;
        }
        if (text.isEmpty()) {
            engine.edit(Gesture.TYPING, Ranges::clear);
            at = engine.state().text().map(TextSelection::head).orElse(at);
        }
        text = composed;
        page.viewport().shown(at.block()).ifPresent(BlockFrame::invalidate);
        page.viewport().refresh();
        page.repaint();
    }

    public boolean isActive() {
        return !text.isEmpty();
    }

    public boolean isIn(int block, int field) {
        return isActive() && at.block() == block && at.field() == field;
    }

    /** The field's text with the composition in it. */
    public RichText showIn(RichText field) {
        int offset = Math.min(at.offset(), field.length());
        return field.replace(offset, offset, RichText.of(text, field.marksAt(offset - 1)));
    }

    public int start() {
        return at.offset();
    }

    public int end() {
        return at.offset() + text.length();
    }

    /** Where the caret is drawn. */
    public Position caret(Position head) {
        return isActive() ? head.at(head.offset() + Math.min(ime.getCaretOffset(), text.length())) : head;
    }
}
