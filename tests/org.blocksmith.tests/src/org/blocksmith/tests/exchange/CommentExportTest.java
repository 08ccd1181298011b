package org.blocksmith.tests.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.blocksmith.editing.Editor;
import org.blocksmith.editing.internal.Clip;
import org.blocksmith.editing.internal.EditorSession;
import org.blocksmith.fixtures.Fixtures;
import org.blocksmith.formats.Formats;
import org.blocksmith.formats.Transfer;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.blocksmith.tools.internal.shared.Markers;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every export but DOCX and JSON is the same with comments as without, and so are its losses. */
class CommentExportTest {
    private static Document commented(Document document, ToolSet tools) {
        Commenting commenting = new Commenting(document, tools).on(Commenting.saying("secret"), "e");
        for (int block = 0; block < commenting.blocks().size(); block++) {
            if (!Markers.isMarker(commenting.blocks().get(block))) {
                commenting.in(block, Commenting.saying("secret"));
            }
        }
        return commenting.document();
    }

    /** Printing draws the pages of the PDF. */
    @ParameterizedTest
    @ValueSource(strings = {"html", "markdown", "text", "pdf"})
    void anExportHasNothingOfAComment(String name) throws IOException {
        try (ToolSet tools = ToolSet.open(EditorConfig.DEFAULT)) {
            Document bare = name.equals("pdf") ? Fixtures.nested() : Fixtures.everyTool();
            assertThat(export(name, commented(bare, tools), tools)).isEqualTo(export(name, bare, tools));
        }
    }

    /** The losses, followed by the bytes. */
    private static List<String> export(String name, Document document, ToolSet tools) throws IOException {
        Formats formats = Fixtures.service(Formats.class);
        List<String> result = new ArrayList<>();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        formats.write(
                formats.named(name).orElseThrow(),
                document,
                out,
                new Transfer(tools, List.of(), Map.of(), loss -> result.add(loss.toString())),
                new NullProgressMonitor());
        result.add(out.toString(StandardCharsets.ISO_8859_1));
        return result;
    }

    @Test
    void theClipboardsHtmlAndTextHaveNothingOfAComment() {
        try (ToolSet tools = ToolSet.open(EditorConfig.DEFAULT)) {
            Clip bare = copyAll(Fixtures.nested());
            Clip clip = copyAll(commented(Fixtures.nested(), tools));
            assertThat(clip.html()).contains("deep text").isEqualTo(bare.html());
            assertThat(clip.text()).contains("deep text").isEqualTo(bare.text());
        }
    }

    private static Clip copyAll(Document document) {
        try (EditorSession editor = (EditorSession) Editor.create(document, EditorConfig.DEFAULT)) {
            List<Clip> clips = new ArrayList<>();
            editor.engine()
                    .select(new BlockSelection(0, editor.engine().document().size() - 1));
            editor.copier().copy(clips::add);
            return clips.get(0);
        }
    }
}
