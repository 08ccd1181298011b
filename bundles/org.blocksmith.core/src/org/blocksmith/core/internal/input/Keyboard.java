package org.blocksmith.core.internal.input;

import java.util.Map;
import java.util.Optional;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.core.internal.overlay.Overlays;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.core.internal.viewport.ComposedText;
import org.blocksmith.core.internal.viewport.Hotspot;
import org.blocksmith.core.internal.viewport.OwnControls;
import org.blocksmith.core.internal.viewport.Viewport;
import org.blocksmith.core.internal.widgets.Shortcuts;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Arranging;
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
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Turns key events into commands. */
public final class Keyboard {
    private static final Map<Integer, BlockEditor.Action> ACTIONS = Map.ofEntries(
            Map.entry(SWT.MOD1 | 'x', BlockEditor.Action.CUT),
            Map.entry(SWT.SHIFT | SWT.DEL, BlockEditor.Action.CUT),
            Map.entry(SWT.MOD1 | 'c', BlockEditor.Action.COPY),
            Map.entry(SWT.CTRL | SWT.INSERT, BlockEditor.Action.COPY),
            Map.entry(SWT.MOD1 | 'v', BlockEditor.Action.PASTE),
            Map.entry(SWT.SHIFT | SWT.INSERT, BlockEditor.Action.PASTE),
            Map.entry(SWT.MOD1 | SWT.SHIFT | 'v', BlockEditor.Action.PASTE_PLAIN),
            Map.entry(SWT.MOD1 | 'a', BlockEditor.Action.SELECT_ALL),
            Map.entry(SWT.MOD1 | 'f', BlockEditor.Action.FIND),
            Map.entry(SWT.MOD1 | 'h', BlockEditor.Action.FIND),
            Map.entry(SWT.F3, BlockEditor.Action.FIND_NEXT),
            Map.entry(SWT.SHIFT | SWT.F3, BlockEditor.Action.FIND_PREVIOUS),
            Map.entry(SWT.MOD1 | '=', BlockEditor.Action.ZOOM_IN),
            Map.entry(SWT.MOD1 | '+', BlockEditor.Action.ZOOM_IN),
            Map.entry(SWT.MOD1 | SWT.SHIFT | '=', BlockEditor.Action.ZOOM_IN),
            Map.entry(SWT.MOD1 | '-', BlockEditor.Action.ZOOM_OUT),
            Map.entry(SWT.MOD1 | '0', BlockEditor.Action.ZOOM_RESET));
    private static final int BY_WORD = Util.isMac() ? SWT.ALT : SWT.CTRL;

    private final EditorSession editor;
    private final Viewport viewport;
    private final Overlays overlays;
    private final Actions actions;
    private final ComposedText composed;
    private final Engine engine;
    private final CaretMotion motion;
    private char highSurrogate;

    public Keyboard(
            Control page,
            EditorSession editor,
            Viewport viewport,
            Overlays overlays,
            Actions actions,
            ComposedText composed) {
        this.editor = editor;
        this.viewport = viewport;
        this.overlays = overlays;
        this.actions = actions;
        this.composed = composed;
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
                    && (composed.isActive()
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

    /** Tries the key as an action, a command, a motion and a shortcut, in that order, and else types its character. */
    public void pressed(Event event) {
        if (composed.isActive() || (event.keyCode & SWT.MODIFIER_MASK) != 0 && event.character == 0) {
            return;
        }
        overlays.keyPressed();
        int modifiers = event.stateMask & SWT.MODIFIER_MASK;
        int key = event.keyCode == SWT.KEYPAD_CR ? SWT.CR : event.keyCode;
        BlockEditor.Action action = ACTIONS.get(modifiers | key);
        if (action != null) {
            actions.perform(action);
        } else if (!command(modifiers, key, event.character)
                && !motion.press(modifiers, key)
                && !shortcut(modifiers | key)) {
            type(modifiers, event.character);
        }
    }

    private boolean command(int modifiers, int key, char character) {
        int stroke = modifiers | key;
        if (stroke == (SWT.MOD1 | 'z')) {
            engine.undo();
        } else if (stroke == (SWT.MOD1 | 'y') || stroke == (SWT.MOD1 | SWT.SHIFT | 'z')) {
            engine.redo();
        } else if (stroke == SWT.CR) {
            editor.press(Key.ENTER);
        } else if (stroke == (SWT.SHIFT | SWT.CR)) {
            engine.edit(Gesture.SPLIT, transaction -> Typing.insert(transaction, "\n"));
        } else if (stroke == (SWT.MOD1 | SWT.CR)) {
            activate();
        } else if (stroke == (SWT.MOD1 | SWT.SHIFT | SWT.CR)
                && CellSelection.of(engine.probe()).isPresent()) {
            engine.edit(Gesture.INSERT, CellKeys::addColumns);
        } else if (key == SWT.BS || key == SWT.DEL) {
            TextUnit unit = modifiers == BY_WORD ? TextUnit.WORD : TextUnit.CHARACTER;
            engine.edit(Gesture.ERASING, transaction -> Deleting.key(transaction, key == SWT.BS ? -1 : 1, unit));
        } else if (stroke == SWT.ESC) {
            if (!overlays.escape()) {
                engine.edit(Gesture.CHANGE, Navigation::escape);
            }
        } else if (stroke == (SWT.ALT | SWT.ARROW_UP) || stroke == (SWT.ALT | SWT.ARROW_DOWN)) {
            engine.edit(Gesture.MOVE, transaction -> Arranging.nudge(transaction, key == SWT.ARROW_UP ? -1 : 1));
        } else if (stroke == (SWT.MOD1 | 'd')) {
            engine.edit(Gesture.INSERT, Arranging::duplicate);
        } else if ((modifiers & SWT.MOD1) != 0 && (modifiers & SWT.ALT) == 0 && (key == '/' || character == '/')) {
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

    /**
     * Ticks the selected items, or opens the link at the caret, or presses the button that belongs there, or else starts a
     * block below.
     */
    private void activate() {
        if (!engine.isReadOnly() && engine.attempt(Gesture.CHANGE, Ticking::toggle)) {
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

    private boolean shortcut(int stroke) {
        if ((stroke & (SWT.CTRL | SWT.ALT | SWT.COMMAND | SWT.KEYCODE_BIT)) == 0) {
            return false;
        }
        Optional<ConfiguredTool<InlineTool>> inline = engine.tools().inlineTools().stream()
                .filter(configured -> Shortcuts.matches(configured.descriptor().shortcut(), stroke))
                .findFirst();
        Optional<ConfiguredTool<BlockTool>> block = engine.tools().blockTools().stream()
                .filter(configured -> Shortcuts.matches(configured.descriptor().shortcut(), stroke))
                .findFirst();
        inline.ifPresentOrElse(
                overlays::useInlineTool,
                () -> block.ifPresent(configured -> engine.edit(Gesture.CONVERT, transaction -> {
                    if (!Converting.selection(transaction, configured.name(), JsonObject.EMPTY)) {
                        Arranging.add(transaction, configured.name(), JsonObject.EMPTY);
                    }
                })));
        return inline.isPresent() || block.isPresent();
    }

    private void type(int modifiers, char character) {
        // AltGr is Ctrl+Alt on Windows, and Option types characters on macOS.
        int held = modifiers & (SWT.CTRL | SWT.ALT | SWT.COMMAND);
        boolean types = held == 0 || held == (Util.isMac() ? SWT.ALT : SWT.CTRL | SWT.ALT) && !Util.isGtk();
        if (!types || Character.isISOControl(character)) {
            return;
        }
        if (Character.isHighSurrogate(character)) {
            highSurrogate = character;
            return;
        }
        BlockContent current = engine.content(engine.state().selection().currentBlock());
        boolean opensToolbox = character == '/' && engine.tools().isDefault(current.block()) && current.isEmpty();
        editor.type(Character.isLowSurrogate(character) ? "" + highSurrogate + character : "" + character);
        if (opensToolbox) {
            overlays.toggleToolbox();
        }
    }
}
