package org.blocksmith.bench;

import java.util.List;
import org.blocksmith.model.json.JsonNumber;
import org.blocksmith.model.json.JsonObject;

/** The figures of one run, by name. */
final class Figures {
    private JsonObject json = JsonObject.EMPTY;

    /** Notes the value that this share of the values does not exceed. */
    void note(String name, List<Double> values, double share) {
        note(name, values.stream().sorted().toList().get((int) Math.ceil(values.size() * share) - 1));
    }

    void note(String name, double value) {
        json = json.with(name, new JsonNumber(Double.toString(value)));
    }

    JsonObject toJson() {
        return json;
    }
}
