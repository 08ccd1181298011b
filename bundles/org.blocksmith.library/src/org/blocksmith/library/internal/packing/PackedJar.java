package org.blocksmith.library.internal.packing;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.blocksmith.model.internal.PackedBundles;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.internal.declarations.BundleHeaders;

/** Writes the jar that {@link PackedBundles} reads. The same bundles always give the same bytes. */
public final class PackedJar implements Closeable {
    private static final String OWN_CODE = "org/blocksmith/";
    private static final Pattern OWN_FILES = Pattern.compile("OSGI-INF/l10n/.*|icons/.*|[^/]+\\.css");
    private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final ZipOutputStream out;
    private final boolean compresses;
    private final Set<String> written = new HashSet<>();
    private final List<JsonObject> index = new ArrayList<>();

    /** @param compresses whether a small file matters more than a quick start */
    public PackedJar(Path file, String manifest, boolean compresses) throws IOException {
        this.compresses = compresses;
        out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
        put(JarFile.MANIFEST_NAME, manifest.getBytes(StandardCharsets.UTF_8));
    }

    /** Adds one of Blocksmith's bundles, without the libraries that it contains. */
    public void addShipped(BundleArchive bundle) throws IOException {
        addDeclarations(bundle, OWN_FILES.asMatchPredicate());
        addFiles(bundle, path -> path.startsWith(OWN_CODE));
    }

    /** Adds what another's bundle declares, with its files. Its classes stay where they are. */
    public void addInHouse(BundleArchive bundle) throws IOException {
        addDeclarations(bundle, path -> !path.endsWith(".class"));
    }

    /** Adds files of a bundle under the paths that they have there. */
    public void addFiles(BundleArchive bundle, Predicate<String> wanted) throws IOException {
        for (String path : bundle.paths()) {
            if (wanted.test(path)) {
                put(path, bundle.read(path));
            }
        }
    }

    private void addDeclarations(BundleArchive bundle, Predicate<String> wanted) throws IOException {
        BundleHeaders headers = bundle.headers();
        String name = headers.name().orElseThrow(() -> new IOException("A bundle has no Bundle-SymbolicName"));
        for (String path : bundle.paths().stream().filter(wanted).toList()) {
            put(PackedBundles.FOLDER + name + "/" + path, bundle.read(path));
        }
        index.add(JsonObject.of("name", name)
                .with("version", headers.version())
                .with("labels", headers.labels())
                .with("extensions", bundle.extensions()));
    }

    /** Of two files with one path the first is kept, as on a class path. */
    private void put(String path, byte[] content) throws IOException {
        if (!written.add(path)) {
            return;
        }
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(TIME);
        if (!compresses) {
            CRC32 checksum = new CRC32();
            checksum.update(content);
            entry.setMethod(ZipEntry.STORED);
            entry.setSize(content.length);
            entry.setCrc(checksum.getValue());
        }
        out.putNextEntry(entry);
        out.write(content);
    }

    @Override
    public void close() throws IOException {
        try (out) {
            put(PackedBundles.INDEX, JsonArray.of(index).toJson().getBytes(StandardCharsets.UTF_8));
        }
    }
}
