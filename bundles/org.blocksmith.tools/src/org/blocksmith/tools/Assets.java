package org.blocksmith.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.blocksmith.model.json.JsonObject;

/**
 * The files that belong to one document. The methods that throw may be slow, so call them in the background.
 *
 * <p>Its methods may be called on any thread, but the slow ones not on the UI thread.
 *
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
