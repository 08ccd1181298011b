package org.blocksmith.tools;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.MatchResult;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.InlineReader;
import org.jsoup.nodes.Element;

/**
 * Content that a tool claimed. What the tool makes of it is sanitized afterwards.
 *
 * <p>An event belongs to the thread that {@link BlockTool#onPaste} is called on, and is valid only during that call.
 *
 * @since 1.0
 */
public sealed interface PasteEvent {

    /** The text of a claimed element, with its marks. Empty if it has none, and for the other events. */
    default Optional<RichText> text() {
        return Optional.empty();
    }

    /**
     * A claimed element, with everything in it. Its markup is normalized: white space is as a browser shows it, CSS has
     * become tags, and the only children of a list are its items.
     */
    record Tag(Element element) implements PasteEvent {
        @Override
        public Optional<RichText> text() {
            return Optional.of(textOf(element)).filter(text -> !text.isEmpty());
        }

        /** The content of the element, or of one inside it, as text with marks. Blocks in it become lines. */
        public RichText textOf(Element part) {
            return InlineReader.read(part).strip();
        }
    }

    /** A line that the named pattern matched. */
    record Match(String name, MatchResult match) implements PasteEvent {}

    /** A pasted or dropped file. It may be temporary: hand it to {@code assets} to keep it. */
    record File(Path file, String mimeType, Assets assets) implements PasteEvent {}
}
