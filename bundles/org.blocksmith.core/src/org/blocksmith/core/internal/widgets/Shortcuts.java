package org.blocksmith.core.internal.widgets;

import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.bindings.keys.ParseException;
import org.eclipse.jface.bindings.keys.SWTKeySupport;
import org.eclipse.swt.SWT;

/** Reads shortcuts in Editor.js's spelling, such as {@code CMD+SHIFT+H}. */
public final class Shortcuts {

    private Shortcuts() {}

    private static Optional<KeyStroke> parse(String shortcut) {
        try {
            String formal = shortcut.toUpperCase(Locale.ROOT)
                    .replace(" ", "")
                    .replaceAll("\\b(CMD|COMMAND|CONTROL|CTRL)\\b", "M1")
                    .replace("OPTION", "ALT");
            return Optional.of(KeyStroke.getInstance(formal)).filter(KeyStroke::isComplete);
        } catch (ParseException | IllegalArgumentException unknownKey) {
            return Optional.empty();
        }
    }

    /** Whether the shortcut is this stroke, which is the modifiers and the key code of an event together. */
    public static boolean matches(String shortcut, int stroke) {
        int key = stroke & SWT.KEY_MASK;
        return !shortcut.isEmpty()
                && parse(shortcut)
                        .filter(parsed -> parsed.getModifierKeys() == (stroke & SWT.MODIFIER_MASK)
                                && parsed.getNaturalKey()
                                        == (key <= Character.MAX_VALUE ? Character.toUpperCase(key) : key))
                        .isPresent();
    }

    /** The shortcut as this platform shows it, or an empty text for none. */
    public static String format(String shortcut) {
        return shortcut.isEmpty()
                ? ""
                : parse(shortcut)
                        .map(SWTKeySupport.getKeyFormatterForPlatform()::format)
                        .orElse("");
    }
}
