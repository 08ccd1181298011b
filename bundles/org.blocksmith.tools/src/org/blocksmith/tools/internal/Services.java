package org.blocksmith.tools.internal;

import java.util.List;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/** Looks up the OSGi services that the platform's bundles declare. */
public final class Services {

    private Services() {}

    /** @throws IllegalStateException if the service is absent, as it is without Declarative Services */
    public static <T> T get(Class<T> type) {
        return get(type, type);
    }

    /** The same on behalf of another class's bundle, where the service's own may not be started. */
    public static <T> T get(Class<T> type, Class<?> client) {
        List<T> all = all(type, client);
        if (all.isEmpty()) {
            throw new IllegalStateException("No " + type.getName() + " service. Is org.apache.felix.scr started?");
        }
        return all.get(0);
    }

    /** All services of the type, the highest ranking first. */
    public static <T> List<T> all(Class<T> type) {
        return all(type, type);
    }

    private static <T> List<T> all(Class<T> type, Class<?> client) {
        BundleContext context = FrameworkUtil.getBundle(client).getBundleContext();
        try {
            return context.getServiceReferences(type, null).stream()
                    .sorted((a, b) -> b.compareTo(a))
                    .map(context::getService)
                    .filter(Objects::nonNull)
                    .toList();
        } catch (InvalidSyntaxException noFilterWasGiven) {
            throw new IllegalStateException(noFilterWasGiven);
        }
    }
}
