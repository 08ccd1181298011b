package org.blocksmith.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.blocksmith.core.BlockEditor;
import org.blocksmith.tools.api.Events;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;

/** Measures finding and replacing a whole word through the find bar. Each sample is the first search in a newly opened document. */
final class FindTimes {
    private static final String WORD = "valve";

    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final Tab tab;
    private final Subject subject;
    private final Figures figures;
    /** The count that the bar must reach. It is taken from the file, so that a search which is still going on cannot pass as finished. */
    private final long matches;

    FindTimes(Tab tab, Subject subject, Figures figures) throws IOException {
        this.tab = tab;
        this.subject = subject;
        this.figures = figures;
        Pattern word = Pattern.compile("\\b" + WORD + "\\b", Pattern.CASE_INSENSITIVE);
        try (Stream<String> lines = Files.lines(subject.file())) {
            matches = lines.flatMap(line -> word.matcher(line).results()).count();
        }
    }

    void sample() throws Exception {
        tab.open(subject.file());
        display.syncExec(() -> {
            tab.control().perform(BlockEditor.Action.FIND);
            click("find.word");
        });
        tab.rest();
        Label count = display.syncCall(() -> Controls.named(tab.controls(), "find.count", Label.class));
        long began = begin(
                () -> text("find.query").setText(WORD),
                () -> tab.editor().selection().text().text().equalsIgnoreCase(WORD));
        Desk.await(matches + " matches", () -> count.getText().replace(",", "").endsWith(" of " + matches));
        figures.add("find", (System.nanoTime() - began) / 1e6);
        figures.add("firstMatch", tab.stopwatch().next());

        if (subject.wants("replace")) {
            display.syncExec(() -> text("find.replacement").setText("tap"));
            tab.rest();
            begin(() -> click("find.replaceAll"), () -> tab.editor().isDirty());
            figures.add("replace", tab.stopwatch().next());
        }
    }

    /** Does the action, and has the stopwatch time it until the paint after the outcome. Returns when the action began. */
    private long begin(Runnable action, BooleanSupplier outcome) {
        return display.syncCall(() -> {
            long began = System.nanoTime();
            Events.Subscription[] watching = new Events.Subscription[1];
            watching[0] = tab.editor().onStateChange(() -> {
                if (outcome.getAsBoolean()) {
                    watching[0].cancel();
                    tab.stopwatch().start(began);
                }
            });
            action.run();
            return began;
        });
    }

    private Text text(String name) {
        return Controls.named(tab.controls(), name, Text.class);
    }

    private void click(String name) {
        Event click = new Event();
        click.button = 1;
        click.x = 2;
        click.y = 2;
        Controls.named(tab.controls(), name, Control.class).notifyListeners(SWT.MouseUp, click);
    }
}
