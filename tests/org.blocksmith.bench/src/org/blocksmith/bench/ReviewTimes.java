package org.blocksmith.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.blocksmith.model.Document;
import org.blocksmith.model.TextFile;
import org.blocksmith.review.internal.compare.Comparison;
import org.blocksmith.review.internal.merge.Merge;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/**
 * An application without a window, which times comparing and merging the three files in the folder {@code bench.versions}. Each
 * time includes reading the files, so that nothing is found in a cache, and no work that reading puts off goes uncounted.
 */
public final class ReviewTimes implements IApplication {
    private static final int WARM_UP_ROUNDS = 30;

    @Override
    public Object start(IApplicationContext context) throws Exception {
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            round(Path.of(System.getProperty("bench.warmUp")), new Figures());
        }
        Figures figures = new Figures();
        for (int round = 0; round < Integer.getInteger("bench.runs"); round++) {
            System.gc();
            round(Path.of(System.getProperty("bench.versions")), figures);
        }
        System.out.println("RESULT " + figures.toJson().toJson());
        return EXIT_OK;
    }

    private static void round(Path folder, Figures figures) throws Exception {
        try (ConfiguredTools comparing = ToolSet.open(EditorConfig.DEFAULT).configured();
                ConfiguredTools merging = ToolSet.open(EditorConfig.DEFAULT).configured()) {
            long began = System.nanoTime();
            figures.add("changes", compare(read(folder, "base", "ours"), comparing));
            long compared = System.nanoTime();
            figures.add("conflicts", merge(read(folder, "base", "ours", "theirs"), merging));
            figures.add("merge", (System.nanoTime() - compared) / 1e6);
            figures.add("compare", (compared - began) / 1e6);
        }
    }

    private static int compare(List<Document> versions, ConfiguredTools tools) {
        return Comparison.of(versions.get(0), versions.get(1), tools).changes().size();
    }

    private static int merge(List<Document> versions, ConfiguredTools tools) {
        return Merge.of(versions.get(0), versions.get(1), versions.get(2), tools)
                .conflicts();
    }

    private static List<Document> read(Path folder, String... names) throws IOException {
        List<Document> documents = new ArrayList<>();
        for (String name : names) {
            documents.add(Document.fromJson(
                    TextFile.read(folder.resolve(name + ".json")).text()));
        }
        return documents;
    }

    @Override
    public void stop() {}
}
