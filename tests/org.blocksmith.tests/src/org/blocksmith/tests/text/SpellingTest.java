package org.blocksmith.tests.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.blocksmith.editing.Editor;
import org.blocksmith.export.Export;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.Decorator;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolConfig;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.FieldSnapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which words are marked, and the document's language. */
class SpellingTest {
    @TempDir
    Path folder;

    /** The marked words of the first block. */
    private static String mistakes(Editor editor) {
        ConfiguredTools tools = editor.tools().configured();
        RichText text = tools.content(editor.document().block(0)).text(0);
        Decorator spelling = tools.decorators().stream()
                .filter(tool -> tool.name().equals("spelling"))
                .findFirst()
                .orElseThrow()
                .await()
                .orElseThrow();
        return spelling
                .decorate(
                        new FieldSnapshot(tools, editor.document(), 0, 0, text, 0, text.length(), editor.isReadOnly()))
                .stream()
                .map(word -> text.text().substring(word.from(), word.to()))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Teh quick brwn fox                                                        | Teh brwn
            helo wrld                                                                 | helo wrld
            It's the colour and the color that we don’t reci<b>eve</b>.               | recieve
            See https://exampel.com/fooo, www.exampel.org or jonh@exampel.org for it. | ``
            Open confg.yml in /usr/lokal and set max_sze or maxSze with --verbos.     | ``
            Call <code>recieve</code> with the NASDQ key on the 21st.                 | ``
            In Blocksmith, press Ctrl+F or Cmd+/ to serch for it.                     | serch
            The well-knwon fix is in it.                                              | knwon
            The word 東京 and the word Привет are in it.                               | ``
            The old man and his hat die in the warr.                                  | warr
            Zawór jest zamknięty, więc ciśnienie rośnie bardzo szybko.                | ``
            Huomenna on parempi päivä kuin tänään, ja se on hyvä.                     | ``
            Heute / Huomenna on parempi päivä kuin tänään, ja se on hyvä.             | ``
            Introdution / This is the text that follows the heading.                  | Introdution
            """)
    void onlyMistakesInProseOfAKnownLanguageAreMarked(String sketch, String expected) {
        try (Editor editor = Sketch.open(sketch)) {
            assertThat(mistakes(editor)).isEqualTo(expected);
        }
    }

    @Test
    void theDocumentsLanguageChoosesTheDictionary() {
        try (Editor editor = Sketch.open("The colour and the color of it")) {
            editor.setLanguage("en-GB");
            assertThat(mistakes(editor)).isEqualTo("color");
            editor.setLanguage("en-US");
            assertThat(mistakes(editor)).isEqualTo("colour");
            editor.setLanguage("zxx");
            assertThat(mistakes(editor)).isEmpty();
        }
        try (Editor editor = Sketch.open("Bore da")) {
            editor.setLanguage("cy");
            assertThat(mistakes(editor)).isEmpty();
        }
    }

    @Test
    void anInstalledDictionaryIsFoundAndUsedForTextInItsLanguage() throws IOException {
        Files.writeString(folder.resolve("fi_FI.aff"), "SET UTF-8\n");
        Files.writeString(folder.resolve("fi_FI.dic"), "6\nse\non\nhyvä\nja\nmutta\nei\n");
        EditorConfig config = EditorConfig.DEFAULT.withTool(
                "spelling",
                ToolConfig.DEFAULT.withConfig(
                        JsonObject.of("folders", JsonArray.of(new JsonString(folder.toString())))));
        try (Editor editor = Editor.create(Texts.paragraph("Se on hyvä, mutta se ei hyvvä"), config)) {
            assertThat(mistakes(editor)).isEqualTo("hyvvä");
            editor.setReadOnly(true);
            assertThat(mistakes(editor)).isEmpty();
        }
    }

    @Test
    void theLanguageOutlivesTheBlockThatStoresIt() {
        try (Editor editor = Sketch.open("|a / b")) {
            editor.setLanguage("de-CH");
            editor.blocks().delete(0);
            assertThat(editor.document().block(0).tunes()).isEqualTo(JsonObject.of("documentLanguage", "de-CH"));
            assertThat(Texts.export(editor.document(), Export.Format.HTML)).contains("<html lang=\"de-CH\">");
            editor.setLanguage("");
            assertThat(editor.document().toJson()).doesNotContain("tunes");
            editor.undo();
            assertThat(editor.language()).isEqualTo("de-CH");
            assertThatThrownBy(() -> editor.setLanguage("de\"><script>")).hasMessageContaining("no language tag");
        }
    }
}
