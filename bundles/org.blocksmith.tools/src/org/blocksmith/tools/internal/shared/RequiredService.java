package org.blocksmith.tools.internal.shared;

import org.eclipse.core.runtime.ServiceCaller;

/**
 * An OSGi service for an entry point that nobody can hand one to: a static factory of the API, a widget's constructor,
 * or the command line. All other classes get their collaborators by constructor or from Declarative Services.
 */
public final class RequiredService<T> {
    private final Class<T> type;
    private final ServiceCaller<T> caller;

    /**
     * The service is used on behalf of the bundle that contains {@code client}, and stays in use once it was asked for.
     */
    public RequiredService(Class<?> client, Class<T> type) {
        this.type = type;
        caller = new ServiceCaller<>(client, type);
    }

    /** @throws IllegalStateException if the service is absent, as it is without Declarative Services */
    public T get() {
        return caller.current()
                .orElseThrow(() -> new IllegalStateException(
                        "No " + type.getName() + " service. Is org.apache.felix.scr started?"));
    }
}
