package org.blocksmith.tools.internal.declarations;

import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.osgi.framework.Bundle;

/** An element in Equinox's registry. */
public record RegistryDeclaration(IConfigurationElement element) implements Declaration {
    @Override
    public String tag() {
        return element.getName();
    }

    @Override
    public Optional<String> attribute(String name) {
        return Optional.ofNullable(element.getAttribute(name));
    }

    @Override
    public boolean has(String name) {
        return !attribute(name).orElse("").isEmpty();
    }

    @Override
    public List<Declaration> children(String tag) {
        return Stream.of(element.getChildren(tag))
                .<Declaration>map(RegistryDeclaration::new)
                .toList();
    }

    @Override
    public String bundle() {
        return element.getContributor().getName();
    }

    @Override
    public String version() {
        return contributor().map(bundle -> bundle.getVersion().toString()).orElse("");
    }

    @Override
    public boolean isValid() {
        return element.isValid();
    }

    private Optional<Bundle> contributor() {
        return isValid()
                ? Optional.ofNullable(ContributorFactoryOSGi.resolve(element.getContributor()))
                : Optional.empty();
    }

    @Override
    public Optional<URL> file(String path) {
        return contributor().map(bundle -> bundle.getEntry(path));
    }

    @Override
    public Class<?> loadClass(String name) throws ClassNotFoundException {
        return contributor().orElseThrow(() -> new ClassNotFoundException(name)).loadClass(name);
    }

    @Override
    public Object create(String attribute) {
        try {
            return element.createExecutableExtension(attribute);
        } catch (CoreException e) {
            throw new IllegalStateException(e.getMessage() + " " + rootCause(e), e);
        }
    }

    private static Throwable rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootCause(cause);
    }
}
