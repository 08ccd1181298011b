package org.blocksmith.format.docx.read;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** What a file says about itself. Only its language has a place in a document. */
final class FileProperties {
    private FileProperties() {}

    /**
     * Returns the language, or an empty string, and reports the properties that somebody typed. A word processor fills in the author and
     * the dates by itself.
     *
     * @param top the relationships of the package
     */
    static String read(Input input, Relationships top) {
        Map<String, String> values = new HashMap<>();
        input.read(
                top.part("core-properties"),
                property -> values.put(property.name(), property.keep().text().strip()));
        if (!values.containsKey("created")) {
            // Our own export has no dates, and its title only repeats the first heading.
            values.remove("title");
        }
        Stream.of("title", "subject", "description", "keywords", "category")
                .map(name -> values.getOrDefault(name, ""))
                .filter(value -> !value.isEmpty())
                .forEach(value -> input.report("in.property", value));
        input.read(top.part("custom-properties"), property -> input.report("in.property", property.attribute("name")));
        return values.getOrDefault("language", "");
    }
}
