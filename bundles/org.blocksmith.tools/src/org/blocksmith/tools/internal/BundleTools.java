package org.blocksmith.tools.internal;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Tool;
import org.blocksmith.tools.internal.declarations.Declaration;
import org.blocksmith.tools.internal.declarations.RegistryDeclaration;
import org.blocksmith.tools.internal.shared.Contribution;
import org.blocksmith.tools.internal.shared.ExtensionKind;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.dynamichelpers.ExtensionTracker;
import org.eclipse.core.runtime.dynamichelpers.IExtensionChangeHandler;
import org.eclipse.core.runtime.dynamichelpers.IExtensionTracker;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.ConfigurationScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.service.prefs.BackingStoreException;

/** The tools in an OSGi framework. It follows Equinox's registry as bundles come and go. */
public final class BundleTools extends ToolRegistry {
    private static final String PREFERENCES = "org.blocksmith.tools";
    private static final String DISABLED = "disabled";

    private final ExtensionTracker tracker = new ExtensionTracker();

    /** Called by Declarative Services. */
    public void activate() {
        IExtensionPoint[] points = Stream.of(ExtensionKind.values())
                .map(kind -> RegistryFactory.getRegistry().getExtensionPoint(kind.pointId()))
                .toArray(IExtensionPoint[]::new);
        tracker.registerHandler(new Changes(), ExtensionTracker.createExtensionPointFilter(points));
        Stream.of(points).flatMap(point -> Stream.of(point.getExtensions())).forEach(this::add);
    }

    /** Called by Declarative Services. */
    public void deactivate() {
        tracker.close();
    }

    private void add(IExtension extension) {
        List<Contribution> tools = add(
                extension,
                Stream.of(ExtensionKind.values())
                        .filter(kind -> kind.pointId().equals(extension.getExtensionPointUniqueIdentifier()))
                        .findFirst()
                        .orElseThrow(),
                Stream.of(extension.getConfigurationElements())
                        .<Declaration>map(RegistryDeclaration::new)
                        .toList());
        // A bundle that has gone can no longer be asked for its titles and icons.
        tools.forEach(Contribution::descriptor);
    }

    /** Most tools have nothing to prepare, and the caller would wait longer for their jobs than for all else. */
    @Override
    void prepare(String name, Tool tool, Runnable work) {
        if (hasOwnPrepare(tool)) {
            Job.createSystem("Prepare " + name, (ICoreRunnable) monitor -> work.run())
                    .schedule();
        } else {
            work.run();
        }
    }

    private static boolean hasOwnPrepare(Tool tool) {
        try {
            return tool.getClass().getMethod("prepare", JsonObject.class).getDeclaringClass() != Tool.class;
        } catch (NoSuchMethodException | LinkageError unknown) {
            // Reflection fails if any of the tool's methods names a class that is absent.
            return true;
        }
    }

    @Override
    public Set<String> disabled() {
        return Stream.of(ConfigurationScope.INSTANCE
                        .getNode(PREFERENCES)
                        .get(DISABLED, "")
                        .split(","))
                .filter(key -> !key.isEmpty())
                .collect(Collectors.toSet());
    }

    @Override
    public void setDisabled(Set<String> keys) throws BackingStoreException {
        IEclipsePreferences node = ConfigurationScope.INSTANCE.getNode(PREFERENCES);
        node.put(DISABLED, String.join(",", new TreeSet<>(keys)));
        listeners().forEach(Runnable::run);
        node.flush();
    }

    @NonNullByDefault({})
    private final class Changes implements IExtensionChangeHandler {
        @Override
        public void addExtension(IExtensionTracker source, IExtension extension) {
            add(extension);
            listeners().forEach(Runnable::run);
        }

        @Override
        public void removeExtension(IExtension extension, Object[] objects) {
            remove(extension);
            listeners().forEach(Runnable::run);
        }
    }
}
