package org.blocksmith.tests.markdown;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.blocksmith.formats.Loss;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.tests.exchange.FileFormat;
import org.blocksmith.tools.EditorConfig;
import org.blocksmith.tools.ToolSet;
import org.eclipse.core.runtime.NullProgressMonitor;

/** Markdown on its way through JSON and back, with all that was reported on the way. */
record Trip(Document json, String markdown, List<Loss> losses) {
    static final ToolSet TOOLS = ToolSet.open(EditorConfig.DEFAULT);

    static Trip of(String source) throws InputException {
        List<Loss> losses = new ArrayList<>();
        Document read = FileFormat.MARKDOWN.read(
                source.getBytes(StandardCharsets.UTF_8), TOOLS, new NullProgressMonitor(), losses::add);
        Document json = Document.fromJson(read.toJson());
        return new Trip(json, FileFormat.MARKDOWN.write(json, TOOLS, new NullProgressMonitor(), losses::add), losses);
    }

    List<String> types() {
        return json.blocks().stream().map(Block::type).toList();
    }
}
