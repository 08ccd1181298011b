package org.blocksmith.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.blocksmith.fixtures.Driver;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Server;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.testkit.ToolCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The community's tools on screen, used with the keyboard alone. */
class CommunityViewsTest extends UiTest {
    private void open(String type, String data) {
        open(Document.of(List.of(Block.of(type, Fixtures.json(data)))));
    }

    private void expectData(String data) {
        Driver.await(() -> assertThat(editor.document().block(0).data()).isEqualTo(Fixtures.json(data)));
    }

    private void expectSpoken(String name) {
        Driver.await(() -> assertThat(Speech.name(page.getAccessible())).contains(name));
    }

    private static void menu(String keys) {
        Driver.press("ctrl+slash");
        Driver.type(keys);
    }

    private void answer(String question, String answer) {
        expectNotice(question);
        Driver.type(answer + "\n");
        awaitFocus();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            alert | {'type': 'danger', 'align': 'right', 'message': 'a <b>b</b>'}
            video | {'file': {'url': 'a.mp4'}, 'caption': 'b'}
            gallery | {'files': [{'url': 'a.png'}, {'url': 'b.png'}], 'caption': 'c', 'style': 'slider'}
            personality | {'name': 'a', 'description': 'b', 'link': 'example.com', 'photo': 'a.png'}
            AnyButton | {'link': 'https://example.com', 'text': 'a'}
            simpleImage | {'url': 'a.png', 'caption': 'b'}
            codeBox | {'code': 'a<div>b</div>', 'language': 'go'}
            table | {'header': ['a'], 'content': [['b']], 'caption': 'c'}
            embed | {'service': 'intranet', 'source': 'https://example.com', 'caption': 'a'}
            """)
    void passesTheTestKit(String type, String data) {
        ToolCheck.block(type, Fixtures.json(data).toJson()).all();
    }

    @Test
    void anAlertSaysItsKind() {
        open("alert", "{'type': 'info', 'message': 'a'}");
        menu("Danger\n");
        expectData("{'type': 'danger', 'message': 'a'}");
        expectSpoken("Alert: Danger");
    }

    @Test
    void aButtonAsksForItsLinkAndRefusesAScript() {
        open("AnyButton", "{}");
        Driver.type("Q&A");
        Driver.press("ctrl+Return");
        answer("Address that", "javascript:go()");
        expectNotice("not a web address");
        menu("Add a link\n");
        answer("Address that", "example.com/a");
        expectData("{'text': 'Q&amp;A', 'link': 'https://example.com/a'}");
        expectSpoken("leads to https://example.com/a");
    }

    @Test
    void aVideoTakesAnAddressAndRequestsNothing() throws IOException {
        try (Server server = new Server()) {
            String address = server.on("/a.mp4", exchange -> Server.answer(exchange, 200, new byte[1]));
            open("video", "{}");
            menu("from an address\n");
            answer("Address of the video", address);
            expectSpoken("Video: a.mp4");
            assertThat(editor.document().block(0).data().object("file").text("url"))
                    .isEqualTo(address);
            assertThat(server.requests()).isEmpty();
        }
    }

    @Test
    void aLocalVideoIsOpenedOnlyAfterAQuestionThatNamesTheFile() throws IOException {
        Files.writeString(folder.resolve("notes.txt"), "");
        open("video", "{'file': {'url': 'notes.txt', 'name': 'holiday.mp4'}}");
        Driver.press("ctrl+Return");
        expectNotice("Open notes.txt?");
    }

    @Test
    void aGalleryIsFilledAndArrangedThroughItsMenu() {
        open("gallery", "{'files': [{'url': 'a.png'}]}");
        menu("from an address\n");
        answer("Address of the image", "example.com/b.png");
        expectSpoken("images: 2");
        Driver.press("ctrl+slash Down Down Down Down Right Down Right Return");
        expectData("{'files': [{'url': 'https://example.com/b.png'}, {'url': 'a.png'}]}");
    }

    @Test
    void eachPictureOfAGalleryHasAButtonForItsMenu() throws IOException {
        Files.copy(
                Fixtures.root().resolve("bundles/org.blocksmith.app/icons/blocksmith-32.png"), folder.resolve("a.png"));
        open("gallery", "{'files': [{'url': 'a.png'}, {'url': 'b.png'}]}");
        Driver.await(() ->
                assertThat(page.layoutSources().pictures().isLoaded("a.png")).isTrue());
        Driver.click(button(0, "Image 1 of 2: a.png"));
        Driver.await(() -> assertThat(Driver.named("menu")).hasSize(1));
        Driver.type("Remove\n");
        expectData("{'files': [{'url': 'b.png'}]}");
    }

    @Test
    void aPersonIsTypedFieldByFieldAndMirroredForARightToLeftName() {
        open("personality", "{}");
        Driver.type("A <b>\tc\texample.com");
        menu("from an address\n");
        answer("Address of the photo", "example.com/a.png");
        expectData(
                "{'name': 'A <b>', 'description': 'c', 'link': 'example.com', 'photo': 'https://example.com/a.png'}");
        assertThat(button(0, "Photo").x).isLessThan(button(0, "Open the link").x);
        Driver.run(() -> editor.blocks().at(0).update(JsonObject.of("name", "\u05d3\u05e0\u05d4")));
        assertThat(button(0, "Photo").x).isGreaterThan(button(0, "Open the link").x);
    }

    @Test
    void theCaptionOfATableIsShownAndChanged() {
        open("table", "{'header': ['a'], 'content': [['b']], 'caption': ''}");
        menu("Caption\n");
        answer("Caption of the table", "1 < 2");
        expectData("{'header': ['a'], 'content': [['b']], 'caption': '1 &lt; 2'}");
        Driver.await(() -> assertThat(page.viewport().frame(0).scene().notes()).contains("1 < 2"));
    }

    @Test
    void aSimpleImageKeepsItsShapeWhenItsPictureIsReplaced() {
        open("simpleImage", "{'url': 'a.png', 'caption': ''}");
        menu("from an address\n");
        answer("Address of the image", "example.com/b.png");
        expectData("{'url': 'https://example.com/b.png', 'caption': ''}");
    }

    @Test
    void aCodeBoxWithLineEndsIsRewrittenBeforeItIsEdited() {
        open("codeBox", "{'code': 'a\\n  b'}");
        Driver.press("ctrl+Return x");
        expectData("{'code': 'xa<br>  b'}");
    }
}
