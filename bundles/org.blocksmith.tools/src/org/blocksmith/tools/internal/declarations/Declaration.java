package org.blocksmith.tools.internal.declarations;

import java.net.URL;
import java.util.List;
import java.util.Optional;

/** One element of an extension in a {@code plugin.xml}. It is safe for any thread. */
public interface Declaration {
    /** The name of the element. */
    String tag();

    /** The translated value of an attribute, without white space around it. */
    Optional<String> attribute(String name);

    /** Whether the attribute is there and not empty. Asking translates nothing. */
    boolean has(String name);

    /** The elements with this name that lie directly within this one. */
    List<Declaration> children(String tag);

    /** The symbolic name of the bundle. */
    String bundle();

    /** The version of the bundle. */
    String version();

    /** Whether the bundle is still there. Once it has gone, only {@link #file} may be asked. */
    boolean isValid();

    /** A file of the bundle. */
    Optional<URL> file(String path);

    /** Loads a class as the bundle sees it. */
    Class<?> loadClass(String name) throws ClassNotFoundException;

    /**
     * A new instance of the class that an attribute names. This starts the bundle.
     *
     * @throws IllegalStateException with the cause, if there can be none
     */
    Object create(String attribute);
}
