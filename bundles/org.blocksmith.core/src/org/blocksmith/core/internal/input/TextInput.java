package org.blocksmith.core.internal.input;

import java.util.Objects;
import org.blocksmith.core.internal.overlay.Overlays;
import org.blocksmith.core.internal.viewport.ComposedText;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Ranges;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.IME;
import org.eclipse.swt.widgets.Listener;

/** Takes in text: the characters of keys, and what the system's input method composes and then commits. */
public final class TextInput {
    private final Canvas page;
    private final EditorSession editor;
    private final Engine engine;
    private final Overlays overlays;
    private final ComposedText composed;
    private final Runnable changed;
    private final IME ime;
    private char highSurrogate;

    /** The committed characters that SWT is about to send once more, as keys. */
    private String echo = "";

    /** The composition that is being ended by a click, until the input method has committed it. */
    private String ending = "";

    /** The runnable is called when the composed text has changed, and the caret's block needs a new layout. */
    public TextInput(Canvas page, EditorSession editor, Overlays overlays, ComposedText composed, Runnable changed) {
        this.page = page;
        this.editor = editor;
        this.overlays = overlays;
        this.composed = composed;
        this.changed = changed;
        engine = editor.engine();
        ime = new IME(page, SWT.NONE);
        ime.addListener(SWT.ImeComposition, this::handle);
        page.addListener(SWT.FocusOut, event -> show(""));
        // A filter sees a click before the frame, button or menu that it lands on.
        Listener click = event -> finishComposition();
        page.getDisplay().addFilter(SWT.MouseDown, click);
        page.addListener(SWT.Dispose, event -> page.getDisplay().removeFilter(SWT.MouseDown, click));
    }

    boolean isComposing() {
        return composed.isActive();
    }

    /** Types the character of a key. One outside the basic plane arrives as two. */
    void type(char character) {
        if (Character.isHighSurrogate(character)) {
            highSurrogate = character;
        } else {
            type(Character.isLowSurrogate(character) ? "" + highSurrogate + character : "" + character);
        }
    }

    private void type(String text) {
        BlockContent current = engine.content(engine.state().selection().currentBlock());
        boolean opensToolbox = text.equals("/") && engine.tools().isDefault(current.block()) && current.isEmpty();
        editor.type(text);
        if (opensToolbox) {
            overlays.toggleToolbox();
        } else {
            overlays.suggestions().typed();
        }
    }

    /** Whether the key only repeats a character that was typed when the input method committed it. Ask once for each key. */
    boolean isEcho(Event key) {
        boolean repeats = !echo.isEmpty() && echo.charAt(0) == key.character;
        echo = repeats ? echo.substring(1) : "";
        return repeats;
    }

    private void handle(Event event) {
        switch (event.detail) {
            case SWT.COMPOSITION_CHANGED -> {
                String text = Objects.requireNonNullElse(event.text, "");
                if (!text.isEmpty() && text.length() == ime.getCommitCount()) {
                    committed(text);
                } else {
                    show(text);
                }
            }
            case SWT.COMPOSITION_SELECTION -> {
                event.start = engine.state()
                        .text()
                        .map(selection -> selection.from().offset())
                        .orElse(0);
                event.end = event.start;
                event.text = "";
            }
            // Windows asks which character was clicked. None of the composition's makes it commit.
            default -> event.index = -1;
        }
    }

    /**
     * The text is typed from here, because on macOS no keys follow if the mouse chose it. Where they do follow, they must not be
     * cancelled, or macOS would send the confirming Return as a key of its own.
     */
    private void committed(String text) {
        show("");
        ending = "";
        overlays.keyPressed();
        type(text);
        echo = text;
        page.getDisplay().asyncExec(() -> echo = "");
    }

    private void show(String text) {
        if (text.isEmpty() && !composed.isActive() || engine.isReadOnly()) {
            return;
        }
        if (!composed.isActive()) {
            engine.edit(Gesture.TYPING, Ranges::clear);
            engine.state().text().map(TextSelection::head).ifPresent(composed::moveTo);
        }
        // SWT counts the caret from the start of the field, as it was when the composition began.
        composed.show(text, ime.getCaretOffset() - ime.getCompositionOffset());
        changed.run();
    }

    /**
     * Ends a composition where it stands, before a click moves the caret. SWT would do so for a click on the page, but clicks
     * land on its frames. The only way to tell an input method is to take the focus away for a moment. If that makes it drop
     * the text instead of committing it, the text is typed as it was shown.
     */
    private void finishComposition() {
        if (composed.isActive()) {
            ending = composed.text();
            Canvas elsewhere = new Canvas(page, SWT.NONE);
            elsewhere.forceFocus();
            page.forceFocus();
            elsewhere.dispose();
            show("");
            if (!ending.isEmpty()) {
                type(ending);
                ending = "";
            }
        }
    }
}
