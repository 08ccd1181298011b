package org.blocksmith.model.internal;

import java.util.HexFormat;
import java.util.List;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;

/**
 * Prints values in one layout.
 *
 * @param newline the line end; empty to print on one line
 * @param indent one level of indentation
 * @param colon what stands between a key and its value
 */
public record JsonPrinter(String newline, String indent, String colon) {
    public static final JsonPrinter COMPACT = new JsonPrinter("", "", ":");
    public static final JsonPrinter PRETTY = new JsonPrinter("\n", "  ", ": ");

    public String print(Json value) {
        StringBuilder out = new StringBuilder();
        print(value, "", out);
        return out.toString();
    }

    /** Appends the value, whose first line is already indented by {@code margin}. */
    public void print(Json value, String margin, StringBuilder out) {
        if (value instanceof JsonObject object) {
            out.append('{');
            members(object.keys(), object.values(), margin, out);
            out.append('}');
        } else if (value instanceof JsonArray array) {
            out.append('[');
            members(List.of(), array.items(), margin, out);
            out.append(']');
        } else if (value instanceof JsonString string) {
            quote(string.value(), out);
        } else {
            out.append(value == JsonNull.NULL ? "null" : value.asText());
        }
    }

    private void members(List<String> keys, List<Json> values, String margin, StringBuilder out) {
        if (values.isEmpty()) {
            return;
        }
        String outer = newline.isEmpty() ? "" : margin;
        String inner = newline.isEmpty() ? "" : margin + indent;
        for (int i = 0; i < values.size(); i++) {
            out.append(i == 0 ? "" : ",").append(newline).append(inner);
            if (!keys.isEmpty()) {
                quote(keys.get(i), out);
                out.append(colon);
            }
            print(values.get(i), inner, out);
        }
        out.append(newline).append(outer);
    }

    /** Escapes as JSON.stringify does, so half a surrogate pair survives the trip through UTF-8. */
    static void quote(String text, StringBuilder out) {
        out.append('"');
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isHighSurrogate(c) && text.codePointAt(i) != c) {
                i++;
            } else if (c < ' ' || c == '"' || c == '\\' || Character.isSurrogate(c)) {
                out.append(text, copied, i).append(escape(c));
                copied = i + 1;
            }
        }
        (copied == 0 ? out.append(text) : out.append(text, copied, text.length())).append('"');
    }

    static String escape(char c) {
        return switch (c) {
            case '"' -> "\\\"";
            case '\\' -> "\\\\";
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> "\\u" + HexFormat.of().toHexDigits(c);
        };
    }
}
