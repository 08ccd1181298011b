package org.blocksmith.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Measures typing in a shared document: alone, with a second window, and among 20 writers. */
final class LiveKeys {
    private static final int ROUNDS = Integer.getInteger("bench.runs");
    private static final int KEYS_IN_A_ROUND = 50;
    private static final int OTHERS = 19;
    private static final int OTHERS_IN_VIEW = 2;
    private static final int CROWD_KEYS = 150;
    private static final int HUMAN_KEY_MILLIS = 200;

    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final RoomCommands first = RoomCommands.inFirstWindow();
    private final String address = System.getProperty("bench.room");
    private final Figures figures = new Figures();
    /** When the keys were typed that have changed a document in the first window. */
    private final List<Long> typed = new CopyOnWriteArrayList<>();

    private DocumentEditor shared;
    /** The paragraphs that nobody has typed in yet, from the middle of the document on. A fresh one keeps the rounds alike. */
    private List<Integer> paragraphs;

    JsonObject run() throws Exception {
        Path file = Path.of(System.getProperty("bench.file"));
        DocumentEditor ordinary =
                open(Files.copy(file, file.resolveSibling("ordinary.json"), StandardCopyOption.REPLACE_EXISTING));
        shared = open(file);
        first.confirm(first.fillIn("share", address));
        Writers.awaitDocument(address);
        paragraphs = new ArrayList<>(display.syncCall(() -> IntStream.range(
                        Integer.getInteger("bench.block"),
                        shared.engine().document().size())
                .filter(block -> shared.engine().document().block(block).type().equals("paragraph"))
                .boxed()
                .toList()));

        alternate(ordinary); // warms the JVM up
        alternate(ordinary);
        display.syncExec(() -> first.window().closeEditor(ordinary, false));
        typeToASecondWindow();
        typeAmongWriters();
        return figures.toJson();
    }

    private DocumentEditor open(Path file) throws IOException {
        DocumentEditor part = first.open(file);
        display.syncExec(() -> part.engine().changes().listen(change -> {
            if (change.cause() == StateChange.Cause.EDIT && change.changesDocument()) {
                typed.add(Stopwatch.timeOfInput(RoomCommands.page(part)));
            }
        }));
        return part;
    }

    /** Types where the caret is, and gives the delays until the keys are painted in this editor. */
    private List<Double> type(DocumentEditor to, int block, int keys, int millisApart) throws Exception {
        typed.clear();
        PaintedKeys painted = display.syncCall(() -> new PaintedKeys(to, block));
        Desk.type(keys, millisApart);
        Desk.await("the keys", () -> typed.size() == keys);
        return painted.delaysOf(typed);
    }

    /** The two editors take turns in the same paragraphs, so that the machine's noise meets both alike. */
    private void alternate(DocumentEditor ordinary) throws Exception {
        Map<DocumentEditor, List<Double>> delays = Map.of(ordinary, new ArrayList<>(), shared, new ArrayList<>());
        for (int round = 0; round < ROUNDS; round++) {
            int block = paragraphs.remove(0);
            for (DocumentEditor part : List.of(ordinary, shared)) {
                first.putCaret(part, block);
                delays.get(part).addAll(type(part, block, KEYS_IN_A_ROUND, Desk.KEY_MILLIS));
            }
        }
        figures.addAll("ordinary", delays.get(ordinary));
        figures.addAll("shared", delays.get(shared));
    }

    /** Both windows belong to this process, so the second is painted only after the first. */
    private void typeToASecondWindow() throws Exception {
        RoomCommands second = new RoomCommands(display.syncCall(
                () -> PlatformUI.getWorkbench().openWorkbenchWindow(null).getActivePage()));
        Rectangle whole = display.syncCall(() -> first.shell().getBounds());
        display.syncExec(() -> {
            int half = display.getBounds().width / 2;
            first.shell().setBounds(0, 0, half, whole.height);
            second.shell().setBounds(half, 0, half, whole.height);
        });
        DocumentEditor other = second.confirm(second.fillIn("join", address));
        List<Double> delays = new ArrayList<>();
        for (int round = 0; round < 2 * ROUNDS; round++) {
            int block = paragraphs.remove(0);
            second.putCaret(other, block);
            first.putCaret(shared, block);
            delays.addAll(type(other, block, KEYS_IN_A_ROUND, Desk.KEY_MILLIS));
        }
        figures.addAll("remote", delays.subList(delays.size() / 2, delays.size())); // the first half is the warm-up
        display.syncExec(() -> {
            second.window().closeAllEditors(false);
            second.window().getWorkbenchWindow().close();
            first.shell().setBounds(whole);
        });
    }

    /** Some of the others write in the paragraphs below ours, and the rest are spread over the document's second half. */
    private void typeAmongWriters() throws Exception {
        Engine engine = shared.engine();
        while (paragraphs.get(OTHERS_IN_VIEW) != paragraphs.get(0) + OTHERS_IN_VIEW) {
            paragraphs.remove(0);
        }
        int own = paragraphs.remove(0);
        int apart = paragraphs.size() / OTHERS;
        List<Integer> blocks = IntStream.range(0, OTHERS)
                .mapToObj(writer -> paragraphs.get(writer < OTHERS_IN_VIEW ? writer : writer * apart))
                .toList();
        List<Integer> all = Stream.concat(blocks.stream(), Stream.of(own)).toList();
        List<String> ids = display.syncCall(() ->
                all.stream().map(block -> engine.document().block(block).id()).toList());
        try (Writers writers = new Writers(address, CROWD_KEYS, ids)) {
            first.putCaret(shared, own + OTHERS_IN_VIEW + 4);
            first.putCaret(shared, own);
            List<PaintedKeys> inView = display.syncCall(() -> blocks.stream()
                    .limit(OTHERS_IN_VIEW)
                    .map(block -> new PaintedKeys(shared, block))
                    .toList());
            writers.begin();
            figures.addAll("crowded", type(shared, own, CROWD_KEYS, HUMAN_KEY_MILLIS));
            List<List<Long>> theirKeys = writers.awaitKeys();
            List<Double> delays = new ArrayList<>();
            for (int writer = 0; writer < OTHERS_IN_VIEW; writer++) {
                delays.addAll(inView.get(writer).delaysOf(theirKeys.get(writer)));
            }
            figures.addAll("theirs", delays);

            List<String> texts = writers.awaitTexts();
            Desk.await(
                    "the writers' texts",
                    () -> all.stream()
                            .map(block -> engine.content(block).text(0).text())
                            .toList()
                            .equals(texts));
            figures.add("typed", all.size() * CROWD_KEYS);
        }
    }
}
