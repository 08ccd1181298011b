package org.blocksmith.tools.internal.declarations;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.blocksmith.model.InputException;
import org.blocksmith.model.internal.ClassPathBundle;
import org.blocksmith.model.internal.PackedBundles;
import org.blocksmith.model.internal.PlainBundle;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.internal.shared.Log;

/** The extensions on a plain class path: those of the packed bundles, and those of each jar or folder with a {@code plugin.xml}. */
public final class ClassPathDeclarations implements Declarations {
    private final List<ClassPathBundle> bundles;
    private final ClassLoader loader;

    private ClassPathDeclarations(List<ClassPathBundle> bundles, ClassLoader loader) {
        this.bundles = bundles;
        this.loader = loader;
    }

    /** Only what is packed, which needs no search. */
    public static Declarations packed() {
        return new ClassPathDeclarations(PackedBundles.all(), ClassPathDeclarations.class.getClassLoader());
    }

    /**
     * All that the thread's context class loader sees, if that sees Blocksmith too. Otherwise it is all that Blocksmith's own loader sees.
     * A {@code plugin.xml} that cannot be read is logged and skipped.
     */
    public static Declarations search() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        ClassLoader loader =
                context != null && seesUs(context) ? context : ClassPathDeclarations.class.getClassLoader();
        List<ClassPathBundle> bundles = new ArrayList<>(PackedBundles.all());
        for (URL file : pluginFiles(loader)) {
            try {
                read(file)
                        .filter(found ->
                                bundles.stream().noneMatch(known -> known.name().equals(found.name())))
                        .ifPresent(bundles::add);
            } catch (IOException e) {
                Log.error(ClassPathDeclarations.class, "Skipped " + InputException.describe(file.toString(), e));
            }
        }
        return new ClassPathDeclarations(List.copyOf(bundles), loader);
    }

    private static boolean seesUs(ClassLoader loader) {
        try {
            return Class.forName(Declarations.class.getName(), false, loader) == Declarations.class;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    private static List<URL> pluginFiles(ClassLoader loader) {
        try {
            return Collections.list(loader.getResources("plugin.xml"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<ClassPathBundle> read(URL file) throws IOException {
        JsonObject extensions;
        try (InputStream in = file.openStream()) {
            extensions = PluginXml.read(in.readAllBytes());
        }
        if (extensions.isEmpty()) {
            return Optional.empty();
        }
        URL root = PlainBundle.above(file, 1);
        BundleHeaders headers = new BundleHeaders(manifest(root));
        return Optional.of(new ClassPathBundle(
                headers.name().orElse(root.toString()),
                headers.version(),
                extensions,
                PlainBundle.at(root, headers.labels())));
    }

    private static Manifest manifest(URL root) throws IOException {
        Optional<URL> file = PlainBundle.at(root, PlainBundle.LABELS).file(JarFile.MANIFEST_NAME);
        try (InputStream in = file.isPresent() ? file.get().openStream() : InputStream.nullInputStream()) {
            return new Manifest(in);
        }
    }

    @Override
    public List<Declaration> of(String point) {
        List<Declaration> found = new ArrayList<>();
        for (ClassPathBundle bundle : bundles) {
            for (Json element : bundle.extensions().array(point)) {
                found.add(new PlainDeclaration(element.asObject(), bundle, loader));
            }
        }
        return found;
    }
}
