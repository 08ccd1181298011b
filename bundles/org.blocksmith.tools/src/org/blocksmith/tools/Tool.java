package org.blocksmith.tools;

import java.io.IOException;
import org.blocksmith.model.json.JsonObject;

/**
 * What all tools share. Each editor makes its own instance when it first needs the tool. After {@link #prepare}, a tool
 * may be called from several threads, so it should keep no state but its configuration.
 *
 * @since 1.0
 */
public interface Tool {

    /**
     * Receives the tool's {@code config}, once, before any other call. It runs off the UI thread and may be slow; the
     * tool's blocks show as stubs meanwhile. If it throws, this tool alone is disabled.
     */
    default void prepare(JsonObject config) throws IOException {}

    /** Releases what {@link #prepare} acquired. Called when the editor closes or the tool is withdrawn. */
    default void reset() {}

    /**
     * The markup that the tool's data may contain. A block tool's rules are merged with those of its inline tools and
     * tunes. Text fields that no rule covers keep line breaks and the marks of the inline tools.
     */
    default Rules sanitize() {
        return Rules.NONE;
    }
}
