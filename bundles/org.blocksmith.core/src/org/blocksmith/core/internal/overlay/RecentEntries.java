package org.blocksmith.core.internal.overlay;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.model.Labels;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.ConfigurationScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.osgi.service.datalocation.Location;
import org.osgi.service.prefs.BackingStoreException;

/**
 * Remembers which toolbox entries were used last, for all editors and across restarts. The preferences are first read when a
 * menu opens.
 */
final class RecentEntries {
    private static final String NODE = "org.blocksmith.core";
    private static final String KEY = "recentToolboxEntries";
    private static final String SEPARATOR = "\n";

    /** More are kept than shown, since they break ties in a search, and since an editor may lack some of the tools. */
    private static final int KEPT = 30;

    private RecentEntries() {}

    /** Asking for the instance scope would create a workspace in an application that has none. */
    private static IEclipsePreferences node() {
        Location instance = Platform.getInstanceLocation();
        return (instance != null && instance.isSet() ? InstanceScope.INSTANCE : ConfigurationScope.INSTANCE)
                .getNode(NODE);
    }

    /** The ids of the entries, with the latest first. */
    static List<String> ids() {
        return Stream.of(node().get(KEY, "").split(SEPARATOR))
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
    }

    static void add(String id) {
        IEclipsePreferences node = node();
        node.put(
                KEY,
                Stream.concat(Stream.of(id), ids().stream())
                        .distinct()
                        .limit(KEPT)
                        .collect(Collectors.joining(SEPARATOR)));
        try {
            node.flush();
        } catch (BackingStoreException e) {
            ILog.of(RecentEntries.class).warn(Labels.of(RecentEntries.class).get("toolbox.notStored"), e);
        }
    }
}
