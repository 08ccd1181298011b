package org.blocksmith.tool.code;

import java.util.Locale;
import org.blocksmith.model.json.JsonObject;

/** The language that a block's data names, under either of the keys that web tools use. */
final class StoredLanguage {
    private static final String PREFIX = "language-";
    private static final int LONGEST = 40;

    private StoredLanguage() {}

    /** The name in lower case, or an empty string. */
    static String in(JsonObject data) {
        String name = name(data.text("language"));
        return name.isEmpty() ? name(data.text("languageCode")) : name;
    }

    private static String name(String stored) {
        String lower = stored.strip().toLowerCase(Locale.ROOT).replace(' ', '-');
        String name = lower.startsWith(PREFIX) ? lower.substring(PREFIX.length()) : lower;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if ((c < 'a' || c > 'z') && "0123456789_+#.-".indexOf(c) < 0) {
                return "";
            }
        }
        return name.length() > LONGEST || name.equals("auto-detect") ? "" : name;
    }

    /** The data with this name under the key that it already uses, or with none if the name is empty. */
    static JsonObject store(JsonObject data, String name) {
        String key = data.has("languageCode") && !data.has("language") ? "languageCode" : "language";
        return name.isEmpty() ? data.without("language").without("languageCode") : data.with(key, name);
    }
}
