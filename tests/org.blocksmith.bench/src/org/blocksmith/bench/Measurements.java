package org.blocksmith.bench;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.workbench.Documents;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** The measurements on one document, in the running workbench. A first round on another document warms the JVM up. */
final class Measurements {
    private static final int RUNS = 5;

    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final IWorkbenchPage workbench =
            PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    private final Stopwatch stopwatch = new Stopwatch();
    private Figures figures = new Figures();
    private Page page;
    private EditorSession editor;

    JsonObject run() throws Exception {
        Path file = Path.of(System.getProperty("bench.file"));
        String special = System.getProperty("bench.special", "");
        if (special.equals("photos")) {
            writePhotographs(file.getParent());
        }
        measure(Path.of(System.getProperty("bench.warmUp")), -1, true);
        figures = new Figures();
        measure(
                file,
                Integer.getInteger(
                        "bench.block",
                        special.equals("photos") ? 250 : special.matches("paragraphs|column|toggles?") ? -1 : 0),
                special.isEmpty());
        return figures.toJson();
    }

    private static List<Double> repeat(int count, Callable<Double> run) throws Exception {
        List<Double> values = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            values.add(run.call());
        }
        return values;
    }

    private double time(Runnable code) {
        return display.syncCall(() -> {
            long began = System.nanoTime();
            code.run();
            return (System.nanoTime() - began) / 1e6;
        });
    }

    private void rest() {
        Desk.rest();
        display.syncExec(stopwatch::reset);
    }

    private void close() {
        editor = null;
        page = null;
        display.syncExec(() -> workbench.closeAllEditors(false));
    }

    private double open(Path file) throws Exception {
        close();
        rest();
        DocumentEditor part = display.syncCall(() -> {
            stopwatch.start(System.nanoTime());
            return (DocumentEditor) Documents.open(workbench, file);
        });
        double millis = stopwatch.next();
        editor = part.session();
        page = (Page) display.syncCall(() -> part.editor().getChildren()[0]);
        display.syncExec(() -> stopwatch.watchKeys(page));
        return millis;
    }

    private double press(String key) throws Exception {
        LockSupport.parkNanos(Desk.KEY_MILLIS * 2_000_000L);
        display.syncExec(stopwatch::reset);
        Desk.send("key", "--delay", 0, key, "sleep", 0.05);
        return stopwatch.next();
    }

    private void measure(Path file, int wantedBlock, boolean everything) throws Exception {
        close();
        double empty = Desk.heap();
        figures.note("open", repeat(RUNS, () -> open(file)), 0.5);
        figures.note("heap", List.of(Desk.heap() - empty), 1);
        int block = wantedBlock >= 0
                ? wantedBlock
                : display.syncCall(() -> IntStream.range(500, 600)
                        .filter(i -> editor.engine().document().block(i).type().equals("paragraph"))
                        .findFirst()
                        .orElseThrow());
        if (everything) {
            figures.note(
                    "firstSave", List.of(time(() -> editor.save().document().toJson())), 1);
            figures.note(
                    "save",
                    repeat(
                            RUNS,
                            () -> time(() -> {
                                editor.type("x");
                                editor.save().document().toJson();
                            })),
                    0.5);
        }
        display.syncExec(() -> {
            BlockContent content = editor.engine().content(block);
            editor.engine()
                    .select(TextSelection.caret(new Position(
                            block,
                            content.lastField() / 2,
                            content.block().type().equals("code")
                                    ? content.text(0).length() / 2
                                    : 5)));
        });
        rest();
        Desk.type(200, Desk.KEY_MILLIS);
        List<Double> keys = stopwatch.drain();
        figures.note("key", keys, 0.5);
        figures.note("keyP99", keys, 0.99);
        List<Double> enters = new ArrayList<>();
        List<Double> undos = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            enters.add(press("Return"));
            if (display.syncCall(() -> editor.engine()
                    .content(editor.engine().state().selection().currentBlock())
                    .block()
                    .type()
                    .equals("table"))) {
                press("x"); // in a table Enter only moves the caret
            }
            undos.add(press("ctrl+z"));
        }
        figures.note("enter", enters, 0.5);
        figures.note("undo", undos, 0.5);
        scroll();
        if (everything) {
            pasteAndReplace();
        } else {
            figures.note("heap", List.of(Desk.heap() - empty), 1);
        }
    }

    private void scroll() throws Exception {
        Rectangle area = display.syncCall(() -> display.map(page.getParent(), null, page.getBounds()));
        Desk.send("mousemove", area.x + area.width / 2, area.y + 300);
        rest();
        Desk.send("click", "--repeat", 100, "--delay", 37, 4);
        figures.note("wheel", stopwatch.drain(), 0.95);
        int x = area.x + area.width - 4;
        Desk.send(
                "mousemove",
                x - 30,
                area.y + 60,
                "mousemove",
                x,
                area.y + 60,
                "sleep",
                0.6,
                "mousedown",
                1,
                "sleep",
                0.1);
        rest();
        Desk.send(IntStream.range(0, 100)
                .boxed()
                .flatMap(step -> Stream.of("mousemove", x, area.y + 70 + step * 6, "sleep", 0.037))
                .toArray());
        Desk.send("mouseup", 1, "mousemove", area.x + 5, area.y + 5);
        figures.note("bar", stopwatch.drain(), 0.95);
    }

    private void pasteAndReplace() throws Exception {
        new ProcessBuilder("xclip", "-selection", "clipboard", "-t", "text/html", System.getProperty("bench.pasted"))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        display.syncExec(() -> page.viewport().revealSelection());
        figures.note(
                "paste",
                repeat(RUNS, () -> {
                    rest();
                    double millis = press("ctrl+v");
                    press("ctrl+z");
                    return millis;
                }),
                0.5);
        Search search = new Search("valve", false, true, false);
        long began = System.nanoTime();
        List<Search.Match> matches =
                search.find(display.syncCall(editor::document), editor.tools(), "tap", new NullProgressMonitor());
        figures.note("find", List.of((System.nanoTime() - began) / 1e6), 1);
        figures.note(
                "replace",
                List.of(time(() -> editor.engine().edit(Gesture.REPLACE, all -> Search.replace(all, matches)))),
                1);
    }

    /** One noisy picture of 12 million pixels, under 500 names. */
    private static void writePhotographs(Path folder) throws IOException {
        BufferedImage image = new BufferedImage(4000, 3000, BufferedImage.TYPE_INT_RGB);
        Random random = new Random(1);
        IntStream.range(0, 4000 * 3000)
                .forEach(i -> image.setRGB(
                        i % 4000, i / 4000, (i % 4000 / 20) << 16 | (i / 4000 / 15) << 8 | random.nextInt(64)));
        ImageIO.write(image, "jpg", folder.resolve("photo-0.jpg").toFile());
        for (int i = 1; i < 500; i++) {
            Files.createLink(folder.resolve("photo-" + i + ".jpg"), folder.resolve("photo-0.jpg"));
        }
    }
}
