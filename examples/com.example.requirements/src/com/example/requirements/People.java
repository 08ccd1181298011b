package com.example.requirements;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.DocumentContents;
import org.blocksmith.tools.Suggester;

/** Suggests a {@link Mention} after an at sign. The config has the {@code names}; a real tool would ask its company's directory here. */
public final class People implements Suggester {
    private volatile List<String> names = List.of("Alice", "Bob", "Bobby");

    @Override
    public void prepare(JsonObject config) {
        if (config.has("names")) {
            names = config.array("names").items().stream().map(Json::asText).toList();
        }
    }

    @Override
    public List<Suggestion> suggest(String query, Supplier<DocumentContents> contents) {
        return names.stream()
                .filter(name -> name.regionMatches(true, 0, query, 0, query.length()))
                .map(name -> new Suggestion(name, "", RichText.ofAtom(Mention.of(name.toLowerCase(Locale.ROOT), name))))
                .toList();
    }
}
