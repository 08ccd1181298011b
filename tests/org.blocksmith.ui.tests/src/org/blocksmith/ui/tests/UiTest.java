package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.core.internal.page.Page;
import org.blocksmith.core.internal.viewport.BlockFrame;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Log;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.workbench.Documents;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Opens documents from temporary files, closes them after each test, and fails the test if an error was logged. */
abstract class UiTest {
    static final String RECENTS = "recentToolboxEntries";

    @TempDir
    Path folder;

    Log log;
    DocumentEditor part;
    EditorSession editor;
    Page page;

    @BeforeEach
    void watchTheLog() {
        log = new Log();
        preferences().remove(RECENTS);
        // The zoom outlasts an editor, and tests that measure pixels fail at another.
        Driver.run(() -> Settings.node().remove(Settings.ZOOM));
        closeAll();
        Driver.moveTo(Driver.get(() -> Driver.shell().toDisplay(400, 4)));
    }

    @AfterEach
    void closeAndCheckTheLog() {
        closeAll();
        log.close();
        assertThat(log.take()).isEmpty();
    }

    static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode("org.blocksmith.core");
    }

    void closeAll() {
        Driver.run(() -> {
            Stream.of(Driver.shell().getShells()).forEach(Shell::close);
            Driver.workbenchPage().closeAllEditors(false);
            Stream.of(Driver.workbenchPage().getViewReferences()).forEach(Driver.workbenchPage()::hideView);
        });
    }

    Path write(String json) {
        try {
            return Files.writeString(folder.resolve("doc.json"), json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void open(Path file) {
        Driver.get(() -> Documents.open(Driver.workbenchPage(), file));
        useActive();
    }

    void open(Document document) {
        open(write(document.toJson()));
    }

    /** See {@link Sketch}. */
    void open(String sketch) {
        closeAll();
        open(Document.of(List.of()));
        Driver.run(() -> Sketch.load(editor, sketch));
    }

    void useActive() {
        Driver.await(() -> assertThat(Driver.workbenchPage().getActiveEditor()).isNotNull());
        part = (DocumentEditor) Driver.get(() -> Driver.workbenchPage().getActiveEditor());
        editor = part.session();
        page = (Page) Driver.get(() -> part.editor().getChildren()[0]);
        awaitFocus();
    }

    static void awaitFocusIn(String name) {
        Driver.await(() -> assertThat(Driver.named(name)).anyMatch(Control::isFocusControl));
    }

    void awaitFocus() {
        Driver.await(() -> {
            assertThat(Driver.display().getActiveShell()).isSameAs(Driver.shell());
            assertThat(page.isFocusControl()).as("the page has the focus").isTrue();
            assertThat(page.viewport().shown()).isNotEmpty();
        });
    }

    void expect(String sketch) {
        Driver.await(() -> assertThat(Sketch.of(editor)).isEqualTo(sketch));
    }

    /** Where a position is on the screen. */
    Point at(int block, int field, int offset) {
        return Driver.get(() -> {
            Rectangle caret = page.viewport()
                    .caretBounds(new Position(block, field, offset))
                    .orElseThrow();
            return page.toDisplay(caret.x + 1, caret.y + caret.height / 2);
        });
    }

    /** Where a button of a block's view is on the screen. */
    Point button(int block, String name) {
        Driver.await(() -> assertThat(
                        page.viewport().shown(block).orElseThrow().scene().hotspots())
                .anyMatch(hotspot -> hotspot.name().equals(name)));
        return Driver.get(() -> {
            BlockFrame frame = page.viewport().shown(block).orElseThrow();
            Rectangle bounds = frame.scene().hotspots().stream()
                    .filter(hotspot -> hotspot.name().equals(name))
                    .findFirst()
                    .orElseThrow()
                    .bounds();
            return page.toDisplay(bounds.x + bounds.width / 2, frame.top() + bounds.y + bounds.height / 2);
        });
    }

    /** Chooses an entry of the open menu with the mouse, after turning the wheel until it is in view. */
    static void choose(String title) {
        Supplier<Stream<Control>> rows = () -> Driver.named("entry").stream()
                .filter(row -> Speech.name(row.getAccessible()).equals(title));
        Driver.middleOf(rows);
        Control row = Driver.get(() -> rows.get().findFirst().orElseThrow());
        Supplier<Integer> middle = () -> row.getLocation().y + row.getSize().y / 2;
        for (int y = Driver.get(middle::get);
                y < 0 || y >= Driver.get(() -> row.getParent().getSize().y);
                y = Driver.get(middle::get)) {
            int before = y;
            Driver.moveTo(Driver.middleOf(() -> Stream.of(row.getParent())));
            Driver.xdotool("click", y < 0 ? 4 : 5);
            Driver.await(() -> assertThat(middle.get()).isNotEqualTo(before));
        }
        Driver.click(Driver.middleOf(rows));
    }

    static void expectLabel(String name, String text) {
        Driver.await(() -> assertThat(Driver.named(name))
                .anyMatch(label -> ((Label) label).getText().contains(text)));
    }

    /** Opens the context menu with the keyboard, and returns it. */
    Menu openContextMenu() {
        Driver.press("shift+F10");
        Driver.await(() -> assertThat(page.getMenu().isVisible())
                .as("the context menu is open")
                .isTrue());
        return Driver.get(page::getMenu);
    }

    /** Chooses an entry of the context menu with the arrow keys. Several titles lead into submenus. */
    void chooseInContextMenu(String... titles) {
        Menu menu = openContextMenu();
        for (String title : titles) {
            Menu open = menu;
            List<MenuItem> items = Driver.get(() -> Stream.of(open.getItems())
                    .filter(item -> item.isEnabled() && (item.getStyle() & SWT.SEPARATOR) == 0)
                    .toList());
            List<String> texts = Driver.get(() ->
                    items.stream().map(item -> item.getText().split("\t")[0]).toList());
            assertThat(texts).contains(title);
            Driver.press("Home" + " Down".repeat(texts.indexOf(title)));
            menu = Driver.get(() ->
                            Optional.ofNullable(items.get(texts.indexOf(title)).getMenu()))
                    .orElse(null);
            Menu next = menu;
            Driver.press(next == null ? "Return" : "Right");
            Driver.await(() -> assertThat(next == null ? !open.isVisible() : next.isVisible())
                    .isTrue());
        }
    }

    static void expectNotice(String text) {
        Driver.await(() -> assertThat(Driver.named("notice"))
                .anyMatch(notice -> Speech.name(notice.getAccessible()).contains(text)));
    }

    /** Starts a command of the workbench without waiting for it, as it may open a dialog. */
    static void command(String id, Map<String, String> parameters) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        Driver.display()
                .asyncExec(() -> SafeRunner.run(() -> workbench
                        .getService(IHandlerService.class)
                        .executeCommand(
                                ParameterizedCommand.generateCommand(
                                        workbench
                                                .getService(ICommandService.class)
                                                .getCommand(id),
                                        parameters),
                                null)));
    }

    static Document paragraphs(int count) {
        Random random = new Random(8);
        return Document.of(IntStream.range(0, count)
                .mapToObj(i -> Block.of(
                        "paragraph",
                        JsonObject.of("text", i + " <b>lorem</b> ipsum dolor".repeat(1 + random.nextInt(14)))))
                .toList());
    }
}
