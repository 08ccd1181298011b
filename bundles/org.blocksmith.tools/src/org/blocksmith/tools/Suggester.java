package org.blocksmith.tools;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.blocksmith.model.RichText;

/**
 * Supplies the entries of a list that opens at the caret when a trigger is typed at the start of a word. The triggers are declared in the
 * extension point {@code suggester}, so the class is loaded only when one is typed.
 *
 * <p>It is asked on a background thread, and may take its time. An answer that comes after the user has typed on is dropped. If it throws
 * or hangs, only its own entries are missing.
 *
 * @since 1.1
 */
public interface Suggester extends Tool {
    /**
     * The entries for what the user has typed after the trigger, with the best first. The list shows the first fifty.
     *
     * @param contents reads the document when it is first asked
     * @throws IOException with a message for the user
     */
    List<Suggestion> suggest(String query, Supplier<DocumentContents> contents) throws IOException;

    /**
     * One entry of the list.
     *
     * @param hint secondary text at the entry's end
     * @param text what replaces the trigger and the query. It may have marks and atoms.
     */
    record Suggestion(String title, String hint, RichText text) {}
}
