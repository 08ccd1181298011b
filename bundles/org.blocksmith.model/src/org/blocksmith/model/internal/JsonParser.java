package org.blocksmith.model.internal;

import java.nio.charset.StandardCharsets;
import org.blocksmith.model.InputException;
import org.blocksmith.model.json.Json;

/** Reads JSON text: quickly if {@link JsonScanner} accepts it, and else by {@link GsonParser}, which names the fault. */
public final class JsonParser {
    private JsonParser() {}

    public static Json parse(String text) throws InputException {
        if (nextHalfPair(text, 0) >= 0) {
            return GsonParser.parse(text);
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        int start = JsonScanner.space(bytes, 0);
        try {
            JsonScanner.end(bytes, JsonScanner.value(bytes, start, 0));
        } catch (JsonScanner.Broken broken) {
            return GsonParser.parse(text);
        }
        return JsonBuilder.valueAt(bytes, start);
    }

    public static boolean isNumber(String spelling) {
        byte[] bytes = spelling.getBytes(StandardCharsets.UTF_8);
        try {
            return JsonScanner.number(bytes, 0) == bytes.length;
        } catch (JsonScanner.Broken broken) {
            return false;
        }
    }

    /**
     * JSON text in UTF-8. That cannot hold half a surrogate pair, which therefore becomes an escape.
     *
     * @throws InputException if the text has such a half, and is broken
     */
    public static byte[] toUtf8(String text) throws InputException {
        int half = nextHalfPair(text, 0);
        if (half < 0) {
            return text.getBytes(StandardCharsets.UTF_8);
        }
        GsonParser.parse(text);
        StringBuilder escaped = new StringBuilder();
        int copied = 0;
        for (; half >= 0; half = nextHalfPair(text, copied)) {
            escaped.append(text, copied, half).append(JsonPrinter.escape(text.charAt(half)));
            copied = half + 1;
        }
        return escaped.append(text, copied, text.length()).toString().getBytes(StandardCharsets.UTF_8);
    }

    private static int nextHalfPair(String text, int from) {
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE) {
                if (text.codePointAt(i) == c) {
                    return i;
                }
                i++;
            }
        }
        return -1;
    }
}
