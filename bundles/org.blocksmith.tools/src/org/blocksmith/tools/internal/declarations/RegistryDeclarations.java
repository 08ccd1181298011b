package org.blocksmith.tools.internal.declarations;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtensionRegistry;

/** The OSGi service for what is in Equinox's registry. It asks the registry each time, so that bundles may come and go. */
public final class RegistryDeclarations implements Declarations {
    private final IExtensionRegistry registry;

    /** Called by Declarative Services. */
    public RegistryDeclarations(IExtensionRegistry registry) {
        this.registry = registry;
    }

    @Override
    public List<Declaration> of(String point) {
        return Stream.of(registry.getConfigurationElementsFor(point))
                .<Declaration>map(RegistryDeclaration::new)
                .toList();
    }
}
