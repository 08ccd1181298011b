package org.blocksmith.tools;

import java.net.URI;
import java.util.Optional;
import org.blocksmith.tools.internal.shared.BundleFiles;
import org.osgi.framework.Bundle;

/**
 * An SVG file, drawn on a grid of 20 by 20. Only its shape counts: the editor gives it the colour.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public record Icon(URI location) {

    /**
     * An entry of the bundle that contains the class.
     *
     * @throws IllegalArgumentException if there is no such entry
     */
    public static Icon of(Class<?> owner, String path) {
        return BundleFiles.find(owner, path)
                .map(BundleFiles::toUri)
                .map(Icon::new)
                .orElseThrow(() -> new IllegalArgumentException("No icon " + path + " beside " + owner));
    }

    /** An entry of the bundle, if it has one. */
    public static Optional<Icon> find(Bundle bundle, String path) {
        return Optional.ofNullable(bundle.getEntry(path))
                .map(BundleFiles::toUri)
                .map(Icon::new);
    }
}
