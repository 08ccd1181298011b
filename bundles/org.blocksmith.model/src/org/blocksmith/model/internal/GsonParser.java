package org.blocksmith.model.internal;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Limits;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonBoolean;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonNumber;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;

/**
 * Reads what {@link JsonScanner} has refused with Gson's strict reader, and words its errors for users. It is several times slower than
 * the scanner and {@link JsonBuilder} together.
 */
public final class GsonParser {
    private static final Labels LABELS = Labels.of(GsonParser.class);
    private static final Pattern PLACE = Pattern.compile(" at line (\\d+) column (\\d+)");

    private final JsonReader reader;
    private final boolean keepsItems;

    private GsonParser(Reader text, Strictness strictness, boolean keepsItems) {
        this.keepsItems = keepsItems;
        reader = new JsonReader(text);
        reader.setStrictness(strictness);
        reader.setNestingLimit(Limits.JSON_DEPTH);
    }

    public static Json parse(String text) throws InputException {
        return parse(() -> new StringReader(text), Strictness.STRICT, true);
    }

    /** Only looks for a fault, which takes little memory however long the text is. */
    static void check(byte[] utf8) throws InputException {
        parse(() -> JsonFile.strictReader(utf8), Strictness.STRICT, false);
    }

    private static Json parse(Supplier<Reader> text, Strictness strictness, boolean keepsItems) throws InputException {
        GsonParser parser = new GsonParser(text.get(), strictness, keepsItems);
        try {
            if (!isBlank(text.get())) {
                Json value = parser.value();
                // Peeking throws if anything follows the value.
                parser.reader.peek();
                return value;
            }
        } catch (IOException e) {
            // Browsers write half a surrogate pair when a text was cut there. Only Gson's strictest mode objects.
            if (strictness == Strictness.STRICT
                    && String.valueOf(e.getMessage()).startsWith("Unpaired surrogate")) {
                return parse(text, Strictness.LEGACY_STRICT, keepsItems);
            }
            throw explain(e);
        }
        throw new InputException(LABELS.get("json.empty"), 1);
    }

    private static boolean isBlank(Reader text) throws IOException {
        int c = text.read();
        while (c >= 0 && Character.isWhitespace(c)) {
            c = text.read();
        }
        return c < 0;
    }

    private Json value() throws IOException {
        return switch (reader.peek()) {
            case BEGIN_OBJECT -> object();
            case BEGIN_ARRAY -> array();
            case STRING -> new JsonString(reader.nextString());
            case NUMBER -> new JsonNumber(reader.nextString());
            case BOOLEAN -> JsonBoolean.of(reader.nextBoolean());
            default -> {
                reader.nextNull();
                yield JsonNull.NULL;
            }
        };
    }

    private JsonObject object() throws IOException {
        Map<String, Json> members = new LinkedHashMap<>();
        reader.beginObject();
        while (reader.hasNext()) {
            members.put(reader.nextName(), value());
        }
        reader.endObject();
        return JsonObject.of(members);
    }

    private JsonArray array() throws IOException {
        List<Json> items = new ArrayList<>();
        reader.beginArray();
        while (reader.hasNext()) {
            Json item = value();
            if (keepsItems) {
                items.add(item);
            }
        }
        reader.endArray();
        return JsonArray.of(items);
    }

    private static InputException explain(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        Matcher place = PLACE.matcher(message);
        if (!place.find()) {
            return new InputException(LABELS.get("json.broken", "?", message), 0);
        }
        String cause = message.substring(0, place.start());
        int line = Integer.parseInt(place.group(1));
        if (cause.startsWith("Nesting limit")) {
            return new InputException(LABELS.get("json.deep", Limits.JSON_DEPTH), line);
        }
        return new InputException(
                LABELS.get("json.broken", place.group(2), LABELS.get(causeKey(failure, cause))), line);
    }

    private static String causeKey(IOException failure, String cause) {
        if (failure instanceof EOFException || cause.startsWith("Unterminated string")) {
            return "json.cut";
        }
        if (cause.startsWith("Unterminated object") || cause.startsWith("Unterminated array")) {
            return "json.comma";
        }
        if (cause.startsWith("Expected name") || cause.startsWith("Expected ':'")) {
            return "json.name";
        }
        if (cause.contains("control character")) {
            return "json.control";
        }
        return cause.contains("scape") ? "json.escape" : "json.unexpected";
    }
}
