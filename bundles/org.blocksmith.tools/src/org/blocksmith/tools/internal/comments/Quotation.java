package org.blocksmith.tools.internal.comments;

import org.blocksmith.model.Limits;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;

/**
 * A range of one field, stored with its text and a little of the text on either side. Another program may edit the block and leave
 * the numbers as they were, so they are only a hint of where to look for the text.
 */
public record Quotation(int field, int offset, String text, String before, String after) {
    private static final int CONTEXT = 24;

    /** Quotes the range of a field that has this text. */
    public static Quotation of(int field, String fieldText, int from, int to) {
        int start = Math.max(0, from - CONTEXT);
        int end = Math.min(fieldText.length(), to + CONTEXT);
        start += start < from && Character.isLowSurrogate(fieldText.charAt(start)) ? 1 : 0;
        end -= end > to && Character.isHighSurrogate(fieldText.charAt(end - 1)) ? 1 : 0;
        return new Quotation(
                field,
                from,
                fieldText.substring(from, to),
                fieldText.substring(start, from),
                fieldText.substring(to, end));
    }

    static Quotation fromJson(JsonObject json) {
        return new Quotation(
                index(json, "field"),
                index(json, "offset"),
                json.text("text"),
                json.text("before"),
                json.text("after"));
    }

    private static int index(JsonObject json, String key) {
        return (int) Math.max(0, Math.min(Limits.FILE_BYTES, json.number(key, 0)));
    }

    JsonObject toJson() {
        return JsonObject.of("text", text)
                .with("before", before)
                .with("after", after)
                .with("field", field)
                .with("offset", offset);
    }

    /** The range that the numbers name, in the block at this index. */
    public TextSelection rangeIn(int block) {
        return new TextSelection(new Position(block, field, offset), new Position(block, field, end()));
    }

    /** The offset after the quoted text. */
    public int end() {
        return offset + text.length();
    }
}
