package org.blocksmith.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.api.Caret;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Takes the measurements that the file {@code bench.plan} asks for, on one document after another. The first warms the JVM up. */
final class Measurements {
    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final Tab tab = new Tab();

    /** Gives the samples of each document by its name. */
    JsonObject run() throws Exception {
        JsonObject plan = Json.parse(Files.readString(Path.of(System.getProperty("bench.plan"))))
                .asObject();
        JsonObject results = JsonObject.EMPTY;
        for (Json description : plan.array("documents")) {
            Subject subject = Subject.of(description);
            if (subject.name().equals("photos")) {
                Photographs.write(subject.file().getParent());
            }
            results = results.with(subject.name(), measure(subject, Path.of(plan.text("pasted"))));
        }
        return results;
    }

    private JsonObject measure(Subject subject, Path pasted) throws Exception {
        Figures figures = new Figures();
        tab.close();
        double emptyHeap = Desk.heap();
        repeat(subject, () -> open(subject, figures), "open");
        repeat(subject, () -> figures.add("heap", heapWith(subject) - emptyHeap), "heap");
        repeat(subject, () -> save(subject, figures), "save");
        if (Stream.of("key", "enter", "paste", "scroll").anyMatch(subject::wants)) {
            new InputTimes(tab, subject, figures).run(pasted);
        }
        if (subject.wants("find") || subject.wants("replace")) {
            repeat(subject, new FindTimes(tab, subject, figures)::sample, "find", "replace");
        }
        repeat(subject, new StallTimes(tab, subject, figures)::sample, "countStall", "saveStall", "outlineStall");
        return figures.toJson();
    }

    private static void repeat(Subject subject, StallWatch.Activity sample, String... rows) throws Exception {
        if (Stream.of(rows).anyMatch(subject::wants)) {
            for (int run = 0; run < subject.runs(); run++) {
                sample.run();
            }
        }
    }

    /** Going to the end at once shows whether work that the first paint has put off keeps the user waiting later. */
    private void open(Subject subject, Figures figures) throws Exception {
        figures.add("open", tab.open(subject.file()));
        if (subject.wants("end")) {
            Desk.await("all blocks", () -> tab.editor().document().size() == subject.blocks());
            display.syncExec(() -> {
                tab.stopwatch().start(tab.openedAt());
                tab.editor().caret().toLastBlock(Caret.Edge.END);
            });
            figures.add("end", tab.stopwatch().next());
        }
    }

    /** The heap after a letter is typed and the words are counted, so that all which editing needs is there. */
    private double heapWith(Subject subject) throws Exception {
        tab.open(subject.file());
        tab.putCaret(subject.caret());
        display.syncExec(() -> tab.editor().type("x"));
        Desk.await("the recovery copy", RecoveryCopies::exist);
        return Desk.heap();
    }

    private void save(Subject subject, Figures figures) throws Exception {
        tab.open(subject.file());
        tab.rest();
        figures.add("firstSave", tab.time(() -> tab.editor().save().document().toJson()));
        tab.putCaret(subject.caret());
        figures.add("save", tab.time(() -> {
            tab.editor().type("x");
            tab.editor().save().document().toJson();
        }));
    }
}
