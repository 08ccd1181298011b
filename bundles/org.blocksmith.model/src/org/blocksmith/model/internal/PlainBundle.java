package org.blocksmith.model.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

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
    private final Map<Locale, ResourceBundle> languages = new ConcurrentHashMap<>();

    private PlainBundle(URL root, String labels) {
        this.root = root;
        this.labels = labels;
    }

    /** The bundle in the jar or folder with this address, which ends with a slash. */
    public static PlainBundle at(URL root, String labels) {
        return new PlainBundle(root, labels);
    }

    /** The bundle that contains a class from a plain class path. */
    public static PlainBundle of(Class<?> owner) {
        return Objects.requireNonNull(BY_CLASS.get(owner));
    }

    /** Whether the class comes from a plain class path, and not from an OSGi framework. */
    public static boolean isPlain(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        for (Class<?> kind = loader == null ? null : loader.getClass(); kind != null; kind = kind.getSuperclass()) {
            for (Class<?> implemented : kind.getInterfaces()) {
                // The name is compared, so that this bundle works without OSGi's classes.
                if (implemented.getName().equals("org.osgi.framework.BundleReference")) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The address of the jar or folder that a class comes from. */
    static URL rootOf(Class<?> type) {
        String path = type.getName().replace('.', '/') + ".class";
        URL file = type.getResource("/" + path);
        if (file == null) {
            throw new IllegalArgumentException(type + " has no class file, so its bundle is unknown");
        }
        return above(file, path.split("/").length);
    }

    /** The folder that is so many levels above a file. Addresses within a jar do not understand {@code ..} at its root. */
    public static URL above(URL file, int levels) {
        String address = file.toExternalForm();
        int end = address.length();
        for (int level = 0; level < levels; level++) {
            end = address.lastIndexOf('/', end - 1);
        }
        return parse(file, address.substring(0, end + 1));
    }

    /** The address of a path, relative to another address. */
    public static URL resolve(URL base, String path) {
        return parse(base, path.replace("%", "%25").replace(" ", "%20").replace("#", "%23"));
    }

    /** The new address has the handler of the old one, which an application server may have made. */
    private static URL parse(URL base, String address) {
        try {
            return new URL(base, address);
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file of the bundle, if it has one with this path. */
    public Optional<URL> file(String path) {
        String relative = path.startsWith("/") ? path.substring(1) : path;
        try {
            URL file = resolve(root, relative);
            file.openStream().close();
            return Optional.of(file);
        } catch (IOException | UncheckedIOException absent) {
            return Optional.empty();
        }
    }

    /** The texts of the bundle that contains the class, for the default locale, in OSGi as well. */
    public static ResourceBundle labelsOf(Class<?> owner) {
        return isPlain(owner)
                ? of(owner).labels()
                : ResourceBundle.getBundle("OSGI-INF.l10n.bundle", Locale.getDefault(), owner.getClassLoader());
    }

    /** The texts for the default locale. One that it lacks is taken from its language, or else from the untranslated file. */
    public ResourceBundle labels() {
        Locale locale = Locale.getDefault();
        ResourceBundle known = languages.get(locale);
        if (known != null) {
            return known;
        }
        Texts texts = new Texts();
        String name = labels;
        read(name, texts);
        for (String part : List.of(locale.getLanguage(), locale.getCountry(), locale.getVariant())) {
            if (!part.isEmpty()) {
                name = name + "_" + part;
                read(name, texts);
            }
        }
        languages.put(locale, texts);
        return texts;
    }

    private void read(String name, Texts texts) {
        Optional<URL> file = file(name + ".properties");
        if (file.isPresent()) {
            try (InputStream in = file.get().openStream()) {
                ResourceBundle read = new PropertyResourceBundle(in);
                for (String key : read.keySet()) {
                    texts.byKey.put(key, read.getString(key));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    @NonNullByDefault({})
    private static final class Texts extends ResourceBundle {
        private final Map<String, String> byKey = new HashMap<>();

        @Override
        protected Object handleGetObject(String key) {
            return byKey.get(key);
        }

        @Override
        public Enumeration<String> getKeys() {
            return Collections.enumeration(byKey.keySet());
        }
    }
}
