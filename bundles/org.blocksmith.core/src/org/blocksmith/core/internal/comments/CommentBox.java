package org.blocksmith.core.internal.comments;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.blocksmith.core.internal.overlay.Panel;
import org.blocksmith.core.internal.overlay.TabCycle;
import org.blocksmith.core.internal.text.PageStyle;
import org.blocksmith.core.internal.text.Palette;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.core.internal.widgets.KeyConventions;
import org.blocksmith.tools.Ink;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.VerifyEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** The box in which a comment is written. Enter posts it, and Shift+Enter starts a new line. It has an undo history of its own. */
public final class CommentBox extends Composite {
    private static final int MOST_ROWS = 8;
    private static final int INSET = 4;

    private final PageStyle style;
    private final StyledText text;
    private final Runnable post;
    private final Deque<Version> earlier = new ArrayDeque<>();
    private final Deque<Version> later = new ArrayDeque<>();
    private String placeholder = "";

    /** Where the last letter was typed, so that the letters of a word are undone together. */
    private int typedUpTo = -1;

    private boolean restoring;

    private record Version(String text, Point selection) {}

    CommentBox(Panel card, PageStyle style, Consumer<String> edited, Runnable post) {
        super(card, SWT.NO_FOCUS);
        this.style = style;
        this.post = post;
        Palette palette = style.palette();
        card.style(this, "comment.frame");
        text = card.style(
                new StyledText(this, SWT.MULTI | SWT.WRAP | (style.isRightToLeft() ? SWT.RIGHT_TO_LEFT : 0)),
                "comment.box");
        text.setFont(palette.font(CardText.BODY));
        text.setBackground(palette.color(Ink.PAGE));
        text.setMargins(INSET, 3, INSET, 3);
        text.setLineSpacing(palette.px(3));
        text.setSelectionBackground(palette.color(Palette.SELECTION));
        text.setSelectionForeground(palette.color(Ink.TEXT));
        AccessibleControls.name(text, () -> placeholder);
        TabCycle.join(text);
        text.addVerifyKeyListener(event -> event.doit = !press(event));
        text.addVerifyListener(this::remember);
        text.addListener(SWT.Modify, event -> {
            text.redraw();
            edited.accept(text.getText());
        });
        text.addListener(SWT.Paint, event -> paintPlaceholder(event.gc));
        text.addListener(SWT.FocusIn, event -> redraw());
        text.addListener(SWT.FocusOut, event -> redraw());
        addListener(
                SWT.Resize, event -> text.setBounds(INSET, INSET, getSize().x - 2 * INSET, getSize().y - 2 * INSET));
        addListener(SWT.Paint, event -> paintFrame(event.gc));
    }

    /** The box that the control is the text of, if it is one. A host's Undo and Redo commands then belong to that. */
    public static Optional<CommentBox> of(@Nullable Control control) {
        return control != null && control.getParent() instanceof CommentBox box ? Optional.of(box) : Optional.empty();
    }

    StyledText widget() {
        return text;
    }

    /** Shows the text with the caret at its end, unless it is there already. */
    void show(String shown, String newPlaceholder) {
        placeholder = newPlaceholder;
        if (!shown.equals(text.getText())) {
            restore(new Version(shown, new Point(shown.length(), shown.length())));
            earlier.clear();
            later.clear();
        }
    }

    int heightFor(int width) {
        int margins = text.getTopMargin() + text.getBottomMargin();
        int row = text.getLineHeight() + text.getLineSpacing();
        int rows = text.computeSize(width - 4 * INSET, SWT.DEFAULT).y - margins;
        return Math.max(row - text.getLineSpacing(), Math.min(rows, MOST_ROWS * row)) + margins + 2 * INSET;
    }

    private boolean press(VerifyEvent event) {
        Event key = new Event();
        key.stateMask = event.stateMask;
        key.keyCode = event.keyCode;
        key.character = event.character;
        int stroke = KeyConventions.current().types(key)
                ? 0
                : KeyConventions.current().stroke(key);
        if (stroke == SWT.CR || stroke == (SWT.CTRL | SWT.CR)) {
            post.run();
        } else if (stroke == (SWT.CTRL | 'a')) {
            text.selectAll();
        } else if (stroke == (SWT.CTRL | 'z')) {
            undo();
        } else if (stroke == (SWT.CTRL | 'y') || stroke == (SWT.CTRL | SWT.SHIFT | 'z')) {
            redo();
        } else {
            return false;
        }
        return true;
    }

    private void remember(VerifyEvent event) {
        if (restoring) {
            return;
        }
        event.text = event.text.replace("\r\n", "\n").replace('\r', '\n').replaceAll("[\\x00-\\x08\\x0b-\\x1f]", "");
        boolean typed = event.text.length() == 1;
        if (!typed || event.start != event.end || event.start != typedUpTo || event.text.isBlank()) {
            earlier.push(present());
        }
        later.clear();
        typedUpTo = typed ? event.start + 1 : -1;
    }

    public void undo() {
        move(earlier, later);
    }

    public void redo() {
        move(later, earlier);
    }

    private void move(Deque<Version> from, Deque<Version> to) {
        if (!from.isEmpty()) {
            to.push(present());
            restore(from.pop());
        }
    }

    private Version present() {
        return new Version(text.getText(), text.getSelection());
    }

    private void restore(Version version) {
        restoring = true;
        typedUpTo = -1;
        text.setText(version.text());
        text.setSelection(version.selection());
        restoring = false;
    }

    private void paintPlaceholder(GC gc) {
        if (text.getCharCount() == 0) {
            gc.setForeground(style.palette().color(Palette.HINT));
            gc.drawString(placeholder, text.getLeftMargin() + 1, text.getTopMargin(), true);
        }
    }

    private void paintFrame(GC gc) {
        gc.setAntialias(SWT.ON);
        Rectangle area = getClientArea();
        style.palette().fill(gc, area, 6, text.isFocusControl() ? Ink.ACCENT : Ink.BORDER);
        style.palette().fill(gc, new Rectangle(1, 1, area.width - 2, area.height - 2), 5, Ink.PAGE);
    }
}
