package org.blocksmith.bench;

import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Measures real keys and mouse events, each until its paint. */
final class InputTimes {
    private static final int KEYS = 200;
    private static final int FRAMES = 100;

    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final Tab tab;
    private final Subject subject;
    private final Figures figures;

    InputTimes(Tab tab, Subject subject, Figures figures) {
        this.tab = tab;
        this.subject = subject;
        this.figures = figures;
    }

    void run(Path pasted) throws Exception {
        tab.open(subject.file());
        tab.putCaret(subject.caret());
        display.syncExec(() -> tab.stopwatch().watchKeys(tab.control()));
        if (subject.wants("key")) {
            tab.rest();
            Desk.type(KEYS, Desk.KEY_MILLIS);
            Desk.rest();
            figures.addAll("key", tab.stopwatch().drain());
        }
        if (subject.wants("enter")) {
            enterAndUndo();
        }
        if (subject.wants("paste")) {
            paste(pasted);
        }
        if (subject.wants("scroll")) {
            scroll();
        }
    }

    private double press(String key) throws Exception {
        LockSupport.parkNanos(Desk.KEY_MILLIS * 2_000_000L);
        display.syncExec(tab.stopwatch()::reset);
        Desk.send("key", "--delay", 0, key, "sleep", 0.05);
        return tab.stopwatch().next();
    }

    private void enterAndUndo() throws Exception {
        tab.rest();
        for (int i = 0; i < 2 * subject.runs(); i++) {
            figures.add("enter", press("Return"));
            if (subject.name().equals("table")) {
                press("x"); // in a table Enter only moves the caret, which leaves nothing to undo
            }
            figures.add("undo", press("ctrl+z"));
        }
    }

    private void paste(Path html) throws Exception {
        new ProcessBuilder("xclip", "-selection", "clipboard", "-t", "text/html", html.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        for (int i = 0; i < subject.runs(); i++) {
            tab.rest();
            figures.add("paste", press("ctrl+v"));
            press("ctrl+z");
        }
    }

    private void scroll() throws Exception {
        Rectangle area = display.syncCall(
                () -> display.map(tab.control().getParent(), null, tab.control().getBounds()));
        Desk.send("mousemove", area.x + area.width / 2, area.y + 300);
        tab.rest();
        Desk.send("click", "--repeat", FRAMES, "--delay", 37, 4);
        figures.addAll("wheel", tab.stopwatch().drain());
        int x = area.x + area.width - 4;
        Desk.send("mousemove", x - 30, area.y + 60, "mousemove", x, area.y + 60, "sleep", 0.6);
        Desk.send("mousedown", 1, "sleep", 0.1);
        tab.rest();
        Desk.send(IntStream.range(0, FRAMES)
                .boxed()
                .flatMap(step -> Stream.of("mousemove", x, area.y + 70 + step * 6, "sleep", 0.037))
                .toArray());
        Desk.send("mouseup", 1, "mousemove", area.x + 5, area.y + 5);
        figures.addAll("bar", tab.stopwatch().drain());
    }
}
