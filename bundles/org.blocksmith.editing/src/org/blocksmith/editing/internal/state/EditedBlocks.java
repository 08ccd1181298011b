package org.blocksmith.editing.internal.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blocksmith.editing.internal.mapping.FieldEdit;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** The blocks from the first to the last that some field edits reach, with the new text written into them. */
final class EditedBlocks {
    private final int index;
    private final List<Block> blocks;
    private boolean exact = true;

    /** The edits come in reading order, and there is at least one. */
    EditedBlocks(Document document, ConfiguredTools tools, List<FieldEdit> edits) {
        index = edits.get(0).field().block();
        blocks = new ArrayList<>(document.blocks()
                .subList(index, edits.get(edits.size() - 1).field().block() + 1));
        int first = 0;
        for (int next = 1; next <= edits.size(); next++) {
            int block = edits.get(first).field().block();
            if (next == edits.size() || edits.get(next).field().block() != block) {
                blocks.set(block - index, write(tools.content(document.block(block)), edits.subList(first, next)));
                first = next;
            }
        }
    }

    private Block write(BlockContent content, List<FieldEdit> edits) {
        for (FieldEdit edit : edits) {
            exact &= edit.isStoredExactlyIn(
                    content.fields().get(edit.field().field()).format());
        }
        if (edits.size() == 1) {
            return content.withText(edits.get(0).field().field(), edits.get(0).text());
        }
        Map<JsonPath, Json> texts = new HashMap<>();
        for (FieldEdit edit : edits) {
            Field field = content.fields().get(edit.field().field());
            texts.put(field.path(), new JsonString(field.format().write(edit.text())));
        }
        return content.block().withData(JsonPath.setAll(content.data(), texts));
    }

    /** The index of the first block. */
    int index() {
        return index;
    }

    List<Block> blocks() {
        return blocks;
    }

    /** Whether the blocks hold exactly the characters that the edits gave, so that their splices are true. */
    boolean isExact() {
        return exact;
    }
}
