package org.blocksmith.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNumber;
import org.blocksmith.model.json.JsonObject;

/** The samples of one run, by name. The script that prints the tables takes their medians. */
final class Figures {
    private final Map<String, List<Json>> samples = new LinkedHashMap<>();

    void add(String name, double sample) {
        samples.computeIfAbsent(name, any -> new ArrayList<>()).add(new JsonNumber(Double.toString(sample)));
    }

    void addAll(String name, List<Double> more) {
        more.forEach(sample -> add(name, sample));
    }

    JsonObject toJson() {
        JsonObject json = JsonObject.EMPTY;
        for (Map.Entry<String, List<Json>> each : samples.entrySet()) {
            json = json.with(each.getKey(), JsonArray.of(each.getValue()));
        }
        return json;
    }
}
