package org.blocksmith.model.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonBoolean;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonNumber;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;

/** Builds values from bytes that {@link JsonScanner} has accepted. It checks nothing itself. */
final class JsonBuilder {
    private static final int USUAL_MEMBERS = 3;

    private final byte[] text;
    private int at;

    private JsonBuilder(byte[] text, int at) {
        this.text = text;
        this.at = at;
    }

    /** The value that begins at the offset. */
    static Json valueAt(byte[] text, int start) {
        return new JsonBuilder(text, start).value();
    }

    private Json value() {
        return switch (text[at]) {
            case '"' -> new JsonString(string());
            case '{' -> object();
            case '[' -> array();
            case 't' -> word(JsonBoolean.TRUE, "true");
            case 'f' -> word(JsonBoolean.FALSE, "false");
            case 'n' -> word(JsonNull.NULL, "null");
            default -> number();
        };
    }

    private Json word(Json value, String spelling) {
        at += spelling.length();
        return value;
    }

    /** Passes a bracket, a colon or a comma, and the white space after it. */
    private void pass() {
        at = JsonScanner.space(text, at + 1);
    }

    /** Goes on to the next member of a container, or past its end if there is none. */
    private boolean hasMember() {
        at = JsonScanner.space(text, at);
        if (text[at] == ',') {
            pass();
        } else if (text[at] == '}' || text[at] == ']') {
            at++;
            return false;
        }
        return true;
    }

    private JsonObject object() {
        at++;
        if (!hasMember()) {
            return JsonObject.EMPTY;
        }
        KeyList keys = KeyList.start();
        Json[] values = new Json[USUAL_MEMBERS];
        int count = 0;
        do {
            keys = withKey(keys);
            at = JsonScanner.space(text, at);
            pass();
            if (count == values.length) {
                values = Arrays.copyOf(values, count * 2);
            }
            values[count++] = value();
        } while (hasMember());
        return keys.with(count == values.length ? values : Arrays.copyOf(values, count));
    }

    private KeyList withKey(KeyList keys) {
        int start = at;
        KeyList known = keys.followedBy(text, start);
        if (known != null) {
            at += known.lastKeyBytes();
            return known;
        }
        String key = string();
        return keys.and(key, Arrays.copyOfRange(text, start, at));
    }

    private JsonArray array() {
        at++;
        if (!hasMember()) {
            return JsonArray.EMPTY;
        }
        List<Json> items = new ArrayList<>();
        do {
            items.add(value());
        } while (hasMember());
        return JsonArray.of(items);
    }

    private JsonNumber number() {
        int start = at;
        while (at < text.length && text[at] > ' ' && text[at] != ',' && text[at] != '}' && text[at] != ']') {
            at++;
        }
        return new JsonNumber(new String(text, start, at - start, StandardCharsets.ISO_8859_1));
    }

    private String string() {
        at++;
        String first = run();
        if (text[at] == '"') {
            at++;
            return first;
        }
        StringBuilder all = new StringBuilder(first.length() + 128).append(first);
        while (text[at] == '\\') {
            all.append(escape()).append(run());
        }
        at++;
        return all.toString();
    }

    /** The characters up to the next escape or the closing quote. */
    private String run() {
        int start = at;
        int end = JsonScanner.plain(text, start);
        boolean ascii = text[end] > 0;
        while (text[end] < 0) {
            end = JsonScanner.plain(text, end + 1);
        }
        at = end;
        return ascii
                ? new String(text, start, end - start, StandardCharsets.ISO_8859_1)
                : Utf8Decoder.decode(text, start, end);
    }

    private char escape() {
        byte kind = text[at + 1];
        at += 2;
        if (kind == 'u') {
            int unit = 0;
            for (int i = 0; i < 4; i++) {
                unit = unit * 16 + Character.digit(text[at++], 16);
            }
            return (char) unit;
        }
        int control = "nrtbf".indexOf(kind);
        return control < 0 ? (char) kind : "\n\r\t\b\f".charAt(control);
    }
}
