package org.blocksmith.tools.internal.shared;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Tool;
import org.osgi.service.prefs.BackingStoreException;

/**
 * The tools that bundles declare. It is an OSGi service that follows bundles as they come and go, and is safe for any
 * thread.
 */
public interface InstalledTools {
    /** A contribution that could not be read. */
    record Broken(String name, String bundle, String reason) {}

    /** Every readable contribution, switched on or not, sorted by kind and then in toolbox order. */
    List<Contribution> installed();

    List<Broken> broken();

    /** The keys of the tools that the user switched off. They are stored with the installation. */
    Set<String> disabled();

    void setDisabled(Set<String> keys) throws BackingStoreException;

    /** Why the tool last failed to load or prepare. */
    Optional<String> failure(Contribution tool);

    /**
     * Sets the tools up for one editor or one conversion. Close the result.
     *
     * @param patienceMillis how long a call waits for a tool's {@link Tool#prepare} before it goes on without the tool
     */
    ConfiguredTools configure(EditorConfig config, long patienceMillis);

    /** Sets the tools up for work without an editor, which waits for them and {@linkplain ConfiguredTools#keepNothing keeps nothing}. */
    default ConfiguredTools open(EditorConfig config) {
        ConfiguredTools tools = configure(config, Long.MAX_VALUE);
        tools.keepNothing();
        return tools;
    }
}
