package org.blocksmith.core.internal.widgets;

import java.util.Map;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;

/**
 * How a system reports keys, and what its users expect them to do. The editor's commands are written for a PC's keyboard,
 * and {@link #stroke} puts every key into those terms.
 */
public enum KeyConventions {
    GTK,
    WINDOWS,
    MAC;

    /** The system property that names other conventions than the system's own, so that their events can be replayed. */
    public static final String PROPERTY = "blocksmith.keys";

    /** In the editor's terms, this stands for macOS's keys that erase to the edge of a row. No PC has such a stroke. */
    public static final int TO_ROW_EDGE = SWT.COMMAND;

    private static final int NOTHING = 0;
    private static final int HELD = SWT.CTRL | SWT.ALT | SWT.COMMAND;

    /** The strokes of macOS that do not just have Command in the place of Ctrl. */
    private static final Map<Integer, Integer> MAC_STROKES = Map.ofEntries(
            // These belong to the system: hide, hide others, minimize, and preferences.
            Map.entry(SWT.COMMAND | 'h', NOTHING),
            Map.entry(SWT.COMMAND | SWT.ALT | 'h', NOTHING),
            Map.entry(SWT.COMMAND | 'm', NOTHING),
            Map.entry(SWT.COMMAND | ',', NOTHING),
            Map.entry(SWT.COMMAND | SWT.CTRL | ',', SWT.CTRL | ','),
            Map.entry(SWT.COMMAND | SWT.ALT | 'f', SWT.CTRL | 'h'),
            Map.entry(SWT.COMMAND | 'g', SWT.F3),
            Map.entry(SWT.COMMAND | SWT.SHIFT | 'g', SWT.SHIFT | SWT.F3),
            Map.entry(SWT.COMMAND | SWT.ALT | SWT.SHIFT | 'v', SWT.CTRL | SWT.SHIFT | 'v'),
            Map.entry(SWT.COMMAND | SWT.ALT | SWT.CR, SWT.ALT | SWT.INSERT),
            Map.entry(SWT.COMMAND | SWT.BS, TO_ROW_EDGE | SWT.BS),
            Map.entry(SWT.COMMAND | SWT.DEL, TO_ROW_EDGE | SWT.DEL),
            Map.entry(SWT.ALT | SWT.BS, SWT.CTRL | SWT.BS),
            Map.entry(SWT.ALT | SWT.DEL, SWT.CTRL | SWT.DEL),
            Map.entry(SWT.CTRL | 'h', (int) SWT.BS),
            Map.entry(SWT.CTRL | 'd', (int) SWT.DEL),
            Map.entry(SWT.CTRL | 'k', TO_ROW_EDGE | SWT.DEL));

    /** The same for the keys that move the caret, to each of which Shift may be added. */
    private static final Map<Integer, Integer> MAC_MOTIONS = Map.ofEntries(
            Map.entry(SWT.COMMAND | SWT.ARROW_LEFT, SWT.HOME),
            Map.entry(SWT.COMMAND | SWT.ARROW_RIGHT, SWT.END),
            Map.entry(SWT.COMMAND | SWT.ARROW_UP, SWT.CTRL | SWT.HOME),
            Map.entry(SWT.COMMAND | SWT.ARROW_DOWN, SWT.CTRL | SWT.END),
            Map.entry(SWT.ALT | SWT.ARROW_LEFT, SWT.CTRL | SWT.ARROW_LEFT),
            Map.entry(SWT.ALT | SWT.ARROW_RIGHT, SWT.CTRL | SWT.ARROW_RIGHT),
            Map.entry(SWT.CTRL | 'a', SWT.HOME),
            Map.entry(SWT.CTRL | 'e', SWT.END),
            Map.entry(SWT.CTRL | 'b', SWT.ARROW_LEFT),
            Map.entry(SWT.CTRL | 'f', SWT.ARROW_RIGHT),
            Map.entry(SWT.CTRL | 'p', SWT.ARROW_UP),
            Map.entry(SWT.CTRL | 'n', SWT.ARROW_DOWN));

    public static KeyConventions current() {
        String named = System.getProperty(PROPERTY);
        return named != null ? valueOf(named) : Util.isMac() ? MAC : Util.isWindows() ? WINDOWS : GTK;
    }

    /**
     * Whether the event types its character. That wins over every command and shortcut, whatever the key code is: macOS gives
     * the first character from an input method the code of the key that confirmed it.
     */
    public boolean types(Event event) {
        char character = event.character;
        // macOS reports the function keys that SWT does not know as characters in this range.
        if (Character.isISOControl(character) || this == MAC && character >= '\uf700' && character <= '\uf747') {
            return false;
        }
        int held = event.stateMask & HELD;
        return held == 0 || this == MAC && held == SWT.ALT || this == WINDOWS && isAltGraph(event);
    }

    /**
     * Windows reports AltGr as Ctrl+Alt. Where the layout has no character for it, SWT fills in a control character for a
     * letter, and for any other key what that would type without Ctrl+Alt.
     */
    private static boolean isAltGraph(Event event) {
        boolean isLetter = event.keyCode >= 'a' && event.keyCode <= 'z';
        boolean isShiftedSign = (event.stateMask & SWT.SHIFT) != 0 && !isLetter && event.character < 128;
        return (event.stateMask & HELD) == (SWT.CTRL | SWT.ALT)
                && (event.keyCode & SWT.KEYCODE_BIT) == 0
                && Character.toLowerCase(event.character) != event.keyCode
                && !isShiftedSign;
    }

    /** The modifiers and the key code of the event together, as a PC would have them. It is 0 for a key that is not ours. */
    public int stroke(Event event) {
        int stroke = event.stateMask & SWT.MODIFIER_MASK | (event.keyCode == SWT.KEYPAD_CR ? SWT.CR : event.keyCode);
        if (this != MAC) {
            return stroke;
        }
        Integer motion = MAC_MOTIONS.get(stroke & ~SWT.SHIFT);
        if (motion != null) {
            return motion | stroke & SWT.SHIFT;
        }
        int plain = (stroke & SWT.COMMAND) == 0 ? stroke : stroke & ~SWT.COMMAND | SWT.CTRL;
        return MAC_STROKES.getOrDefault(stroke, (stroke & SWT.CTRL) == 0 ? plain : NOTHING);
    }

    /** The keys that a user of this system presses for a stroke of the editor's. It is 0 if there are none. */
    int keysFor(int stroke) {
        if (this != MAC) {
            return stroke;
        }
        int plain = (stroke & SWT.CTRL) == 0 ? stroke : stroke & ~SWT.CTRL | SWT.COMMAND;
        return !MAC_STROKES.containsKey(plain)
                ? plain
                : MAC_STROKES.entrySet().stream()
                        .filter(entry -> entry.getValue() == stroke)
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(NOTHING);
    }

    /** Whether the press of a mouse button asks for the context menu, as Ctrl with the first button does on macOS. */
    public boolean opensMenu(Event press) {
        return press.button != 1 || this == MAC && (press.stateMask & SWT.CTRL) != 0;
    }
}
