package org.blocksmith.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import org.blocksmith.model.Position;
import org.blocksmith.tools.Key;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;

/** Measures how long the work around typing holds the UI thread. Each sample begins with a copy of the file, newly opened. */
final class StallTimes {
    private static final String WORKBENCH = "org.blocksmith.workbench";

    private final Display display = PlatformUI.getWorkbench().getDisplay();
    private final Tab tab;
    private final Subject subject;
    private final Figures figures;
    private final Path copy;

    StallTimes(Tab tab, Subject subject, Figures figures) {
        this.tab = tab;
        this.subject = subject;
        this.figures = figures;
        copy = subject.file().resolveSibling("saved-" + subject.file().getFileName());
    }

    void sample() throws Exception {
        tab.close();
        Files.copy(subject.file(), copy, StandardCopyOption.REPLACE_EXISTING);
        tab.open(copy);
        figures.add("countStall", StallWatch.during(() -> Desk.await("the word count", () -> !counts().isEmpty())));
        tab.putCaret(subject.caret());
        tab.rest();
        if (subject.wants("saveStall")) {
            figures.add("recoveryStall", StallWatch.during(() -> {
                edit(() -> tab.editor().type("one more "));
                Desk.await("the recovery copy", RecoveryCopies::exist);
            }));
            save("disk");
            InstanceScope.INSTANCE.getNode(WORKBENCH).putBoolean("cleanSave", true);
            edit(() -> tab.editor().type("and another "));
            save("cleanDisk");
            InstanceScope.INSTANCE.getNode(WORKBENCH).remove("cleanSave");
        }
        if (subject.wants("outlineStall")) {
            outline();
        }
        tab.close();
        Files.delete(copy);
    }

    /** The text of the word count in the status line, which is empty until the words are counted. */
    private String counts() {
        return tab.controls()
                .map(control -> control instanceof CLabel label ? Objects.toString(label.getText(), "") : "")
                .filter(text -> text.matches("Words: \\d.*"))
                .findFirst()
                .orElse("");
    }

    /** Makes an edit, and waits until the status line has counted it. */
    private void edit(Runnable change) throws Exception {
        String before = display.syncCall(this::counts);
        display.syncExec(change);
        Desk.await("the new word count", () -> !counts().isEmpty() && !counts().equals(before));
    }

    private void save(String name) throws Exception {
        tab.rest();
        long size = Files.size(copy);
        figures.add(name + "Stall", StallWatch.during(() -> {
            long began = System.nanoTime();
            Desk.send("key", "--delay", 0, "ctrl+s");
            Desk.await(
                    "the saved file",
                    () -> !tab.part().isDirty() && copy.toFile().length() != size);
            figures.add(name, (System.nanoTime() - began) / 1e6);
        }));
    }

    /** Opens the outline, and then adds a block near the start, which moves nearly all headings. */
    private void outline() throws Exception {
        figures.add("outlineStall", StallWatch.during(() -> {
            display.syncCall(() -> tab.window().showView(IPageLayout.ID_OUTLINE));
            Desk.await(
                    "the outline",
                    () -> tab.controls()
                            .anyMatch(control -> control instanceof Table table && table.getItemCount() > 0));
        }));
        display.syncExec(() -> tab.window().activate(tab.part()));
        tab.putCaret(new Position(0, 0, 5));
        tab.rest();
        figures.add(
                "outlineEditStall",
                StallWatch.during(() -> edit(() -> {
                    tab.editor().press(Key.ENTER);
                    tab.editor().type("one more ");
                })));
        display.syncExec(() -> tab.window().hideView(tab.window().findView(IPageLayout.ID_OUTLINE)));
    }
}
