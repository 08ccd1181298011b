package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.crypto.spec.PBEKeySpec;
import org.blocksmith.editing.internal.Clip;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.YjsServer;
import org.blocksmith.live.internal.room.RoomAddress;
import org.blocksmith.live.ui.internal.RoomNotices;
import org.blocksmith.live.ui.internal.RoomRequest;
import org.blocksmith.live.ui.internal.RoomStates;
import org.blocksmith.live.ui.internal.Tokens;
import org.blocksmith.model.InputException;
import org.blocksmith.workbench.internal.DocumentEditor;
import org.blocksmith.workbench.internal.RoomNote;
import org.blocksmith.workbench.internal.Settings;
import org.eclipse.equinox.security.storage.ISecurePreferences;
import org.eclipse.equinox.security.storage.SecurePreferencesFactory;
import org.eclipse.equinox.security.storage.provider.IProviderHints;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The dialog for sharing and joining, and what a shared editor does with its file. */
class SharingTest extends RoomUiTest {
    private static String newRoom() throws IOException {
        return YjsServer.shared(YjsServer.Kind.Y_WEBSOCKET).newRoom();
    }

    @Test
    void aRoomWithADocumentIsRefusedAndCanBeJoined() throws IOException, InterruptedException {
        String address = newRoom();
        open("theirs");
        share(address);
        closeAllAndWait();
        RoomStates.kept().forget(RoomAddress.parse(address));
        RoomNote.all().forEach(RoomNote::delete);
        open("mine");
        DocumentEditor own = part;
        enter("share", "http://127.0.0.1/x", "Ada", "");
        expectLabel("room.message", "ws://HOST/ROOM");
        Driver.run(() -> ((Combo) Driver.named("room.address").get(0)).setText(address));
        Driver.press("Return");
        Driver.answer("already has a document", "Join That Room");
        useShared();
        expect("|theirs");
        expectText(own, "mine");
        Driver.run(() -> Driver.workbenchPage().activate(own));
        Driver.await(() -> assertThat(status(own)).isEmpty());
    }

    @Test
    void aServerThatNeverAnswersCanBeCancelledWhileTheUserWrites() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            String address = "ws://127.0.0.1:" + silent.getLocalPort() + "/room";
            open("a|");
            enter("share", address, "Ada", "");
            expectLabel("room.message", "Connecting to");
            Driver.run(() -> {
                assertThat(Driver.shell().isEnabled()).isTrue();
                assertThat(Driver.named("room.progress")).hasSize(1);
                editor.type("b");
            });
            Driver.answer("Connecting to", "Cancel");
            Path state = RoomStates.kept().folderOf(RoomAddress.parse(address));
            Driver.await(() -> assertThat(state).doesNotExist());
            expect("ab|");
            assertThat(editor.engine().isShared()).isFalse();
        }
    }

    @Test
    void aRefusedTokenSaysSoAtFirstAndLater() throws IOException, InterruptedException {
        try (YjsServer server = YjsServer.withToken("right")) {
            String address = server.newRoom();
            open("a|");
            enter("share", address, "Ada", "wrong");
            expectLabel("room.message", "refused the token");
            awaitFocusIn("room.token");
            submit("right");
            expectStatus(part, "Connected");
            closeAllAndWait();
            enter("join", address, "Ada", "expired");
            useShared();
            expectStatus(part, "Token refused");
            expectNotice("refused the token");
            Driver.click("notice.token");
            awaitFocusIn("room.token");
            submit("right");
            expectStatus(part, "Connected");
            assertThat(Settings.node().get("recentRooms", ""))
                    .startsWith(address)
                    .doesNotContain("right");
        }
    }

    @Test
    void aSharedMarkdownFileIsNotReloadedUnasked() throws IOException {
        String address = newRoom();
        Path file = Files.writeString(folder.resolve("notes.md"), "*   __one__\n\ntwo\n");
        open(file);
        share(address);
        Driver.press("Escape");
        Files.writeString(file, "*   __one__\n\ntwo and more\n");
        expectNotice("The room does not have those changes");
        expectText(part, "ul:<b>one</b> / two");
        assertThat(Driver.get(() -> Driver.named("notice.confirm"))).isEmpty();
        Driver.click("notice.merge");
        Driver.press("ctrl+End");
        Driver.type(" text");
        Driver.run(() -> part.doSave(null));
        assertThat(file).hasContent("*   __one__\n\ntwo and more text\n");
        roomCommand("leave");
        expectNotice("You have left");
        assertThat(onServer(address)).isEqualTo("ul:<b>one</b> / two and more text");
    }

    @Test
    void aJoinedDocumentIsSavedWithItsFilesAndStaysInTheRoom() throws IOException, InterruptedException {
        String address = newRoom();
        Path attached = Files.writeString(folder.resolve("plan.txt"), "plan");
        open("|");
        Driver.run(() -> editor.paster().paste(new Clip("", "", "", List.of(attached))));
        expect("attaches:plan.txt|");
        share(address);
        closeAllAndWait();
        RoomStates.kept().forget(RoomAddress.parse(address));
        enter("join", address, "Ben", "");
        useShared();
        Path saved = Files.createDirectory(folder.resolve("other")).resolve("saved.json");
        Driver.send("key", "ctrl+s");
        Driver.activate("^Save As$");
        Driver.send("key", "ctrl+a");
        Driver.send("type", saved);
        // GTK keeps its button disabled until it has looked at the name.
        for (int tries = 0; tries < 100 && Files.notExists(saved); tries++) {
            Driver.send("key", "--delay", 200, "alt+s");
        }
        Driver.await(() -> assertThat(part.file()).contains(saved));
        assertThat(saved.resolveSibling(Driver.get(
                        () -> editor.document().block(0).data().object("file").text("url"))))
                .hasContent("plan");
        expectStatus(part, "Connected");
        assertThat(RoomNote.of(address).flatMap(RoomNote::untouchedFile)).contains(saved);
    }

    @Test
    void problemsWaitForAQuestionAndComeAsOneNotice() {
        open("a|");
        Driver.run(() -> {
            editor.notifier().confirm("A question", "Yes", () -> {});
            RoomNotices notices = new RoomNotices(page);
            IntStream.range(0, 30).forEach(i -> notices.problem("Problem " + i % 3));
        });
        Driver.click("notice.confirm");
        expectNotice("Problem 0\nFurther problems, which are in the log: 2");
    }

    @Test
    void aTokenIsKeptEncryptedOrElseTheUserIsTold() throws IOException {
        Path file = folder.resolve("keyring");
        ISecurePreferences storage = SecurePreferencesFactory.open(
                file.toUri().toURL(), Map.of(IProviderHints.DEFAULT_PASSWORD, new PBEKeySpec("master".toCharArray())));
        RoomAddress address = RoomAddress.parse("wss://example.org/a");
        List<String> problems = new ArrayList<>();
        Tokens tokens = new Tokens(() -> Optional.of(storage));
        tokens.keep(address, "s3cret", problems::add);
        assertThat(problems).isEmpty();
        assertThat(tokens.find(address, problems::add)).contains("s3cret");
        assertThat(tokens.find(RoomAddress.parse("ws://example.org/a"), problems::add))
                .isEmpty();
        assertThat(file).content().contains("example.org").doesNotContain("s3cret");
        new Tokens(Optional::empty).keep(address, "s3cret", problems::add);
        assertThat(problems).singleElement().asString().contains("not kept").doesNotContain("s3cret");
    }

    @ParameterizedTest
    @CsvSource({
        "ws://example.org/a, true",
        "ws://127.0.0.1.example.org/a, true",
        "wss://example.org/a, false",
        "ws://localhost:1/a, false",
        "ws://127.0.0.1/a, false",
        "ws://[::1]/a, false"
    })
    void aTokenIsExposedOnlyByAPlainConnectionToAnotherComputer(String address, boolean exposed) throws InputException {
        assertThat(RoomRequest.exposesToken(RoomAddress.parse(address))).isEqualTo(exposed);
    }
}
