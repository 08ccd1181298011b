package org.blocksmith.tools;

import java.util.Optional;
import org.blocksmith.model.Mark;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.InlineReader;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/**
 * A kind of {@link Atom}. It is declared by the element {@code atom} of the extension point {@code inlineTool}, and is offered for
 * insertion if it has an icon. Without a view, the atom is drawn as its content in the tool's {@link #look}.
 *
 * <p>Unless a method says otherwise, it may be called on any thread, also on several at once.
 *
 * @since 1.1
 */
public interface AtomTool extends InlineTool {
    /** The element of a new, empty atom. Make it with {@link Mark#withContent}. */
    @Override
    Mark mark();

    /** What screen readers say for the atom, and what its tooltip shows. */
    String name(Atom atom);

    /** The text in which Find looks. A match selects the whole atom, and is never replaced. */
    default String text(Atom atom) {
        return atom.mark().content().text();
    }

    /** By default, an atom stays as it is stored. */
    @Override
    default Optional<Mark> normalize(Mark mark) {
        return Optional.of(mark);
    }

    /** By default, the rules allow the tag with the attributes that {@link #mark()} has, whatever their values, on atoms of this tool. */
    @Override
    default Rules sanitize() {
        TagRule own = TagRule.attributes(mark().attributes().keySet().toArray(String[]::new));
        return Rules.tag(mark().tag(), TagRule.of(element -> {
            Mark found = InlineReader.markOf(element);
            return found.isAtom() && matches(found) ? own : TagRule.REMOVE;
        }));
    }

    /** The text of the atom that the user can edit, in a box beside it. */
    default Optional<Source> source() {
        return Optional.empty();
    }

    /** Whether a new atom takes the selected text as its source. If not, it is put after the selection. */
    default boolean takesSelection() {
        return true;
    }

    /**
     * Lets the tool insert an atom in its own way, as after asking for a file. If it answers false, the editor inserts {@link #mark()} and
     * opens its source. Called on the editor's thread.
     */
    default boolean insert(BlockApi block) {
        return false;
    }

    /**
     * For an atom with a tune: the atom as the one with this number among its kind in the document, counted from 1. The editor stores the
     * result in the same undo step as the edit that has changed the order.
     */
    default Atom numbered(Atom atom, int number) {
        return atom;
    }

    /** What exports write in the atom's place. If the result is empty, they write the atom as it is stored. */
    default Optional<Element> toHtml(Atom atom, ExportContext context) {
        return Optional.empty();
    }

    /** The atom that a pasted element stands for. Every element is offered, as it stands in the source, so answer quickly. */
    default Optional<Mark> onPaste(Element element) {
        return Optional.empty();
    }

    /** The editable text of an atom. Each key in the box is stored at once, so the atom itself is the preview. */
    interface Source {
        /** The hint in the empty box. */
        String placeholder();

        /** Whether the text is prose that may have marks, rather than source code. */
        default boolean takesMarks() {
            return false;
        }

        /** Whether an atom whose source is empty when the box closes is removed. */
        default boolean isRequired() {
            return true;
        }

        RichText read(Atom atom);

        Atom write(Atom atom, RichText text);

        /** What is wrong with the source, in words for the user, or an empty string. It is asked off the UI thread. */
        default String problem(Atom atom) {
            return "";
        }
    }
}
