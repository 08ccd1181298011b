package org.blocksmith.tools.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Contribution;
import org.blocksmith.tools.internal.shared.ExtensionKind;
import org.blocksmith.tools.internal.shared.InstalledTools;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.dynamichelpers.ExtensionTracker;
import org.eclipse.core.runtime.dynamichelpers.IExtensionChangeHandler;
import org.eclipse.core.runtime.dynamichelpers.IExtensionTracker;
import org.eclipse.core.runtime.preferences.ConfigurationScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.Bundle;
import org.osgi.service.prefs.BackingStoreException;

/** Reads the extension points. A contribution that cannot be read is logged and skipped. */
public final class ToolRegistry implements InstalledTools {
    private static final String NAMESPACE = "org.blocksmith.tools";
    private static final String DISABLED = "disabled";
    private static final Map<String, ExtensionKind> POINTS =
            Stream.of(ExtensionKind.values()).collect(Collectors.toMap(ExtensionKind::point, kind -> kind));

    private final Map<IExtension, List<Contribution>> byExtension = new HashMap<>();
    private final Map<IExtension, List<Broken>> broken = new HashMap<>();
    private final Map<Contribution, String> failures = new ConcurrentHashMap<>();
    private final ListenerList<Runnable> listeners = new ListenerList<>();
    private final ExtensionTracker tracker = new ExtensionTracker();

    /** Called by Declarative Services. */
    public void activate() {
        IExtensionPoint[] points = POINTS.keySet().stream()
                .map(point -> RegistryFactory.getRegistry().getExtensionPoint(NAMESPACE, point))
                .toArray(IExtensionPoint[]::new);
        tracker.registerHandler(new Changes(), ExtensionTracker.createExtensionPointFilter(points));
        Stream.of(points).flatMap(point -> Stream.of(point.getExtensions())).forEach(this::add);
    }

    /** Called by Declarative Services. */
    public void deactivate() {
        tracker.close();
    }

    private synchronized void add(IExtension extension) {
        Bundle bundle = ContributorFactoryOSGi.resolve(extension.getContributor());
        String point = extension.getExtensionPointUniqueIdentifier().substring(NAMESPACE.length() + 1);
        List<Contribution> read = new ArrayList<>();
        List<Broken> unread = new ArrayList<>();
        for (IConfigurationElement element : extension.getConfigurationElements()) {
            try {
                read.add(Contribution.read(element, Objects.requireNonNull(POINTS.get(point)), bundle));
            } catch (IllegalArgumentException e) {
                String name = Objects.requireNonNullElse(element.getAttribute("name"), point);
                unread.add(new Broken(name, bundle.getSymbolicName(), String.valueOf(e.getMessage())));
                ILog.of(ToolRegistry.class)
                        .error("Skipped " + name + " of " + bundle.getSymbolicName() + ": " + e.getMessage());
            }
        }
        byExtension.put(extension, read);
        broken.put(extension, unread);
    }

    private synchronized void remove(IExtension extension) {
        byExtension.getOrDefault(extension, List.of()).forEach(failures::remove);
        byExtension.remove(extension);
        broken.remove(extension);
    }

    @Override
    public synchronized List<Contribution> installed() {
        return byExtension.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Contribution::kind)
                        .thenComparingInt(Contribution::order)
                        .thenComparing(tool -> tool.descriptor().name())
                        .thenComparing(tool -> tool.descriptor().bundle()))
                .toList();
    }

    @Override
    public synchronized List<Broken> broken() {
        return broken.values().stream().flatMap(List::stream).toList();
    }

    @Override
    public Set<String> disabled() {
        return Stream.of(ConfigurationScope.INSTANCE
                        .getNode(NAMESPACE)
                        .get(DISABLED, "")
                        .split(","))
                .filter(key -> !key.isEmpty())
                .collect(Collectors.toSet());
    }

    @Override
    public void setDisabled(Set<String> keys) throws BackingStoreException {
        IEclipsePreferences node = ConfigurationScope.INSTANCE.getNode(NAMESPACE);
        node.put(DISABLED, String.join(",", new TreeSet<>(keys)));
        listeners.forEach(Runnable::run);
        node.flush();
    }

    @Override
    public Optional<String> failure(Contribution tool) {
        return Optional.ofNullable(failures.get(tool));
    }

    @Override
    public ConfiguredTools configure(EditorConfig config, long patienceMillis) {
        return new Toolkit(this, config, patienceMillis);
    }

    void noteFailure(Contribution tool, String reason) {
        failures.put(tool, reason);
    }

    ListenerList<Runnable> listeners() {
        return listeners;
    }

    @NonNullByDefault({})
    private final class Changes implements IExtensionChangeHandler {
        @Override
        public void addExtension(IExtensionTracker source, IExtension extension) {
            add(extension);
            listeners.forEach(Runnable::run);
        }

        @Override
        public void removeExtension(IExtension extension, Object[] objects) {
            remove(extension);
            listeners.forEach(Runnable::run);
        }
    }
}
