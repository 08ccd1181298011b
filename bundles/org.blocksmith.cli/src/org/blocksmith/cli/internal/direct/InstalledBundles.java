package org.blocksmith.cli.internal.direct;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** What the running framework knows about its bundles. */
@NonNullByDefault({})
final class InstalledBundles {
    private static final List<String> NAMESPACES = List.of("org.blocksmith.tools", "org.blocksmith.formats");

    private InstalledBundles() {}

    static boolean isShipped(Bundle bundle) {
        return bundle.getSymbolicName().startsWith("org.blocksmith.")
                && "Blocksmith".equals(bundle.getHeaders("").get("Bundle-Vendor"));
    }

    static boolean isEclipse(Bundle bundle) {
        return bundle.getSymbolicName().startsWith("org.eclipse.");
    }

    /** The bundles that declare a tool or a format. */
    static List<Bundle> contributors() {
        return NAMESPACES.stream()
                .flatMap(namespace -> Stream.of(RegistryFactory.getRegistry().getExtensionPoints(namespace)))
                .flatMap(point -> Stream.of(point.getExtensions()))
                .map(extension -> ContributorFactoryOSGi.resolve(extension.getContributor()))
                .distinct()
                .toList();
    }

    /** The bundles whose packages these use. */
    static Set<Bundle> providers(Collection<Bundle> bundles) {
        Set<Bundle> found = new LinkedHashSet<>();
        for (Bundle bundle : bundles) {
            for (String namespace : List.of(BundleRevision.PACKAGE_NAMESPACE, BundleRevision.BUNDLE_NAMESPACE)) {
                bundle.adapt(BundleWiring.class)
                        .getRequiredWires(namespace)
                        .forEach(wire -> found.add(wire.getProvider().getBundle()));
            }
        }
        return found;
    }

    /** The bundles that use the packages of these. */
    static List<Bundle> users(Collection<Bundle> bundles) {
        return Stream.concat(
                        requirers(bundles, BundleRevision.PACKAGE_NAMESPACE),
                        requirers(bundles, BundleRevision.BUNDLE_NAMESPACE))
                .distinct()
                .toList();
    }

    /** The fragments that are attached to these bundles. */
    static List<Bundle> fragments(Collection<Bundle> bundles) {
        return requirers(bundles, BundleRevision.HOST_NAMESPACE).toList();
    }

    private static Stream<Bundle> requirers(Collection<Bundle> bundles, String namespace) {
        return bundles.stream()
                .flatMap(bundle -> bundle.adapt(BundleWiring.class).getProvidedWires(namespace).stream())
                .map(BundleWire::getRequirer)
                .map(BundleRevision::getBundle);
    }

    /** The bundle's jar or folder. */
    static Path location(Bundle bundle) throws IOException {
        return FileLocator.getBundleFileLocation(bundle)
                .map(File::toPath)
                .map(Path::toAbsolutePath)
                .orElseThrow(() -> new IOException(bundle.getSymbolicName() + " is no file"));
    }
}
