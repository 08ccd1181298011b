package org.blocksmith.tests.tools;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.blocksmith.editing.Editor;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Position;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tests.exchange.FileFormat;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.api.BlockApi;

/** An editor without a window that holds one block. In its JSON, single quotes stand for double ones. */
record OneBlock(Editor editor) implements AutoCloseable {

    static OneBlock open(String type, String data) {
        return open(type, data, "{}");
    }

    static OneBlock open(String type, String data, String tools) {
        try {
            EditorConfig config = EditorConfig.fromJson(
                    JsonObject.of("tools", Fixtures.json(tools)).toJson());
            return new OneBlock(Editor.create(Document.of(List.of(Block.of(type, Fixtures.json(data)))), config));
        } catch (InputException e) {
            throw new IllegalArgumentException(tools, e);
        }
    }

    BlockApi block() {
        return editor.blocks().at(0);
    }

    JsonObject data() {
        return block().data();
    }

    /** The simple name of the tool's class, or "stub". */
    String tool() {
        return block().tool().map(tool -> tool.getClass().getSimpleName()).orElse("stub");
    }

    Block saved() {
        return editor.save().document().block(0);
    }

    void type(int field, String text) {
        editor.caret().moveTo(new Position(0, field, 0));
        editor.type(text);
    }

    List<MenuEntry> menu() {
        return block().tool().orElseThrow().settings(block());
    }

    /** The entry of the tool's own menu that these titles lead to. */
    MenuEntry entry(String... titles) {
        MenuEntry found = MenuEntry.submenu("", menu());
        for (String title : titles) {
            found = found.children().stream()
                    .filter(entry -> entry.title().equals(title))
                    .findFirst()
                    .orElseThrow();
        }
        return found;
    }

    void choose(String... titles) {
        entry(titles).action().run();
    }

    String export(FileFormat format) {
        return format.write(editor.document(), editor.tools());
    }

    /** The exported HTML without the page around it. */
    String html() {
        String page = export(FileFormat.HTML);
        return page.substring(page.indexOf("<main>\n") + "<main>\n".length(), page.indexOf("</main>"));
    }

    /** The blocks that the exported HTML gives when it is imported. */
    List<Block> reimported() throws IOException {
        return FileFormat.HTML
                .read(export(FileFormat.HTML).getBytes(StandardCharsets.UTF_8), editor.tools())
                .blocks();
    }

    @Override
    public void close() {
        editor.close();
    }
}
