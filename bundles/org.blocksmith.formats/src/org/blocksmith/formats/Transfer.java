package org.blocksmith.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.blocksmith.tools.ToolSet;

/**
 * The circumstances of one import or export.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @param folders where the document's files are; it is empty for a document without a folder
 * @param options the user's choices, by the names of the format's options
 * @param losses is told, on the thread that does the work, of all that is left out or changed
 * @since 1.1
 */
public record Transfer(ToolSet tools, List<Path> folders, Map<String, String> options, Consumer<Loss> losses) {
    /** Copies the list and the map. */
    public Transfer {
        folders = List.copyOf(folders);
        options = Map.copyOf(options);
    }
}
