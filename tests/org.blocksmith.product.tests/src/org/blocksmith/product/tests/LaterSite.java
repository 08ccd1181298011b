package org.blocksmith.product.tests;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Makes the site of a later build out of this build's, by giving everything of Blocksmith's a later qualifier. */
final class LaterSite {
    static final String QUALIFIER = "299901010000";

    private LaterSite() {}

    static Path write(Path target) throws IOException {
        String built;
        try (Stream<Path> features = Files.list(Product.SITE.resolve("features"))) {
            built = features.findFirst().orElseThrow().toString().replaceFirst(".*\\.(\\d+)\\.jar", "$1");
        }
        try (Stream<Path> files = Files.walk(Product.SITE)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = Product.SITE.relativize(file).toString();
                Path copy = target.resolve(name.replace(built, QUALIFIER));
                Files.createDirectories(copy.getParent());
                if (name.matches("(content|artifacts)\\.jar|.*" + built + "\\.jar")) {
                    rewrite(file, copy, built);
                } else {
                    Files.copy(file, copy);
                }
            }
        }
        return target;
    }

    private static void rewrite(Path jar, Path copy, String built) throws IOException {
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(jar));
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String content = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
                if (entry.getName().matches("META-INF/MANIFEST.MF|(feature|content|artifacts).xml")) {
                    // The checksums no longer hold, so they get a name that p2 does not know.
                    content = content.replace(built, QUALIFIER)
                            .replaceAll("name='(download|artifact)\\.", "name='former.");
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(content.getBytes(StandardCharsets.ISO_8859_1));
            }
        }
    }
}
