package org.blocksmith.release.tests;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.BundleException;

/** A built update site, whose bundles and features are read as files. */
record Site(Path folder) {
    /** The checkout that is being tested. */
    static Path root() {
        return Path.of(System.getProperty("blocksmith.root"));
    }

    /** The Java files of the product's bundles. */
    static List<Path> sources() throws IOException {
        try (Stream<Path> files = Files.walk(root().resolve("bundles"))) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    /** The site that this build has made. */
    static Site built() {
        return new Site(root().resolve("releng/org.blocksmith.site/target/repository"));
    }

    /** Every bundle, the platform's and the libraries' too. */
    List<Path> allBundles() throws IOException {
        return list(folder.resolve("plugins"));
    }

    /** Blocksmith's own bundles, without those that only hold sources. */
    List<Path> ownBundles() throws IOException {
        return allBundles().stream()
                .filter(jar ->
                        idOf(jar).startsWith("org.blocksmith.") && !idOf(jar).endsWith(".source"))
                .toList();
    }

    List<Path> features() throws IOException {
        return list(folder.resolve("features"));
    }

    /** The id of a bundle or feature, which p2 puts before the version in the file's name. */
    static String idOf(Path jar) {
        return jar.getFileName().toString().replaceFirst("_\\d.*", "");
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    /** The files in a jar, by their paths. */
    static Map<String, byte[]> entries(Path jar) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(jar))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (!entry.isDirectory()) {
                    entries.put(entry.getName(), in.readAllBytes());
                }
            }
        }
        return entries;
    }

    /** The packages that a bundle exports to everyone. Those for friends and internal ones are not API. */
    static List<String> apiPackages(Map<String, byte[]> bundle) throws IOException {
        String exports = new Manifest(new ByteArrayInputStream(bundle.get("META-INF/MANIFEST.MF")))
                .getMainAttributes()
                .getValue("Export-Package");
        try {
            return exports == null
                    ? List.of()
                    : Stream.of(ManifestElement.parseHeader("Export-Package", exports))
                            .filter(export -> export.getDirective("x-friends") == null
                                    && export.getDirective("x-internal") == null)
                            .map(ManifestElement::getValue)
                            .toList();
        } catch (BundleException e) {
            throw new IOException(e);
        }
    }

    /** The class files of all API packages, by their paths. */
    Map<String, byte[]> apiClasses() throws IOException {
        Map<String, byte[]> classes = new TreeMap<>();
        for (Path jar : ownBundles()) {
            Map<String, byte[]> bundle = entries(jar);
            List<String> packages = apiPackages(bundle);
            bundle.forEach((path, bytes) -> {
                if (path.endsWith(".class")
                        && packages.contains(
                                path.substring(0, path.lastIndexOf('/')).replace('/', '.'))) {
                    classes.put(path, bytes);
                }
            });
        }
        return classes;
    }

    /** Writes a jar that depends on nothing but the entries, so that writing it again gives the same bytes. */
    static Path writeJar(Map<String, byte[]> entries, Path jar) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> file : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                out.putNextEntry(entry);
                out.write(file.getValue());
            }
        }
        return jar;
    }
}
