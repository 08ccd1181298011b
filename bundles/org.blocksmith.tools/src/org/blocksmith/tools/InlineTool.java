package org.blocksmith.tools;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Mark;

/**
 * A kind of mark on text. The tags that it reads, its title, icon and shortcut are declared in {@code plugin.xml}.
 *
 * <p>Its methods may be called on any thread, also on several at once.
 *
 * @since 1.0
 */
public interface InlineTool extends Tool {

    /** The markup that the tool writes. */
    Mark mark();

    /** How text under the mark looks, given how it would look without. */
    TextLook look(Mark mark, TextLook around);

    /** Whether a mark with one of the declared tags is this tool's. Refine it to share a tag such as {@code span}. */
    default boolean matches(Mark mark) {
        return true;
    }

    /** The tool's own spelling of a mark that it matches: {@code b} for {@code strong}. Empty drops the mark. */
    default Optional<Mark> normalize(Mark mark) {
        return Optional.of(choices().stream().anyMatch(choice -> choice.mark().equals(mark)) ? mark : mark());
    }

    /** Whether text typed at the mark's end continues it. */
    default boolean continues() {
        return true;
    }

    /** The tags of marks that cannot lie over the same text, and give way to this one. */
    default Set<String> excludes() {
        return Set.of();
    }

    /** The value that the tool asks for before it marks text. */
    default Optional<Input> input() {
        return Optional.empty();
    }

    /**
     * The marks among which the user chooses. If all have a swatch, the toolbar shows a row of colours, and else a list. With an {@link
     * #input()} as well, the user can also enter another value. By default, {@link #normalize} and {@link
     * #sanitize} keep these marks.
     *
     * @since 1.1
     */
    default List<Choice> choices() {
        return List.of();
    }

    /** The address that Ctrl+click on the mark opens. */
    default Optional<String> address(Mark mark) {
        return Optional.empty();
    }

    /** The mark for text over which a web address was pasted. */
    default Optional<Mark> markFor(String address) {
        return Optional.empty();
    }

    /** By default, the rules allow exactly the tags and the attributes of {@link #mark()} and of the {@link #choices()}. */
    @Override
    default Rules sanitize() {
        Rules.Tags rules = Rules.MARKS;
        for (Mark mark : Stream.concat(Stream.of(mark()), choices().stream().map(Choice::mark))
                .toList()) {
            rules = rules.and(mark.tag(), TagRule.NO_ATTRIBUTES);
            for (Map.Entry<String, String> attribute : mark.attributes().entrySet()) {
                rules = rules.and(mark.tag(), TagRule.fixed(attribute.getKey(), attribute.getValue()));
            }
        }
        return rules;
    }

    /**
     * One of the marks that a tool offers.
     *
     * @param swatch the colour that stands for it
     * @since 1.1
     */
    record Choice(String title, Mark mark, Optional<Ink> swatch) {}

    /** A line of text that the inline toolbar asks for. Confirming an empty one removes the mark. */
    interface Input {
        /** The hint in the empty text box. */
        String placeholder();

        /** The text to offer for a mark that is already there. */
        String value(Mark mark);

        /**
         * The mark for what the user has entered.
         *
         * @throws InputException with a message for the user, if the value cannot be used
         */
        Mark mark(String value) throws InputException;
    }
}
