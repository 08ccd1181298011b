package org.blocksmith.model.internal;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;

/**
 * The bundles that are packed into the library's jar. The classes of all lie at the root of that jar. The other files of each lie in a
 * folder of its own, and an index says what each declares, so that opening the library parses no XML.
 */
public final class PackedBundles {
    /** The folder in the jar that has the index, and a folder for each bundle. */
    public static final String FOLDER = "META-INF/blocksmith/";

    public static final String INDEX = FOLDER + "bundles.json";

    private static final URL JAR = PlainBundle.rootOf(PackedBundles.class);
    private static final List<ClassPathBundle> ALL = readIndex();

    private PackedBundles() {}

    /** The bundles that are packed with this class. There are none if each bundle is on the class path by itself. */
    public static List<ClassPathBundle> all() {
        return ALL;
    }

    /** Only Blocksmith's own classes are packed, and the name of each of its bundles begins the names of that bundle's packages. */
    static Optional<ClassPathBundle> containing(Class<?> type) {
        Optional<ClassPathBundle> found = Optional.empty();
        for (ClassPathBundle bundle : ALL) {
            if (bundle.name().startsWith("org.blocksmith.")
                    && type.getName().startsWith(bundle.name() + ".")
                    && (found.isEmpty()
                            || bundle.name().length() > found.get().name().length())) {
                found = Optional.of(bundle);
            }
        }
        return found;
    }

    private static List<ClassPathBundle> readIndex() {
        try (InputStream in = PlainBundle.resolve(JAR, INDEX).openStream()) {
            List<ClassPathBundle> bundles = new ArrayList<>();
            for (Json entry : Json.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .asArray()) {
                bundles.add(read(entry.asObject()));
            }
            return List.copyOf(bundles);
        } catch (FileNotFoundException | NoSuchFileException notPacked) {
            return List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ClassPathBundle read(JsonObject entry) {
        URL folder = PlainBundle.resolve(JAR, FOLDER + entry.text("name") + "/");
        return new ClassPathBundle(
                entry.text("name"),
                entry.text("version"),
                entry.object("extensions"),
                PlainBundle.at(folder, entry.text("labels")));
    }
}
