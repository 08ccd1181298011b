package org.blocksmith.tools.internal.shared;

import java.util.Optional;
import org.blocksmith.model.internal.PlainBundle;
import org.eclipse.core.runtime.ServiceCaller;

/**
 * An OSGi service for an entry point that nobody can hand one to: a static factory of the API, a widget's constructor,
 * or the command line. All other classes get their collaborators by constructor or from Declarative Services.
 */
public final class RequiredService<T> {
    private final Class<T> type;
    private final Optional<ServiceCaller<T>> caller;

    /**
     * The service is used on behalf of the bundle that contains {@code client}, and stays in use once it was asked for.
     */
    public RequiredService(Class<?> client, Class<T> type) {
        this.type = type;
        caller = PlainBundle.isPlain(client) ? Optional.empty() : Optional.of(new ServiceCaller<>(client, type));
    }

    /** @throws IllegalStateException if the service is absent, as it is without OSGi or Declarative Services */
    public T get() {
        return caller.orElseThrow(() -> new IllegalStateException(
                        "The " + type.getName() + " service needs OSGi, and is not there on a plain class path"))
                .current()
                .orElseThrow(() -> new IllegalStateException(
                        "No " + type.getName() + " service. Is org.apache.felix.scr started?"));
    }
}
