package org.blocksmith.tools.internal.shared;

import java.net.URI;
import java.net.URL;
import java.util.Optional;
import org.blocksmith.model.internal.PlainBundle;
import org.osgi.framework.FrameworkUtil;

/** Finds the files of a bundle, both in OSGi and on a plain class path. */
public final class BundleFiles {
    private BundleFiles() {}

    /** A file of the bundle that contains the class, if it has one with this path. */
    public static Optional<URL> find(Class<?> owner, String path) {
        return PlainBundle.isPlain(owner)
                ? PlainBundle.of(owner).file(path)
                : Optional.ofNullable(FrameworkUtil.getBundle(owner).getEntry(path));
    }

    /** Equinox leaves the spaces in its addresses as they are. */
    public static URI toUri(URL file) {
        return URI.create(file.toExternalForm().replace(" ", "%20"));
    }
}
