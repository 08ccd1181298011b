package org.blocksmith.core.internal.access;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.text.FieldLayout;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.core.internal.widgets.AccessibleControls;
import org.blocksmith.editing.internal.commands.Ranges;
import org.blocksmith.editing.internal.commands.Typing;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.Accessible;
import org.eclipse.swt.accessibility.AccessibleEditableTextAdapter;
import org.eclipse.swt.accessibility.AccessibleEditableTextEvent;
import org.eclipse.swt.accessibility.AccessibleTextEvent;
import org.eclipse.swt.accessibility.AccessibleTextExtendedAdapter;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;

/**
 * The text field that holds the caret, as screen readers and dictation read and change it. Windows and macOS ask only
 * these extended listeners for the caret, for lines, and for the text of an edit. Their points are on the screen.
 */
@NonNullByDefault({})
final class CaretField extends AccessibleTextExtendedAdapter {
    private final Control page;
    private final Engine engine;
    private final Viewport viewport;
    private final Consumer<BlockEditor.Action> actions;
    private Optional<String> earlierText = Optional.empty();

    CaretField(Control page, Engine engine, Viewport viewport, Consumer<BlockEditor.Action> actions) {
        this.actions = actions;
        this.page = page;
        this.engine = engine;
        this.viewport = viewport;
    }

    void install() {
        Accessible accessible = page.getAccessible();
        AccessibleControls.text(accessible, this::text, this::selection);
        accessible.addAccessibleTextListener(this);
        accessible.addAccessibleEditableTextListener(new Editing());
    }

    /** Where the caret is. A block whose tool has just failed has no fields, though the selection may still name one. */
    private Optional<Position> head() {
        return engine.state()
                .text()
                .map(TextSelection::head)
                .filter(head -> head.field() <= engine.content(head.block()).lastField());
    }

    /** Tells screen readers of an edit. On Linux they ask for removed text during the event, so it is there once more. */
    void announce(SpokenEdit edit, String before) {
        earlierText = edit.type() == ACC.DELETE ? Optional.of(before) : Optional.empty();
        try {
            page.getAccessible().sendEvent(ACC.EVENT_TEXT_CHANGED, edit.asEventData());
        } finally {
            earlierText = Optional.empty();
        }
    }

    String text() {
        return earlierText
                .or(() -> head().map(head ->
                        engine.content(head.block()).text(head.field()).text()))
                .orElse("");
    }

    /** The part of the selection that lies in the field, with its anchor in x and its head in y. */
    Point selection() {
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

    private Optional<FieldLayout> layout() {
        return head().filter(head -> viewport.isCurrent())
                .flatMap(head ->
                        viewport.shown(head.block()).map(frame -> frame.scene().layout(head.field())));
    }

    /** The field's top left corner on the screen. It is known whenever its layout is. */
    private Point corner() {
        Position head = head().orElseThrow();
        BlockFrame frame = viewport.shown(head.block()).orElseThrow();
        Rectangle bounds = frame.scene().bounds(head.field());
        return page.toDisplay(bounds.x, bounds.y + frame.top());
    }

    private int clamp(int offset) {
        return Math.max(0, Math.min(offset, text().length()));
    }

    /** Selects a range of the field, and gives the result that the event should have. */
    private String select(int anchor, int caret) {
        Optional<Position> head = head();
        head.ifPresent(at -> engine.select(new TextSelection(at.at(clamp(anchor)), at.at(clamp(caret)))));
        return head.isPresent() ? ACC.OK : null;
    }

    @Override
    public void getText(AccessibleTextEvent event) {
        int caret = selection().y;
        TextSegments.answer(
                event,
                text(),
                () -> layout().map(layout -> layout.rowStartsNear(caret)).orElseGet(IntStream::empty));
    }

    @Override
    public void getCharacterCount(AccessibleTextEvent event) {
        event.count = text().length();
    }

    @Override
    public void getCaretOffset(AccessibleTextEvent event) {
        event.offset = selection().y;
    }

    @Override
    public void setCaretOffset(AccessibleTextEvent event) {
        event.result = select(event.offset, event.offset);
    }

    @Override
    public void getSelectionCount(AccessibleTextEvent event) {
        event.count = selection().x == selection().y ? 0 : 1;
    }

    @Override
    public void getSelection(AccessibleTextEvent event) {
        Point range = selection();
        event.start = Math.min(range.x, range.y);
        event.end = Math.max(range.x, range.y);
    }

    @Override
    public void getSelectionRange(AccessibleTextEvent event) {
        getSelection(event);
        event.offset = event.start;
        event.length = event.end - event.start;
    }

    @Override
    public void setSelection(AccessibleTextEvent event) {
        event.result = select(event.start, event.end);
    }

    @Override
    public void addSelection(AccessibleTextEvent event) {
        setSelection(event);
    }

    @Override
    public void removeSelection(AccessibleTextEvent event) {
        event.result = select(selection().y, selection().y);
    }

    @Override
    public void getTextBounds(AccessibleTextEvent event) {
        layout().ifPresent(layout -> {
            int from = clamp(event.start);
            Point corner = corner();
            int top = page.toDisplay(0, 0).y - corner.y;
            Rectangle bounds =
                    layout.boxes(from, Math.max(from, clamp(event.end)), top, top + viewport.height()).stream()
                            .reduce(Rectangle::union)
                            .orElseGet(() -> layout.caret(from));
            event.x = corner.x + bounds.x;
            event.y = corner.y + bounds.y;
            event.width = bounds.width;
            event.height = bounds.height;
        });
    }

    @Override
    public void getOffsetAtPoint(AccessibleTextEvent event) {
        event.offset = layout().map(layout -> layout.offsetAt(event.x - corner().x, event.y - corner().y))
                .orElse(-1);
    }

    @Override
    public void getVisibleRanges(AccessibleTextEvent event) {
        event.start = 0;
        event.end = text().length();
        event.ranges = new int[] {event.start, event.end};
    }

    /** Changes the text as the keyboard would, so that each change can be undone. */
    private final class Editing extends AccessibleEditableTextAdapter {
        @Override
        public void replaceText(AccessibleEditableTextEvent event) {
            head().filter(head -> !engine.isReadOnly()).ifPresent(head -> {
                TextSelection range = new TextSelection(head.at(clamp(event.start)), head.at(clamp(event.end)));
                engine.edit(Gesture.CHANGE, transaction -> {
                    transaction.select(range);
                    Ranges.clear(transaction);
                    Typing.insert(transaction, Objects.requireNonNullElse(event.string, ""));
                });
                event.result = ACC.OK;
            });
        }

        @Override
        public void copyText(AccessibleEditableTextEvent event) {
            perform(event, BlockEditor.Action.COPY);
        }

        @Override
        public void cutText(AccessibleEditableTextEvent event) {
            perform(event, BlockEditor.Action.CUT);
        }

        @Override
        public void pasteText(AccessibleEditableTextEvent event) {
            perform(event, BlockEditor.Action.PASTE);
        }

        private void perform(AccessibleEditableTextEvent event, BlockEditor.Action action) {
            if (action == BlockEditor.Action.COPY || !engine.isReadOnly()) {
                event.result = select(event.start, event.end);
                if (event.result != null) {
                    actions.accept(action);
                }
            }
        }
    }
}
