package org.blocksmith.assets;

import java.io.IOException;
import java.nio.file.Path;
import org.blocksmith.model.json.JsonObject;

/**
 * Stores the files that users add to a document. Register one as an OSGi service: of those that accept a tool's
 * configuration, the one with the highest ranking is used.
 *
 * <p>Its methods are called off the UI thread, perhaps on several threads at once.
 *
 * @since 1.0
 */
public interface Uploader {

    /** Whether this uploader is the one for a tool with this {@code config}. */
    boolean accepts(JsonObject config);

    /**
     * Stores a file.
     *
     * @param folder the document's folder, against which a relative address is resolved
     * @return Editor.js's {@code file} object, which has at least a {@code url}
     */
    JsonObject upload(Path file, Path folder, JsonObject config) throws IOException;

    /** Stores what a web address names. By default the address itself is used. */
    default JsonObject upload(String address, JsonObject config) throws IOException {
        return JsonObject.of("url", address);
    }
}
