package org.blocksmith.cli.internal.direct;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.library.internal.packing.BundleArchive;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;

/** Makes sure that other people's bundles work on a plain class path just as they do in Equinox. In doubt, it refuses. */
final class InHouseCheck {
    private static final List<String> HOOKS = List.of("Bundle-Activator", "Service-Component");

    /** Names in class files that need a running framework. Views may name widgets, since no command loads a view. */
    private static final Pattern FRAMEWORK = Pattern.compile(
            "org/osgi/[\\w/]+"
                    + "|org/eclipse/(?!swt/|jface/|jdt/annotation/"
                    + "|core/runtime/(?:IProgressMonitor|NullProgressMonitor|SubMonitor|OperationCanceledException)\\b)[\\w/]+"
                    + "|org/blocksmith/(?:assets/Web|editing/Editor|library/Blocksmith)\\b|EditorConfig;\\)Lorg/blocksmith/tools/ToolSet");

    /** Files that every bundle may have, and that nobody asks a class loader for. */
    private static final Pattern OWN_TO_EACH = Pattern.compile(
            "(META-INF|OSGI-INF|OSGI-OPT|icons|about_files)/.*|plugin.*|about\\..*|.*module-info\\.class");

    /** What a tool's class may mention although only its view uses it. */
    private static final List<String> FOR_VIEWS =
            List.of("org.blocksmith.core", "org.blocksmith.editing", "org.eclipse.swt", "org.eclipse.jface");

    private final Collection<Bundle> shipped;
    private final Collection<Bundle> ours;
    private final Set<String> paths = new HashSet<>();

    /** @param ours all that is on the class path without any in-house bundle */
    InHouseCheck(Collection<Bundle> shipped, Collection<Bundle> ours) {
        this.shipped = shipped;
        this.ours = ours;
    }

    /** The bundles that the class path must have for these, beginning with themselves. */
    Set<Bundle> neededBy(List<Bundle> contributors) throws IOException, NeedsEquinoxException {
        refuseFragments(shipped);
        for (Bundle user : InstalledBundles.users(shipped)) {
            if (!InstalledBundles.isShipped(user)) {
                // It may replace one of our services.
                refuseHeaders(user, HOOKS);
            }
        }
        Set<Bundle> needed = new LinkedHashSet<>();
        if (contributors.isEmpty()) {
            return needed;
        }
        for (Bundle bundle : ours) {
            try (BundleArchive archive = new BundleArchive(InstalledBundles.location(bundle))) {
                paths.addAll(archive.paths());
            }
        }
        Deque<Bundle> open = new ArrayDeque<>(contributors);
        while (!open.isEmpty()) {
            Bundle bundle = open.remove();
            if (needed.add(bundle)) {
                check(bundle);
                InstalledBundles.providers(List.of(bundle)).stream()
                        .filter(provider -> !ours.contains(provider)
                                && !InstalledBundles.isShipped(provider)
                                && !InstalledBundles.isEclipse(provider))
                        .forEach(open::add);
            }
        }
        List<Bundle> forViews = FOR_VIEWS.stream().map(Platform::getBundle).toList();
        needed.addAll(forViews);
        needed.addAll(InstalledBundles.fragments(forViews));
        return needed;
    }

    private void check(Bundle bundle) throws IOException, NeedsEquinoxException {
        String name = bundle.getSymbolicName();
        refuseHeaders(bundle, HOOKS);
        refuseHeaders(bundle, List.of("Bundle-NativeCode", "DynamicImport-Package", "Eclipse-BuddyPolicy"));
        refuseFragments(List.of(bundle));
        try (BundleArchive archive = new BundleArchive(InstalledBundles.location(bundle))) {
            if (!archive.headers().header("Bundle-ClassPath").orElse(".").equals(".")) {
                throw new NeedsEquinoxException(name, "has a Bundle-ClassPath");
            }
            for (String path : archive.paths()) {
                if (!paths.add(path) && !OWN_TO_EACH.matcher(path).matches()) {
                    throw new NeedsEquinoxException(name, "has " + path + ", as another bundle does");
                }
                if (path.endsWith(".class")) {
                    Matcher use = FRAMEWORK.matcher(new String(archive.read(path), StandardCharsets.ISO_8859_1));
                    if (use.find()) {
                        throw new NeedsEquinoxException(name, "uses " + use.group() + " in " + path);
                    }
                }
            }
        }
    }

    private static void refuseHeaders(Bundle bundle, List<String> headers) throws NeedsEquinoxException {
        for (String header : headers) {
            if (bundle.getHeaders("").get(header) != null) {
                throw new NeedsEquinoxException(bundle.getSymbolicName(), "has a " + header);
            }
        }
    }

    private static void refuseFragments(Collection<Bundle> hosts) throws NeedsEquinoxException {
        List<Bundle> fragments = InstalledBundles.fragments(hosts);
        if (!fragments.isEmpty()) {
            throw new NeedsEquinoxException(fragments.get(0).getSymbolicName(), "is a fragment");
        }
    }
}
