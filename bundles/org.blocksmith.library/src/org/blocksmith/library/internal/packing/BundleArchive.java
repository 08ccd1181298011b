package org.blocksmith.library.internal.packing;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.internal.declarations.BundleHeaders;
import org.blocksmith.tools.internal.declarations.PluginXml;

/** The files of a bundle, which is a jar or a folder. */
public final class BundleArchive implements Closeable {
    private final Optional<FileSystem> jar;
    private final Path root;

    public BundleArchive(Path location) throws IOException {
        jar = Files.isDirectory(location) ? Optional.empty() : Optional.of(FileSystems.newFileSystem(location));
        root = jar.map(system -> system.getPath("/")).orElse(location);
    }

    /** The paths of all files, sorted, and with slashes on every system. */
    public List<String> paths() throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file)
                            .toString()
                            .replace(root.getFileSystem().getSeparator(), "/"))
                    .sorted()
                    .toList();
        }
    }

    public byte[] read(String path) throws IOException {
        return Files.readAllBytes(root.resolve(path));
    }

    public BundleHeaders headers() throws IOException {
        try (InputStream in = new ByteArrayInputStream(read(JarFile.MANIFEST_NAME))) {
            return new BundleHeaders(new Manifest(in));
        }
    }

    /** What the bundle adds to the extension points of tools and formats. */
    public JsonObject extensions() throws IOException {
        return Files.exists(root.resolve("plugin.xml")) ? PluginXml.read(read("plugin.xml")) : JsonObject.EMPTY;
    }

    @Override
    public void close() throws IOException {
        if (jar.isPresent()) {
            jar.get().close();
        }
    }
}
