package org.blocksmith.core.internal.widgets;

import java.util.Locale;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.bindings.keys.ParseException;
import org.eclipse.jface.bindings.keys.SWTKeySupport;
import org.eclipse.swt.SWT;

/** Reads shortcuts in Editor.js's spelling, such as {@code CMD+SHIFT+H}. */
public final class Shortcuts {

    private Shortcuts() {}

    /** The shortcut as {@link KeyConventions#stroke} would give it, or 0 if it names no key. */
    private static int parse(String shortcut) {
        try {
            KeyStroke parsed = KeyStroke.getInstance(shortcut.toUpperCase(Locale.ROOT)
                    .replace(" ", "")
                    .replaceAll("\\b(CMD|COMMAND|CONTROL|M1)\\b", "CTRL")
                    .replace("OPTION", "ALT"));
            return parsed.isComplete() ? parsed.getModifierKeys() | Character.toLowerCase(parsed.getNaturalKey()) : 0;
        } catch (ParseException | IllegalArgumentException unknownKey) {
            return 0;
        }
    }

    /** Whether the shortcut is this stroke, which comes from {@link KeyConventions#stroke}. */
    public static boolean matches(String shortcut, int stroke) {
        return !shortcut.isEmpty() && stroke != 0 && parse(shortcut) == stroke;
    }

    /** The shortcut as this platform shows it, or an empty text for none. */
    public static String format(String shortcut) {
        int keys = shortcut.isEmpty() ? 0 : KeyConventions.current().keysFor(parse(shortcut));
        return keys == 0
                ? ""
                : SWTKeySupport.getKeyFormatterForPlatform()
                        .format(KeyStroke.getInstance(
                                keys & SWT.MODIFIER_MASK, Character.toUpperCase(keys & SWT.KEY_MASK)));
    }
}
