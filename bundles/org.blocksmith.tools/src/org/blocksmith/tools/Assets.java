package org.blocksmith.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.blocksmith.model.json.JsonObject;

/**
 * The files that belong to one document.
 *
 * <p>Its methods are safe for any thread. Those that throw may be slow, so do not call them on the UI thread.
 *
 * @since 1.0
 */
public interface Assets {

    /**
     * Hands a file to the uploader that the tool's configuration selects.
     *
     * @return Editor.js's {@code file} object, which has at least a {@code url}
     */
    JsonObject upload(Path file, JsonObject config) throws IOException;

    /** The same for a web address. The default uploader stores the address itself, and makes no request. */
    JsonObject upload(String address, JsonObject config) throws IOException;

    /** The file that a relative address names. Empty if there is none, or if it lies outside the document's folder. */
    Optional<Path> resolve(String address);
}
