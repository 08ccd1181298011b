package org.blocksmith.suggester.emoji;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;

/**
 * An emoji with the words by which it is found. The data is Emojibase's.
 *
 * @param name what it is called in the user's language, if the data has that, and else in English
 * @param codes its short names on GitHub, such as {@code +1}
 * @param keywords further words, in both languages
 */
record Emoji(String text, String name, List<String> codes, List<String> keywords) {
    /** Most fonts lack emoji that are newer than this version of Unicode's list. */
    private static final int NEWEST = 14;

    /** The group of skin tones and hair, which only change other emoji. */
    private static final int COMPONENTS = 2;

    /** All emoji, in Unicode's order. */
    static List<Emoji> load(Locale locale) throws IOException {
        JsonArray english = read("en/data.json").asArray();
        JsonObject codes = read("en/shortcodes/github.json").asObject();
        boolean translated = !locale.getLanguage().equals("en")
                && Emoji.class.getResource("/emojibase/" + locale.getLanguage() + "/data.json") != null;
        Map<String, JsonObject> local = new HashMap<>();
        (translated ? read(locale.getLanguage() + "/data.json").asArray() : english)
                .forEach(entry -> local.put(entry.asObject().text("hexcode"), entry.asObject()));
        return english.items().stream()
                .map(Json::asObject)
                .filter(entry -> entry.number("group", COMPONENTS) != COMPONENTS
                        && Double.parseDouble(entry.text("version")) <= NEWEST)
                .sorted(Comparator.comparingLong(entry -> entry.number("order", 0)))
                .map(entry -> {
                    JsonObject own = local.getOrDefault(entry.text("hexcode"), entry);
                    // The data adds a selector for colour also where that is the default.
                    String text = entry.number("type", 0) == 1
                            ? entry.text("emoji").replaceFirst("^(.)\ufe0f$", "$1")
                            : entry.text("emoji");
                    List<String> keywords = Stream.of(entry.get("label"), entry.get("tags"), own.get("tags"))
                            .flatMap(Emoji::strings)
                            .map(word -> word.toLowerCase(Locale.ROOT))
                            .distinct()
                            .toList();
                    return new Emoji(
                            text,
                            own.text("label"),
                            strings(codes.get(entry.text("hexcode"))).toList(),
                            keywords);
                })
                .toList();
    }

    private static Stream<String> strings(Json value) {
        return value instanceof JsonString one
                ? Stream.of(one.value())
                : value.asArray().items().stream().map(Json::asText);
    }

    private static Json read(String path) throws IOException {
        try (InputStream in = Objects.requireNonNull(Emoji.class.getResourceAsStream("/emojibase/" + path), path)) {
            return Json.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }
}
