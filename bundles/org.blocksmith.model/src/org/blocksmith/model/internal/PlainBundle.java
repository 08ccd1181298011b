package org.blocksmith.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PropertyResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.BundleReference;

/**
 * The files of one bundle on a plain class path. All bundles there share a class loader, and have files of the same names, so a file
 * is looked for under the address of its own jar or folder. It is safe for any thread.
 */
public final class PlainBundle {
    /** The path of a bundle's translated texts, without the language and the extension, unless its manifest names another. */
    public static final String LABELS = "OSGI-INF/l10n/bundle";

    private static final ClassValue<PlainBundle> BY_CLASS = new ClassValue<>() {
        @Override
        protected PlainBundle computeValue(@Nullable Class<?> type) {
            Class<?> owner = Objects.requireNonNull(type);
            return PackedBundles.containing(owner)
                    .map(ClassPathBundle::files)
                    .orElseGet(() -> at(rootOf(owner), LABELS));
        }
    };

    private final URL root;
    private final String labels;
    private final Optional<List<String>> listing;
    private final Map<String, Optional<PropertyResourceBundle>> languages = new ConcurrentHashMap<>();

    /** @param listing the paths of all files, if they are known, so that none has to be opened to learn whether it is there */
    PlainBundle(URL root, String labels, Optional<List<String>> listing) {
        this.root = root;
        this.labels = labels;
        this.listing = listing;
    }

    /** The bundle in the jar or folder with this address, which ends with a slash. */
    public static PlainBundle at(URL root, String labels) {
        return new PlainBundle(root, labels, Optional.empty());
    }

    /** The bundle that contains a class from a plain class path. */
    public static PlainBundle of(Class<?> owner) {
        return Objects.requireNonNull(BY_CLASS.get(owner));
    }

    /** Whether the class comes from a plain class path, and not from an OSGi framework. */
    public static boolean isPlain(Class<?> type) {
        return !(type.getClassLoader() instanceof BundleReference);
    }

    /** The address of the jar or folder that a class comes from. */
    static URL rootOf(Class<?> type) {
        String path = type.getName().replace('.', '/').concat(".class");
        URL file = type.getResource("/".concat(path));
        if (file == null) {
            throw new IllegalArgumentException(type + " has no class file, so its bundle is unknown");
        }
        return resolve(file, "./".concat("../".repeat(path.split("/").length - 1)));
    }

    /** The address of a path, relative to another address. */
    public static URL resolve(URL base, String path) {
        try {
            return new URL(base, path.replace("%", "%25").replace(" ", "%20").replace("#", "%23"));
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file of the bundle, if it has one with this path. */
    public Optional<URL> file(String path) {
        String relative = path.startsWith("/") ? path.substring(1) : path;
        if (listing.isPresent()) {
            return listing.get().contains(relative) ? Optional.of(resolve(root, relative)) : Optional.empty();
        }
        try {
            URL file = resolve(root, relative);
            file.openStream().close();
            return Optional.of(file);
        } catch (IOException | UncheckedIOException absent) {
            return Optional.empty();
        }
    }

    /** The text with this key for the default locale, or else for its language, or else the untranslated one. */
    public Optional<String> label(String key) {
        for (String suffix : suffixes(Locale.getDefault())) {
            Optional<PropertyResourceBundle> texts = languages.computeIfAbsent(suffix, this::readLabels);
            if (texts.isPresent() && texts.get().handleGetObject(key) instanceof String text) {
                return Optional.of(text);
            }
        }
        return Optional.empty();
    }

    private static List<String> suffixes(Locale locale) {
        List<String> suffixes = new ArrayList<>(List.of(""));
        for (String part : List.of(locale.getLanguage(), locale.getCountry(), locale.getVariant())) {
            if (!part.isEmpty()) {
                suffixes.add(0, String.join("_", suffixes.get(0), part));
            }
        }
        return suffixes;
    }

    private Optional<PropertyResourceBundle> readLabels(String suffix) {
        Optional<URL> file = file(labels.concat(suffix).concat(".properties"));
        if (file.isEmpty()) {
            return Optional.empty();
        }
        try (InputStream in = file.get().openStream()) {
            return Optional.of(new PropertyResourceBundle(in));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
