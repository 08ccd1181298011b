package org.blocksmith.tools.internal.comments;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.shared.BlockContent;

/** The characters of one block's fields, without their marks. A field is read only when it is asked for. */
public record FieldTexts(int count, IntFunction<String> reader) {
    /** The texts of the block's {@link BlockContent#readableFields}. */
    public static FieldTexts of(BlockContent content) {
        return content.isStub()
                ? of(content.readableFields(), content.data())
                : new FieldTexts(
                        content.fields().size(), field -> content.text(field).text());
    }

    public static FieldTexts of(List<Field> fields, JsonObject data) {
        Map<Integer, String> read = new HashMap<>();
        return new FieldTexts(
                fields.size(),
                field -> read.computeIfAbsent(
                        field, key -> fields.get(key).read(data).text()));
    }

    /** The text of a field, which is empty if the block has no such field. */
    public String text(int field) {
        return field < count ? reader.apply(field) : "";
    }

    /** Quotes a range that lies within one of the fields. */
    public Quotation quote(TextSelection range) {
        int field = range.from().field();
        return Quotation.of(
                field, text(field), range.from().offset(), range.to().offset());
    }
}
