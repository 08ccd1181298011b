package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.live.internal.binding.RoomDocument;
import org.blocksmith.live.internal.room.KeptRooms;
import org.blocksmith.live.internal.room.Room;
import org.blocksmith.live.internal.room.RoomAddress;
import org.blocksmith.live.ui.internal.RoomStates;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.blocksmith.workbench.internal.RoomNote;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;

/** Works the dialogs of live editing, and leaves no note and no state of a room behind. */
abstract class RoomUiTest extends UiTest {
    @AfterEach
    void forgetTheRooms() throws IOException, InterruptedException {
        closeAllAndWait();
        RoomNote.all().forEach(RoomNote::delete);
        for (KeptRooms.KeptRoom room : RoomStates.kept().list()) {
            RoomStates.kept().forget(room.address());
        }
        Settings.node().remove(Settings.AUTHOR);
    }

    void closeAllAndWait() throws InterruptedException {
        closeAll();
        Job.getJobManager().join(RoomStates.CLOSING, null);
    }

    static void roomCommand(String name) {
        command("org.blocksmith.live.ui." + name, Map.of());
    }

    /** Opens the dialog of a command, fills it in and presses Enter. No test puts a token into the user's secure storage. */
    static void enter(String command, String address, String name, String token) {
        roomCommand(command);
        awaitFocusIn("room.address");
        Driver.run(() -> {
            ((Combo) Driver.named("room.address").get(0)).setText(address);
            ((Text) Driver.named("room.name").get(0)).setText(name);
        });
        submit(token);
    }

    static void submit(String token) {
        Driver.run(() -> {
            ((Text) Driver.named("room.token").get(0)).setText(token);
            ((Button) Driver.named("room.keep").get(0)).setSelection(false);
        });
        Driver.press("Return");
    }

    void share(String address) {
        enter("share", address, "Ada", "");
        expectStatus(part, "Connected");
        awaitFocus();
    }

    /** What the status line of the editor's window says. On the UI thread. */
    static List<String> status(DocumentEditor editor) {
        return Driver.named("room.status").stream()
                .filter(status -> status.getShell() == editor.getSite().getShell())
                .map(status -> Speech.name(status.getAccessible()))
                .toList();
    }

    static void expectStatus(DocumentEditor editor, String text) {
        Driver.await(() -> assertThat(status(editor)).containsExactly(text));
    }

    /** Waits until the active editor is in a room, and goes on with it. */
    void useShared() {
        Driver.await(() -> assertThat(Driver.workbenchPage().getActiveEditor() instanceof DocumentEditor active
                        && active.engine().isShared())
                .isTrue());
        useActive();
    }

    static void expectText(DocumentEditor editor, String sketch) {
        Driver.await(() ->
                assertThat(Sketch.of(editor.session()).replaceAll("[|«»]", "")).isEqualTo(sketch));
    }

    /** The text that the server has, as a newcomer gets it. */
    static String onServer(String address) throws IOException {
        IProgressMonitor monitor = new NullProgressMonitor();
        try (Room room = Room.open(RoomAddress.parse(address), Optional.empty(), monitor);
                ToolSet tools = ToolSet.open(EditorConfig.DEFAULT)) {
            room.connect(Optional.empty(), monitor);
            return Sketch.of(
                    RoomDocument.load(room, tools.configured(), monitor)
                            .stored()
                            .blocks(),
                    tools);
        }
    }

    Path file(String text) {
        return write(Document.of(List.of(Block.of("paragraph", JsonObject.of("text", text))))
                .toJson());
    }
}
