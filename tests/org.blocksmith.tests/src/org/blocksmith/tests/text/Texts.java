package org.blocksmith.tests.text;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import org.blocksmith.editing.Editor;
import org.blocksmith.export.Export;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.fixtures.Sketch;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.NullProgressMonitor;

/** What the tests of rich text share. */
final class Texts {
    private Texts() {}

    static Document fault(String name) throws IOException {
        return Document.fromJson(Files.readString(
                Fixtures.root().resolve("tests/org.blocksmith.fixtures/faults/files/" + name + ".json")));
    }

    static Document paragraph(String html) {
        return Document.of(List.of(Block.of("paragraph", JsonObject.of("text", html))));
    }

    static String export(Document document, Export.Format format) {
        try (ToolSet tools = ToolSet.open(EditorConfig.DEFAULT)) {
            return Fixtures.service(Export.class)
                    .write(document, format, tools, new NullProgressMonitor())
                    .text();
        }
    }

    static Document cleaned(Document document) {
        try (Editor editor = Editor.create(document, EditorConfig.DEFAULT)) {
            return editor.save().document();
        }
    }

    static List<Block> imported(String html) {
        try (Editor editor = Sketch.open("|")) {
            editor.blocks().renderHtml(html);
            return editor.document().blocks();
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }

    static String importedText(String html) {
        return imported(html).stream().map(block -> block.data().text("text")).collect(Collectors.joining(" / "));
    }
}
