package org.blocksmith.core.internal.input;

import java.util.Map;
import java.util.Optional;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.comments.Comments;
import org.blocksmith.core.internal.overlay.Overlays;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.Hotspot;
import org.blocksmith.core.internal.viewport.OwnControls;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.core.internal.widgets.KeyConventions;
import org.blocksmith.core.internal.widgets.Shortcuts;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.commands.Atoms;
import org.blocksmith.editing.internal.commands.CellKeys;
import org.blocksmith.editing.internal.commands.CellSelection;
import org.blocksmith.editing.internal.commands.Converting;
import org.blocksmith.editing.internal.commands.Deleting;
import org.blocksmith.editing.internal.commands.Navigation;
import org.blocksmith.editing.internal.commands.Splitting;
import org.blocksmith.editing.internal.commands.TextUnit;
import org.blocksmith.editing.internal.commands.Ticking;
import org.blocksmith.editing.internal.commands.Typing;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.InlineTool;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Turns key events into commands. Its strokes are those of a PC, into which {@link KeyConventions} translates. */
public final class Keyboard {
    private static final Map<Integer, BlockEditor.Action> ACTIONS = Map.ofEntries(
            Map.entry(SWT.CTRL | 'x', BlockEditor.Action.CUT),
            Map.entry(SWT.SHIFT | SWT.DEL, BlockEditor.Action.CUT),
            Map.entry(SWT.CTRL | 'c', BlockEditor.Action.COPY),
            Map.entry(SWT.CTRL | SWT.INSERT, BlockEditor.Action.COPY),
            Map.entry(SWT.CTRL | 'v', BlockEditor.Action.PASTE),
            Map.entry(SWT.SHIFT | SWT.INSERT, BlockEditor.Action.PASTE),
            Map.entry(SWT.CTRL | SWT.SHIFT | 'v', BlockEditor.Action.PASTE_PLAIN),
            Map.entry(SWT.CTRL | 'a', BlockEditor.Action.SELECT_ALL),
            Map.entry(SWT.CTRL | 'f', BlockEditor.Action.FIND),
            Map.entry(SWT.CTRL | 'h', BlockEditor.Action.FIND),
            Map.entry(SWT.F3, BlockEditor.Action.FIND_NEXT),
            Map.entry(SWT.SHIFT | SWT.F3, BlockEditor.Action.FIND_PREVIOUS),
            Map.entry(SWT.CTRL | '=', BlockEditor.Action.ZOOM_IN),
            Map.entry(SWT.CTRL | '+', BlockEditor.Action.ZOOM_IN),
            Map.entry(SWT.CTRL | SWT.SHIFT | '=', BlockEditor.Action.ZOOM_IN),
            Map.entry(SWT.CTRL | '-', BlockEditor.Action.ZOOM_OUT),
            Map.entry(SWT.CTRL | '0', BlockEditor.Action.ZOOM_RESET));

    private final EditorSession editor;
    private final Viewport viewport;
    private final Overlays overlays;
    private final Actions actions;
    private final TextInput input;
    private final KeyConventions conventions = KeyConventions.current();
    private final Engine engine;
    private final CaretMotion motion;

    public Keyboard(
            Control page,
            EditorSession editor,
            Viewport viewport,
            Overlays overlays,
            Actions actions,
            TextInput input) {
        this.editor = editor;
        this.viewport = viewport;
        this.overlays = overlays;
        this.actions = actions;
        this.input = input;
        engine = editor.engine();
        motion = new CaretMotion(engine, viewport);
        page.addListener(SWT.KeyDown, this::pressed);
        page.addListener(SWT.Traverse, this::traverse);
    }

    /** Keeps the keys that would move the focus for the editor. Only Tab at either end of the document leaves it. */
    private void traverse(Event event) {
        if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            boolean forward = event.detail == SWT.TRAVERSE_TAB_NEXT;
            boolean handled = (event.stateMask & SWT.CTRL) == 0
                    && (input.isComposing()
                            || forward && overlays.suggestions().press(SWT.TAB)
                            || enterControls(forward)
                            || editor.press(forward ? Key.TAB : Key.SHIFT_TAB));
            event.doit = true;
            event.detail = handled ? SWT.TRAVERSE_NONE : event.detail;
        } else {
            event.doit = event.detail == SWT.TRAVERSE_PAGE_NEXT || event.detail == SWT.TRAVERSE_PAGE_PREVIOUS;
        }
    }

    /**
     * Tab from a block's last field goes into the controls of its view, and from the last of those to the next block.
     */
    private boolean enterControls(boolean forward) {
        int index = engine.state().selection().currentBlock();
        boolean atLastField = engine.state()
                .text()
                .map(text -> text.head().field() == engine.content(index).lastField())
                .orElse(true);
        return forward
                && atLastField
                && viewport.shown(index).filter(OwnControls::focusFirst).isPresent();
    }

    /** Types the key's character if it has one, and else tries it as an action, a command, a motion and a shortcut. */
    public void pressed(Event event) {
        if (input.isEcho(event)
                || input.isComposing()
                || (event.keyCode & SWT.MODIFIER_MASK) != 0 && event.character == 0) {
            return;
        }
        overlays.keyPressed();
        if (conventions.types(event)) {
            input.type(event.character);
            return;
        }
        int stroke = conventions.stroke(event);
        int modifiers = stroke & SWT.MODIFIER_MASK;
        int key = stroke & SWT.KEY_MASK;
        if (overlays.suggestions().press(stroke)) {
            return;
        }
        BlockEditor.Action action = ACTIONS.getOrDefault(stroke, Comments.KEYS.get(stroke));
        if (action != null) {
            actions.perform(action);
        } else if (!command(modifiers, key, event.character) && !motion.press(modifiers, key)) {
            shortcut(stroke);
        }
    }

    private boolean command(int modifiers, int key, char character) {
        int stroke = modifiers | key;
        if (stroke == (SWT.CTRL | 'z')) {
            engine.undo();
        } else if (stroke == (SWT.CTRL | 'y') || stroke == (SWT.CTRL | SWT.SHIFT | 'z')) {
            engine.redo();
        } else if (stroke == SWT.CR) {
            editor.press(Key.ENTER);
        } else if (stroke == (SWT.SHIFT | SWT.CR)) {
            engine.edit(Gesture.SPLIT, transaction -> Typing.insert(transaction, "\n"));
        } else if (stroke == (SWT.CTRL | SWT.CR)) {
            activate();
        } else if (stroke == (SWT.CTRL | SWT.SHIFT | SWT.CR)
                && CellSelection.of(engine.probe()).isPresent()) {
            engine.edit(Gesture.INSERT, CellKeys::addColumns);
        } else if (key == SWT.BS || key == SWT.DEL) {
            erase(modifiers, key == SWT.BS ? -1 : 1);
        } else if (stroke == SWT.ESC) {
            if (!overlays.escape()) {
                engine.edit(Gesture.CHANGE, Navigation::escape);
            }
        } else if (stroke == (SWT.ALT | SWT.ARROW_UP) || stroke == (SWT.ALT | SWT.ARROW_DOWN)) {
            engine.edit(Gesture.MOVE, transaction -> Arranging.nudge(transaction, key == SWT.ARROW_UP ? -1 : 1));
        } else if (stroke == (SWT.CTRL | 'd')) {
            engine.edit(Gesture.INSERT, Arranging::duplicate);
        } else if ((modifiers & SWT.CTRL) != 0 && (modifiers & SWT.ALT) == 0 && (key == '/' || character == '/')) {
            overlays.toggleBlockMenu();
        } else if (stroke == (SWT.ALT | SWT.INSERT)) {
            overlays.toggleToolbox();
        } else if (stroke == (SWT.ALT | SWT.F10)) {
            overlays.focusToolbar();
        } else {
            return false;
        }
        return true;
    }

    private void erase(int modifiers, int direction) {
        Optional<TextSelection> toEdge = engine.state()
                .text()
                .filter(text -> modifiers == KeyConventions.TO_ROW_EDGE && text.isCaret())
                .map(text -> new TextSelection(text.head(), motion.rowEdge(text.head(), direction)))
                .filter(range -> !range.isCaret());
        TextUnit unit = modifiers == SWT.CTRL ? TextUnit.WORD : TextUnit.CHARACTER;
        engine.edit(toEdge.isPresent() ? Gesture.DELETE : Gesture.ERASING, transaction -> {
            toEdge.ifPresent(transaction::select);
            Deleting.key(transaction, direction, unit);
        });
    }

    /**
     * Ticks the selected items, or opens the atom or the link at the caret, or presses the button that belongs there, or else starts a
     * block below.
     */
    private void activate() {
        if (Atoms.selected(engine.probe()).filter(overlays.atoms()::open).isPresent()
                || !engine.isReadOnly() && engine.attempt(Gesture.CHANGE, Ticking::toggle)
                || Atoms.near(engine.probe()).filter(overlays.atoms()::open).isPresent()) {
            return;
        }
        Optional<TextSelection> text = engine.state().text();
        Optional<String> link = text.flatMap(selection -> Mouse.linkAt(engine, selection.head()));
        viewport.revealSelection();
        BlockFrame frame = viewport.frame(engine.state().selection().currentBlock());
        Optional<Hotspot> button = frame.scene().hotspots().stream()
                .filter(hotspot -> hotspot.isEnabled(engine.isReadOnly())
                        && hotspot.isFor(
                                text.map(selection -> selection.head().field()).orElse(-1)))
                .findFirst();
        if (link.isPresent()) {
            editor.openLink(link.get());
        } else {
            button.ifPresentOrElse(
                    hotspot -> hotspot.press(frame, overlays), () -> engine.edit(Gesture.SPLIT, Splitting::below));
        }
    }

    private void shortcut(int stroke) {
        if ((stroke & (SWT.CTRL | SWT.ALT | SWT.COMMAND | SWT.KEYCODE_BIT)) == 0) {
            return;
        }
        Optional<ConfiguredTool<InlineTool>> inline = engine.tools().inlineTools().stream()
                .filter(engine.tools()::offers)
                .filter(configured -> Shortcuts.matches(configured.descriptor().shortcut(), stroke))
                .findFirst();
        Optional<ConfiguredTool<BlockTool>> block = engine.tools().blockTools().stream()
                .filter(engine.tools()::offers)
                .filter(configured -> Shortcuts.matches(configured.descriptor().shortcut(), stroke))
                .findFirst();
        inline.ifPresentOrElse(
                overlays::useInlineTool,
                () -> block.ifPresent(configured -> engine.edit(Gesture.CONVERT, transaction -> {
                    if (!Converting.selection(transaction, configured.name(), JsonObject.EMPTY)) {
                        Arranging.add(transaction, configured.name(), JsonObject.EMPTY);
                    }
                })));
    }
}
