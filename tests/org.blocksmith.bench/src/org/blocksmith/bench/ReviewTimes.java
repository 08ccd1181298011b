package org.blocksmith.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.blocksmith.model.Document;
import org.blocksmith.model.TextFile;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.review.internal.compare.Comparison;
import org.blocksmith.review.internal.merge.Merge;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/**
 * An application without a window, which times reading, comparing and merging the three files in the folder {@code bench.versions}. Each
 * round reads them anew, so that it finds nothing in a cache.
 */
public final class ReviewTimes implements IApplication {
    private static final int ROUNDS = 7;
    private static final int WARM_UP_ROUNDS = 30;

    private final Map<String, List<Double>> times = new LinkedHashMap<>();

    @Override
    public Object start(IApplicationContext context) throws Exception {
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            round(Path.of(System.getProperty("bench.warmUp")));
        }
        times.clear();
        JsonObject result = JsonObject.EMPTY;
        for (int round = 0; round < ROUNDS; round++) {
            System.gc();
            result = round(Path.of(System.getProperty("bench.versions")));
        }
        for (Map.Entry<String, List<Double>> each : times.entrySet()) {
            result = result.with(
                    each.getKey(),
                    Math.round(each.getValue().stream().sorted().toList().get(ROUNDS / 2)));
        }
        System.out.println("RESULT " + result.toJson());
        return EXIT_OK;
    }

    /** Returns how many changes and conflicts were found. */
    private JsonObject round(Path folder) throws Exception {
        try (ConfiguredTools comparing = ToolSet.open(EditorConfig.DEFAULT).configured();
                ConfiguredTools merging = ToolSet.open(EditorConfig.DEFAULT).configured()) {
            List<Document> two = timed("readTwo", () -> read(folder, "base", "ours"));
            int changes = timed(
                    "compare",
                    () -> Comparison.of(two.get(0), two.get(1), comparing)
                            .changes()
                            .size());
            List<Document> three = timed("readThree", () -> read(folder, "base", "ours", "theirs"));
            int conflicts = timed(
                    "merge",
                    () -> Merge.of(three.get(0), three.get(1), three.get(2), merging)
                            .conflicts());
            return JsonObject.EMPTY.with("changes", changes).with("conflicts", conflicts);
        }
    }

    private static List<Document> read(Path folder, String... names) throws IOException {
        List<Document> documents = new ArrayList<>();
        for (String name : names) {
            documents.add(Document.fromJson(
                    TextFile.read(folder.resolve(name + ".json")).text()));
        }
        return documents;
    }

    private <T> T timed(String name, Callable<T> work) throws Exception {
        long began = System.nanoTime();
        T result = work.call();
        times.computeIfAbsent(name, any -> new ArrayList<>()).add((System.nanoTime() - began) / 1e6);
        return result;
    }

    @Override
    public void stop() {}
}
