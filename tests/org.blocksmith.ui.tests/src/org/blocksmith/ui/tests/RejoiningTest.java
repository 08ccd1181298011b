package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Relay;
import org.blocksmith.fixtures.YjsServer;
import org.blocksmith.live.internal.room.RoomAddress;
import org.blocksmith.live.ui.internal.RoomStates;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.blocksmith.workbench.internal.RecoveryFile;
import org.blocksmith.workbench.internal.RecoveryOffer;
import org.blocksmith.workbench.internal.RoomNote;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Going on in a room after a lost connection, a crash, or closing the editor. */
class RejoiningTest extends RoomUiTest {
    private YjsServer server;
    private Relay relay;
    private String direct;
    private String address;

    @BeforeEach
    void shareAFile() throws IOException {
        server = YjsServer.shared(YjsServer.Kind.Y_WEBSOCKET);
        relay = new Relay(server.port());
        direct = server.newRoom();
        address = relay.through(direct);
        open(file("text"));
        share(address);
    }

    @AfterEach
    void closeTheRelay() throws IOException, InterruptedException {
        closeAllAndWait();
        relay.close();
    }

    private void typeOffline(String text) {
        relay.cut();
        expectStatus(part, "Offline");
        Driver.type(text);
    }

    /** Leaves the note and the recovery file as a crash would, once that has the text. */
    private Path crash(String text) throws IOException, InterruptedException {
        RoomNote note = RoomNote.of(address).orElseThrow();
        Path recovery = RecoveryFile.folder().resolve(note.recovery() + ".recovery");
        Driver.await(() -> assertThat(recovery).content().contains(text));
        byte[] left = Files.readAllBytes(recovery);
        closeAllAndWait();
        note.write();
        return Files.write(recovery, left);
    }

    @Test
    void afterACrashTheRoomOpensWithoutItsServerAndMergesLater() throws IOException, InterruptedException {
        typeOffline("offline ");
        Path recovery = crash("offline ");
        new RecoveryOffer().earlyStartup();
        Driver.answer(address, "Rejoin");
        useShared();
        expectText(part, "offline text");
        assertThat(part.file()).contains(folder.resolve("doc.json"));
        assertThat(Driver.get(() -> Driver.workbenchPage().getEditorReferences()))
                .hasSize(1);
        assertThat(recovery).doesNotExist();
        expectStatus(part, "Offline");
        relay.mend();
        expectStatus(part, "Connected");
        closeAllAndWait();
        assertThat(onServer(direct)).isEqualTo("offline text");
        assertThat(RoomNote.of(address).orElseThrow().isUnfinished()).isFalse();
    }

    @Test
    void aCommentThatWasNotPostedComesBackInACopy() throws IOException, InterruptedException {
        Driver.press("ctrl+alt+m");
        awaitFocusIn("comment.box");
        Driver.type("Half written");
        crash("Half written");
        new RecoveryOffer().earlyStartup();
        Driver.answer(address, "Rejoin");
        expectNotice("is not in the room");
        useActive();
        assertThat(part.getPartName()).isEqualTo("doc (copy)");
        assertThat(Driver.get(() -> editor.document().toJson())).contains("Half written");
    }

    @Test
    void changesThatTheServerNeverGotAreOfferedUntilTheyAreDiscarded() throws IOException, InterruptedException {
        typeOffline("saved ");
        Driver.run(() -> part.doSave(null));
        closeAllAndWait();
        new RecoveryOffer().earlyStartup();
        Driver.answer(address, "Discard");
        Path state = RoomStates.kept().folderOf(RoomAddress.parse(address));
        Driver.await(() -> assertThat(state).doesNotExist());
        assertThat(RoomNote.all()).isEmpty();
        assertThat(folder.resolve("doc.json")).content().contains("saved text");
    }

    @Test
    void aFileOnlyOffersToRejoinAndKeepsTheEditsMadeMeanwhile() throws InterruptedException {
        closeAllAndWait();
        Path file = file("edited elsewhere");
        open(file);
        DocumentEditor apart = part;
        expectNotice("You are not in that room now");
        assertThat(editor.engine().isShared()).isFalse();
        Driver.click("notice.rejoin");
        useShared();
        expectNotice("The file is untouched");
        expectText(part, "text");
        assertThat(part.file()).isEmpty();
        expectText(apart, "edited elsewhere");
        assertThat(file).content().contains("edited elsewhere");
        Driver.click("notice.compare");
        Driver.await(() -> assertThat(Driver.named("compare.titles")).isNotEmpty());
    }
}
