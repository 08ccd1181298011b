package org.blocksmith.tool.table;

import org.blocksmith.model.Labels;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.api.BlockApi;

/**
 * The {@code caption} that some tools store with a table. All fields of a table are cells, so the caption is changed through a question.
 * Only a table that has the key offers one, because Editor.js's own table would drop it.
 */
final class TableCaption {
    static final Labels LABELS = Labels.of(TableCaption.class);

    private static final Field CAPTION = Field.html("caption");

    private TableCaption() {}

    static boolean isOffered(JsonObject data) {
        return data.get("caption") instanceof JsonString;
    }

    static RichText read(JsonObject data) {
        return isOffered(data) ? CAPTION.read(data) : RichText.EMPTY;
    }

    /** An answer that leaves the text as it was also leaves its marks. */
    static void ask(BlockApi block) {
        String before = read(block.data()).text().replace('\n', ' ');
        block.editor().notifier().prompt(LABELS.get("caption.prompt"), before, answer -> {
            if (!answer.equals(before)) {
                block.setData(CAPTION.write(block.data(), RichText.of(answer.strip())));
            }
        });
    }
}
