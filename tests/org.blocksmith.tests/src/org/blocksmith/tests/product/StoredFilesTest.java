package org.blocksmith.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.blocksmith.editing.Editor;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.Document;
import org.blocksmith.model.TextFile;
import org.blocksmith.tools.EditorConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The documents and the configuration file of release 1.0.0 open whole. */
class StoredFilesTest {
    private final Path folder = Fixtures.release("1.0.0").resolve("documents");

    private Editor open(String name, EditorConfig config) throws IOException {
        Editor editor = Editor.create(
                Document.fromJson(TextFile.read(folder.resolve(name)).text()), config);
        editor.setFolder(folder);
        return editor;
    }

    @ParameterizedTest
    @ValueSource(strings = {"every-tool.json", "every-tool-clean.json", "western.json"})
    void aDocumentOpensWithoutStubsAndIsSavedAsItWas(String name) throws IOException {
        try (Editor editor = open(name, EditorConfig.DEFAULT)) {
            assertThat(IntStream.range(0, editor.blocks().count()).mapToObj(editor.blocks()::at))
                    .isNotEmpty()
                    .allMatch(block -> block.tool().isPresent() && block.isValid());
            assertThat(TextFile.read(folder.resolve(name))
                            .withText(editor.document().toJson())
                            .toBytes())
                    .isEqualTo(Files.readAllBytes(folder.resolve(name)));
        }
    }

    @Test
    void aCleanSaveGivesWhatTheReleaseWrote() throws IOException {
        try (Editor editor = open("every-tool.json", EditorConfig.DEFAULT);
                Editor clean = open("every-tool-clean.json", EditorConfig.DEFAULT)) {
            assertThat(editor.save().document()).isEqualTo(clean.document());
        }
    }

    @Test
    void theFilesOfADocumentAreFound() throws IOException {
        try (Editor editor = open("every-tool.json", EditorConfig.DEFAULT)) {
            assertThat(IntStream.range(0, editor.blocks().count())
                            .mapToObj(editor.blocks()::at)
                            .flatMap(block -> block.tool().orElseThrow().assets(block.data()).stream()
                                    .flatMap(path -> editor
                                            .assets()
                                            .resolve(path.get(block.data()).asText())
                                            .stream()))
                            .map(file -> file.getFileName().toString()))
                    .containsExactly("blocks.svg", "notes.txt");
        }
    }

    @Test
    void theConfigurationStillApplies() throws IOException {
        EditorConfig config = EditorConfig.read(folder.resolve("config.json"));
        try (Editor editor = open("every-tool.json", config)) {
            assertThat(config.placeholder()).contains("Describe the change");
            assertThat(editor.tools().blockTool("nestedList")).isPresent();
            assertThat(editor.tools().descriptors())
                    .anyMatch(tool ->
                            tool.name().equals("header") && tool.shortcut().equals("CMD+ALT+H"))
                    .anyMatch(
                            tool -> tool.name().equals("raw") && tool.toolbox().isEmpty());
        }
    }
}
