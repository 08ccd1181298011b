package org.blocksmith.tools;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What a bundle declares about a tool. Reading it starts no bundle.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @param shortcut such as {@code CMD+SHIFT+H}, where CMD is Ctrl or the Command key; empty for none
 * @since 1.0
 */
public record ToolDescriptor(
        String name,
        Kind kind,
        String title,
        Optional<Icon> icon,
        String shortcut,
        List<ToolboxEntry> toolbox,
        String bundle,
        String version) {

    /** The three extension points. */
    public enum Kind {
        BLOCK,
        INLINE,
        TUNE;

        /** {@code block}, {@code inline} or {@code tune}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
