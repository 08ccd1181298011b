package org.blocksmith.tools;

import java.util.List;
import org.blocksmith.model.RichText;
import org.blocksmith.model.internal.InlineReader;
import org.blocksmith.model.internal.InlineTree;
import org.blocksmith.model.internal.InlineWriter;
import org.blocksmith.model.internal.Trees;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.model.json.JsonString;
import org.jsoup.nodes.Element;

/**
 * A text field: where its string lies in the block's data, and how that string is encoded.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public record Field(JsonPath path, Format format) {

    /** How a field's text is stored. */
    public enum Format {
        /** Inline HTML with line breaks as {@code <br>}. */
        HTML,
        /** Inline HTML with line breaks as newline characters, as in the items of Editor.js's list. */
        HTML_LINES,
        /** Text that is escaped as HTML but takes no marks. */
        ESCAPED,
        /** The text itself. */
        PLAIN;

        /** Whether the text can have marks, such as bold. */
        public boolean takesMarks() {
            return this == HTML || this == HTML_LINES;
        }

        /** The text that a stored string stands for. */
        public RichText read(String stored) {
            return switch (this) {
                case HTML, ESCAPED -> RichText.fromHtml(stored);
                case HTML_LINES -> InlineReader.read(stored, true);
                case PLAIN ->
                    RichText.of(
                            stored.indexOf('\r') < 0
                                    ? stored
                                    : stored.replace("\r\n", "\n").replace('\r', '\n'));
            };
        }

        /** The string to store for the text. A format without marks leaves them out. */
        public String write(RichText text) {
            return switch (this) {
                case HTML -> text.toHtml();
                case HTML_LINES -> InlineWriter.write(text, "\n");
                case ESCAPED -> RichText.of(withoutAtoms(text)).toHtml();
                case PLAIN -> withoutAtoms(text);
            };
        }
    }

    /** Source code may hold the character that stands for an atom, so that is only replaced in text with marks. */
    private static String withoutAtoms(RichText text) {
        for (RichText.Run run : text.runs()) {
            if (!run.marks().isEmpty()) {
                return text.plainText();
            }
        }
        return text.text();
    }

    /** Inline HTML under a key of the data. */
    public static Field html(String key) {
        return new Field(JsonPath.of(key), Format.HTML);
    }

    /** Plain text under a key of the data. */
    public static Field plain(String key) {
        return new Field(JsonPath.of(key), Format.PLAIN);
    }

    /** Whether no field holds an object or an array, which typing would overwrite. */
    public static boolean areText(List<Field> fields, JsonObject data) {
        for (Field field : fields) {
            Json value = field.path.get(data);
            if (value instanceof JsonObject || value instanceof JsonArray) {
                return false;
            }
        }
        return true;
    }

    /** The data with a string in every field. */
    public static JsonObject fill(List<Field> fields, JsonObject data) {
        JsonObject filled = data;
        for (Field field : fields) {
            Json value = field.path.get(filled);
            if (!(value instanceof JsonString)) {
                filled = field.path.set(filled, new JsonString(value.asText()));
            }
        }
        return filled;
    }

    /** The field's text in the data. It is empty if the data lacks the field. */
    public RichText read(JsonObject data) {
        return format.read(path.get(data).asText());
    }

    /** A copy of the data with this text in the field. */
    public JsonObject write(JsonObject data, RichText text) {
        return path.set(data, new JsonString(format.write(text)));
    }

    /** The data with this field's text from {@code following} added at the end: the usual merge. */
    public JsonObject append(JsonObject data, JsonObject following) {
        return write(data, read(data).concat(read(following)));
    }

    /** A new element with the field's text as its content, for an export. */
    public Element toElement(String tag, JsonObject data) {
        return format == Format.PLAIN
                ? Trees.element(tag).text(read(data).text())
                : InlineTree.ofStored(tag, path.get(data).asText(), format == Format.HTML_LINES);
    }

    /** A new element with the text as its content, for an export. */
    public static Element element(String tag, RichText text) {
        return InlineTree.of(tag, text);
    }
}
