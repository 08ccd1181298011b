package org.blocksmith.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blocksmith.assets.FileTypes;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.Clip;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.editing.internal.commands.CellKeys;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.Key;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.ToolConfig;
import org.blocksmith.tools.api.BlockApi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The official keys of the tools' configs have their effect, and any other key is named. */
class ToolConfigTest {
    private static EditorSession open(String tool, String config, String sketch) {
        EditorSession editor = (EditorSession) Editor.create(
                Document.of(List.of()),
                EditorConfig.DEFAULT.withTool(tool, ToolConfig.DEFAULT.withConfig(Fixtures.json(config))));
        Sketch.load(editor, sketch);
        return editor;
    }

    private static List<MenuEntry> menu(Editor editor) {
        BlockApi block = editor.blocks().at(0);
        return block.tool().orElseThrow().settings(block);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{'maxRows': 2, 'maxCols': 3, 'rows': 5}", "{'maxrows': 2, 'maxcols': 3, 'rows': 5}"})
    void aTableGrowsOnlyToItsLimits(String config) {
        try (EditorSession editor = open("table", config, "table:a,b|")) {
            editor.press(Key.ENTER);
            editor.type("c");
            editor.engine().edit(Gesture.INSERT, CellKeys::addColumns);
            editor.engine().edit(Gesture.INSERT, CellKeys::addColumns);
            editor.press(Key.ENTER);
            assertThat(Sketch.of(editor)).isEqualTo("table:a,b,;,c, / |");
            assertThat(editor.blocks().defaults("table").array("content").size())
                    .isEqualTo(2);
        }
    }

    @Test
    void noTextIsLostToALimit() {
        try (EditorSession editor = open("table", "{'maxRows': 2}", "table:a|;b;c")) {
            editor.engine().edit(Gesture.INSERT, CellKeys::addColumns);
            assertThat(Sketch.of(editor)).isEqualTo("table:a,|;b,;c,");
            editor.paste("", "1\t2\n3\t4\n5\t6\n7\t8\n");
            assertThat(Sketch.of(editor)).contains("a", "b", "c", "1", "2", "7", "8");
            assertThat(editor.document().block(0).data().array("content").size())
                    .isEqualTo(3);
        }
    }

    @Test
    void onlyTheNamedCountersAreOffered() {
        try (Editor editor = open("list", "{'counterTypes': ['numeric', 'upper-roman']}", "ol:a|")) {
            assertThat(menu(editor).stream()
                            .flatMap(entry -> entry.children().stream())
                            .map(MenuEntry::title))
                    .containsExactly("1, 2, 3", "I, II, III");
        }
    }

    @Test
    void featuresLeaveTheMenuButNotTheData() {
        try (Editor all = open("image", "{}", "image:a|");
                Editor few =
                        open("image", "{'features': {'border': false, 'stretch': false, 'caption': false}}", "|")) {
            few.blocks().render(all.document());
            List<String> titles = menu(all).stream().map(MenuEntry::title).toList();
            assertThat(menu(few).stream().map(MenuEntry::title))
                    .containsExactlyElementsOf(titles.stream()
                            .filter(title -> !title.matches("(?i).*(border|full width).*"))
                            .toList())
                    .hasSize(titles.size() - 2);
            assertThat(Fixtures.texts(few.document(), few.tools())).containsExactly(List.of());
            assertThat(few.save().document().block(0).data().text("caption")).isEqualTo("a");
        }
    }

    @Test
    void anOptionalCaptionIsSwitchedInTheMenu() {
        try (Editor editor = open("image", "{'features': {'caption': 'optional'}}", "image:a|")) {
            Supplier<MenuEntry> entry = () -> menu(editor).stream()
                    .filter(found -> found.title().equals("With caption"))
                    .findFirst()
                    .orElseThrow();
            entry.get().action().run();
            assertThat(Sketch.of(editor)).isEqualTo("image:|");
            assertThat(entry.get().active()).contains(false);
            entry.get().action().run();
            assertThat(entry.get().active()).contains(true);
        }
    }

    @Test
    void typesDecideWhichFilesAreTaken(@TempDir Path folder) throws IOException {
        FileTypes types = FileTypes.of(JsonObject.of("types", "image/png, video/*,.DWG"));
        assertThat(Stream.of("a.PNG", "a.jpg", "a.mp4", "a.dwg", "png").filter(types::accepts))
                .containsExactly("a.PNG", "a.mp4", "a.dwg");
        assertThat(types.narrow(List.of("*.png", "*.gif"))).containsExactly("*.png");
        assertThat(types.narrow(List.of())).contains("*.dwg", "*.png", "*.mp4").doesNotContain("*.pdf");
        assertThat(FileTypes.of(JsonObject.of("types", "*")).accepts("a.exe")).isTrue();

        Path photo = Files.writeString(folder.resolve("photo.jpg"), "pixels");
        try (EditorSession editor = open("image", "{'types': 'image/png'}", "|")) {
            editor.setFolder(folder);
            editor.paster().paste(new Clip("", "", "", List.of(photo)));
            assertThat(Sketch.of(editor)).isEqualTo("attaches:photo.jpg|");
            assertThatThrownBy(() -> editor.assets().upload(photo, JsonObject.of("types", ".pdf")))
                    .hasMessageEndingWith(".pdf");
        }
    }

    @Test
    void anUnknownKeyIsNamedAndTheToolStillWorks() {
        try (EditorSession editor = open(
                "image",
                "{'feild': 'f', 'endpoints': {'byUrl': '', 'byFiel': ''}, 'headers': {'X': '1'}}",
                "image:a|")) {
            assertThat(editor.tools().warnings())
                    .satisfiesExactly(
                            first -> assertThat(first).contains("tools.image.config.feild ", "field"),
                            second -> assertThat(second).contains("tools.image.config.endpoints.byFiel "));
            assertThat(editor.tools().blockTool("image")).isPresent();
        }
        try (EditorSession editor = open("steps", "{'anything': 1}", "|")) {
            assertThat(editor.tools().warnings())
                    .as("a tool that declares no keys")
                    .isEmpty();
        }
    }

    @Test
    void aFigmaEmbedKeepsItsNode() {
        String address = "https://www.figma.com/design/AbC123/Shop?node-id=12-345&t=xY";
        try (Editor editor = Sketch.open("|")) {
            editor.paste("", address);
            assertThat(editor.document().block(0).data().text("embed"))
                    .isEqualTo("https://www.figma.com/embed?embed_host=share&url=" + address);
        }
    }
}
