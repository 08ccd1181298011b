package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.YjsServer;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Two windows write in one room, through a real server. */
class TwoWindowsTest extends RoomUiTest {
    @AfterEach
    void closeTheSecondWindow() {
        Driver.run(() -> Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .skip(1)
                .forEach(window -> {
                    window.getActivePage().closeAllEditors(false);
                    window.close();
                }));
        activate(part);
    }

    private static void activate(DocumentEditor editor) {
        Driver.run(() -> editor.getSite().getShell().forceActive());
        Driver.await(() -> {
            assertThat(Driver.display().getActiveShell())
                    .isSameAs(editor.getSite().getShell());
            editor.setFocus();
            assertThat(editor.page().isFocusControl()).isTrue();
        });
    }

    private static DocumentEditor joinInAnotherWindow(String address) {
        IWorkbenchWindow window = Driver.get(() -> PlatformUI.getWorkbench().openWorkbenchWindow(null));
        Driver.await(() -> assertThat(Driver.display().getActiveShell()).isSameAs(window.getShell()));
        enter("join", address, "Ada", "");
        Driver.await(() -> assertThat(window.getActivePage().getActiveEditor()).isNotNull());
        return (DocumentEditor) Driver.get(() -> window.getActivePage().getActiveEditor());
    }

    @Test
    void twoPeopleWriteInOneParagraphAndOneTable() throws IOException {
        String address = YjsServer.shared(YjsServer.Kind.Y_WEBSOCKET).address("minutes");
        open("one| two / table:a,b;c,d");
        share(address);
        DocumentEditor second = joinInAnotherWindow(address);
        assertThat(second.getPartName()).isEqualTo("minutes");
        expectStatus(part, "Connected: Ada");
        activate(second);
        Driver.press("End");
        Driver.type(" three");
        expect("one| two three / table:a,b;c,d");
        Driver.await(() -> {
            Rectangle caret =
                    page.viewport().caretBounds(new Position(0, 0, 13)).orElseThrow();
            assertThat(page.paintSources().peers().signs())
                    .anyMatch(sign -> sign.bounds().contains(caret.x, caret.y + caret.height / 2));
        });
        Driver.run(() -> second.engine().select(TextSelection.caret(new Position(1, 3, 1))));
        Driver.type("D");
        expect("one| two three / table:a,b;c,dD");

        activate(part);
        Driver.type("!");
        AtomicBoolean shown = new AtomicBoolean();
        Listener menu = event -> shown.compareAndSet(false, event.widget instanceof Menu);
        Driver.run(() -> Driver.display().addFilter(SWT.Show, menu));
        Driver.press("ctrl+alt+w");
        Driver.await(() -> assertThat(shown).isTrue());
        Driver.run(() -> Driver.display().removeFilter(SWT.Show, menu));
        Driver.press("Home Return");
        expect("one! two three / table:a,b;c,dD|");
        awaitFocus();
        Driver.press("shift+Tab End");
        Driver.type("C");
        expectText(second, "one! two three / table:a,b;cC,dD");
        Driver.press("ctrl+z ctrl+z");
        expectText(second, "one two three / table:a,b;c,dD");

        Driver.run(() -> part.doSave(null));
        assertThat(part.file().orElseThrow()).content().contains("one two three");
        expectStatus(part, "Connected: Ada");
        roomCommand("leave");
        expectNotice("You have left the room");
        assertThat(Driver.get(() -> status(part))).isEmpty();
        expectStatus(second, "Connected");
        Driver.await(
                () -> assertThat(second.page().paintSources().peers().signs()).isEmpty());
    }
}
