package org.blocksmith.tools.internal.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.Field;

/** Finds the strings in a stub's data that a person would want to read, although no tool says where they are. */
final class StubText {
    /** The keys under which tools commonly store a choice or a name for the program, not text. */
    private static final Set<String> SETTINGS = Set.of(
            "id",
            "type",
            "style",
            "align",
            "alignment",
            "status",
            "version",
            "fk",
            "theme",
            "color",
            "variant",
            "size",
            "width",
            "height",
            "level",
            "extension",
            "mime",
            "embed");

    private static final Pattern MARKUP = Pattern.compile(
            "(?i)<br\\s*/?>|</(?:[abiusp]|em|strong|code|mark|span|font|div|su[bp]|li|h[1-6])>|&(?:\\w+|#\\d+);");

    private StubText() {}

    /** The strings as fields, in the order of the file. */
    static List<Field> in(JsonObject data) {
        List<Field> fields = new ArrayList<>();
        data.keys().forEach(key -> collect(JsonPath.of(key), key, data.get(key), fields));
        return fields;
    }

    private static void collect(JsonPath path, String key, Json value, List<Field> fields) {
        if (value instanceof JsonString string) {
            String text = string.value();
            boolean isSetting = SETTINGS.contains(key) && text.chars().noneMatch(Character::isWhitespace);
            if (!text.isBlank() && !isSetting && !text.startsWith("data:")) {
                fields.add(new Field(path, MARKUP.matcher(text).find() ? Field.Format.HTML : Field.Format.PLAIN));
            }
        } else if (value instanceof JsonObject object) {
            object.keys().forEach(inner -> collect(path.key(inner), inner, object.get(inner), fields));
        } else {
            for (int i = 0; i < value.asArray().size(); i++) {
                collect(path.index(i), key, value.asArray().get(i), fields);
            }
        }
    }
}
