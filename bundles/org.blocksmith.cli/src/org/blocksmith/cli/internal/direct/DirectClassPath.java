package org.blocksmith.cli.internal.direct;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blocksmith.library.internal.packing.BundleArchive;
import org.blocksmith.library.internal.packing.PackedJar;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;

/**
 * Chooses what of the running installation goes onto the plain class path. Our bundles are packed into one jar, since each further jar
 * costs time. So is the little that they need of Eclipse, because the JVM archives no class of a signed jar. The libraries follow as they are.
 */
final class DirectClassPath {
    private static final List<String> PLATFORM = List.of(
            "model", "tools", "sanitize", "assets", "paste", "export", "formats", "review", "webp", "library", "cli");

    /** Progress monitors and the like, and what they mention of the framework. */
    private static final List<String> OF_ECLIPSE = List.of("org.eclipse.equinox.common", "org.eclipse.osgi");

    private static final Pattern ECLIPSE_FILES = Pattern.compile(
            "org/(eclipse/core|eclipse/osgi/(util|service|framework/log|internal/util)|osgi/(framework|resource|util))/.*");

    private final Set<Bundle> shipped = new LinkedHashSet<>();
    private final List<Bundle> eclipse =
            OF_ECLIPSE.stream().map(Platform::getBundle).toList();
    private final Set<Bundle> libraries = new LinkedHashSet<>();
    private final List<Bundle> inHouse = new ArrayList<>();
    private final Set<Bundle> forInHouse;

    /** @throws NeedsEquinoxException if some installed bundle would not work the same */
    DirectClassPath() throws IOException, NeedsEquinoxException {
        PLATFORM.forEach(name -> shipped.add(Platform.getBundle("org.blocksmith." + name)));
        for (Bundle contributor : InstalledBundles.contributors()) {
            (InstalledBundles.isShipped(contributor) ? shipped : inHouse).add(contributor);
        }
        for (Bundle provider : InstalledBundles.providers(shipped)) {
            if (!InstalledBundles.isShipped(provider) && !InstalledBundles.isEclipse(provider)) {
                libraries.add(provider);
            }
        }
        for (Bundle bundle : shipped) {
            if (containsLibrary(bundle)) {
                libraries.add(bundle);
            }
        }
        forInHouse = new InHouseCheck(shipped, joined(shipped, eclipse, libraries)).neededBy(inHouse);
    }

    private static List<Bundle> joined(Collection<Bundle> first, Collection<Bundle> second, Collection<Bundle> third) {
        return Stream.of(first, second, third)
                .flatMap(Collection::stream)
                .distinct()
                .toList();
    }

    private static boolean containsLibrary(Bundle bundle) throws IOException {
        try (BundleArchive archive = new BundleArchive(InstalledBundles.location(bundle))) {
            return archive.paths().stream()
                    .anyMatch(path -> path.endsWith(".class") && !path.startsWith("org/blocksmith/"));
        }
    }

    void pack(Path file) throws IOException {
        try (PackedJar jar = new PackedJar(file, "Manifest-Version: 1.0\n", false)) {
            for (Bundle bundle : joined(shipped, inHouse, eclipse)) {
                try (BundleArchive archive = new BundleArchive(InstalledBundles.location(bundle))) {
                    if (shipped.contains(bundle)) {
                        jar.addShipped(archive);
                    } else if (inHouse.contains(bundle)) {
                        jar.addInHouse(archive);
                    } else {
                        jar.addFiles(archive, ECLIPSE_FILES.asMatchPredicate());
                    }
                }
            }
        }
    }

    /** What follows the packed jar. Folders come last, since a class archive can be made only for the jars before them. */
    List<Path> following() throws IOException {
        return locations(joined(libraries, forInHouse, List.of())).stream()
                .sorted(Comparator.comparing(Files::isDirectory))
                .toList();
    }

    /** All jars and folders that the class path is made from. */
    List<Path> sources() throws IOException {
        return locations(joined(shipped, libraries, forInHouse));
    }

    private static List<Path> locations(Collection<Bundle> bundles) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (Bundle bundle : bundles) {
            paths.add(InstalledBundles.location(bundle));
        }
        return paths;
    }
}
