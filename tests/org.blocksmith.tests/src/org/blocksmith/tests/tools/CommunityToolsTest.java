package org.blocksmith.tests.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.Position;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tests.exchange.FileFormat;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.MenuEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The data, menus and exports of the alert, the video, the gallery, the person and the button. */
class CommunityToolsTest {
    private static final String GALLERY =
            "{'files': [{'url': 'a.png', 'id': 1}, {'url': 'b.png'}, {'url': 'c.png'}], 'caption': 'Trip'}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            alert | {'type': 'warning', 'align': 'center', 'message': 'a <b>b</b><br>c'}
            video | {'file': {'url': 'a.mp4'}, 'caption': '<i>b</i>', 'withBorder': false, 'withBackground': false, 'stretched': false}
            gallery | {'files': [{'url': 'a.png', 'alt': 'A'}, {'url': 'b.png'}], 'caption': '<i>c</i>', 'style': 'slider'}
            gallery | {'files': [{'url': 'a.png'}], 'caption': '', 'style': 'fit'}
            personality | {'name': 'A <b> & B', 'description': 'c\\nd', 'link': 'example.com/?a=1&b=2', 'photo': 'a.png'}
            AnyButton | {'link': 'https://example.com/?a=1&b=2', 'text': 'Q&amp;A &lt;b&gt;'}
            """)
    void aCleanSaveAndTheWayThroughHtmlKeepTheBlock(String type, String data) throws IOException {
        try (OneBlock open = OneBlock.open(type, data)) {
            assertThat(open.saved().data()).isEqualTo(Fixtures.json(data));
            assertThat(open.reimported())
                    .extracting(block -> block.toJson().without("id"))
                    .containsExactly(JsonObject.of("type", type).with("data", Fixtures.json(data)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            alert | {'message': 'a <b>b</b>'} | > [!NOTE];> a **b** | a b
            video | {'url': 'a.mp4', 'caption': 'b'} | [a.mp4](a.mp4);;b | a.mp4;b
            gallery | {'files': [{'url': 'a.png'}, {'url': 'b.png'}], 'caption': 'c'} | ![](a.png);;![](b.png);;c | a.png;b.png;c
            personality | {'name': 'A', 'description': 'b', 'link': 'c.org', 'photo': 'd.png'} | ![](d.png);;**A**;;b;;[c.org](https://c.org) | d.png;A;b;c.org
            AnyButton | {'link': 'https://c.org/?a&amp;b', 'text': 'Go'} | [Go](https://c.org/?a&b) | Go;https://c.org/?a&b
            """)
    void markdownAndTextKeepTheTextAndTheAddresses(String type, String data, String markdown, String text) {
        try (OneBlock open = OneBlock.open(type, data)) {
            assertThat(open.export(FileFormat.MARKDOWN)).isEqualTo(markdown.replace(';', '\n') + "\n");
            assertThat(open.export(FileFormat.TEXT)).isEqualTo(text.replace(';', '\n') + "\n");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            video | {'file': {'url': 'javascript:go()'}, 'caption': 'kept'}
            gallery | {'files': [{'url': 'javascript:go()'}], 'caption': 'kept'}
            personality | {'name': '<script>kept', 'link': 'javascript:go()', 'photo': 'javascript:go()'}
            AnyButton | {'link': ' JavaScript:go()', 'text': 'kept'}
            table | {'content': [['a']], 'caption': 'kept<script>go()</script>'}
            """)
    void noScriptIsExported(String type, String data) {
        try (OneBlock open = OneBlock.open(type, data)) {
            assertThat(open.html()).contains("kept").doesNotContain("href=", "src=", "<script");
            assertThat(open.export(FileFormat.MARKDOWN)).contains("kept").doesNotContainIgnoringCase("](javascript");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"alert", "video", "gallery", "personality", "AnyButton"})
    void aNewBlockIsEmptyAndLeftOutOfACleanSave(String type) {
        try (OneBlock open = OneBlock.open(type, "{}")) {
            open.block().setData(open.block().tool().orElseThrow().create(JsonObject.EMPTY));
            assertThat(open.block().isEmpty()).isTrue();
            assertThat(open.editor().save().leftOut()).hasSize(1);
        }
    }

    @Test
    void anAlertFollowsItsConfigAndItsMenu() {
        try (OneBlock open = OneBlock.open(
                "alert",
                "{'message': 'a'}",
                "{'alert': {'config': {'alertTypes': ['success', 'danger'], 'defaultAlign': 'right'}}}")) {
            assertThat(open.saved().data())
                    .isEqualTo(Fixtures.json("{'type': 'success', 'align': 'right', 'message': 'a'}"));
            assertThat(open.entry("Kind").children())
                    .extracting(MenuEntry::title)
                    .containsExactly("Success", "Danger");
            open.choose("Kind", "Danger");
            open.choose("Message alignment", "Centre");
            assertThat(open.data()).isEqualTo(Fixtures.json("{'type': 'danger', 'align': 'center', 'message': 'a'}"));
        }
    }

    @Test
    void anAlertTakesInTheParagraphThatWasSplitOff() {
        try (OneBlock open = OneBlock.open("alert", "{'type': 'dark', 'message': 'ab'}")) {
            open.editor().caret().moveTo(new Position(0, 0, 1));
            open.editor().press(Key.ENTER);
            assertThat(open.data().text("message")).isEqualTo("a");
            open.editor().press(Key.BACKSPACE);
            assertThat(open.data()).isEqualTo(Fixtures.json("{'type': 'dark', 'message': 'ab'}"));
        }
    }

    @Test
    void theMenuOfAGalleryMovesAndRemovesPictures() {
        try (OneBlock open = OneBlock.open("gallery", GALLERY)) {
            assertThat(open.entry("Arrange images", "Image 1 of 3: a.png", "Move earlier")
                            .isEnabled())
                    .isFalse();
            MenuEntry outdated = open.entry("Arrange images", "Image 1 of 3: a.png", "Remove from the gallery");
            open.choose("Arrange images", "Image 1 of 3: a.png", "Move to the end");
            outdated.action().run();
            open.choose("Arrange images", "Image 2 of 3: c.png", "Remove from the gallery");
            open.choose("Slider");
            assertThat(open.data())
                    .isEqualTo(
                            Fixtures.json(
                                    "{'files': [{'url': 'b.png'}, {'url': 'a.png', 'id': 1}], 'caption': 'Trip', 'style': 'slider'}"));
            assertThat(open.block().tool().orElseThrow().assets(open.data()))
                    .extracting(path -> path.get(open.data()).asText())
                    .containsExactly("b.png", "a.png");
        }
    }

    @Test
    void aFullGalleryTakesNoMorePictures() {
        try (OneBlock open = OneBlock.open("gallery", GALLERY, "{'gallery': {'config': {'maxElementCount': 3}}}")) {
            assertThat(open.entry("Add images from files\u2026").isEnabled()).isFalse();
            open.choose("Arrange images", "Image 3 of 3: c.png", "Remove from the gallery");
            assertThat(open.entry("Add images from files\u2026").isEnabled()).isTrue();
        }
    }
}
