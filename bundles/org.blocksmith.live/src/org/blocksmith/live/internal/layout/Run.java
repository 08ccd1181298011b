package org.blocksmith.live.internal.layout;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;

/**
 * A stretch of a {@code Y.Text} whose characters have the same attributes, or the marker with which a piece begins.
 *
 * @param piece the id of that piece, and empty for text. A marker counts as one character.
 */
public record Run(String text, JsonObject attributes, String piece) {
    public static Run of(String text, JsonObject attributes) {
        return new Run(text, attributes, "");
    }

    public static Run marker(String piece) {
        return new Run(RichText.OBJECT, JsonObject.EMPTY, piece);
    }

    /** Reads an insertion of a Yjs delta. Whatever else is embedded in the text shows as a replacement character. */
    static Run fromJson(JsonObject insertion) {
        String piece = insertion.object("insert").text("piece");
        return !piece.isEmpty()
                ? marker(piece)
                : of(
                        insertion.get("insert") instanceof JsonString text ? text.value() : "\ufffd",
                        insertion.object("attributes"));
    }

    JsonObject toJson() {
        JsonObject insertion =
                JsonObject.of("insert", piece.isEmpty() ? new JsonString(text) : JsonObject.of("piece", piece));
        return attributes.isEmpty() ? insertion : insertion.with("attributes", attributes);
    }

    public int length() {
        return text.length();
    }

    /** The runs, or the parts of them, from one offset up to another. */
    public static List<Run> slice(List<Run> runs, int from, int to) {
        List<Run> part = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < runs.size() && start < to; i++) {
            Run run = runs.get(i);
            int first = Math.max(from - start, 0);
            int end = Math.min(to - start, run.length());
            if (first < end) {
                part.add(new Run(run.text.substring(first, end), run.attributes, run.piece));
            }
            start += run.length();
        }
        return part;
    }
}
