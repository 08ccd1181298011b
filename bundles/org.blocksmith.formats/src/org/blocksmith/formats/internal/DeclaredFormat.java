package org.blocksmith.formats.internal;

import java.util.List;
import java.util.Locale;
import org.blocksmith.formats.Format;
import org.blocksmith.tools.internal.declarations.Declaration;

/** One {@code format} element of the extension point. */
record DeclaredFormat(
        Declaration element, String name, String label, List<String> extensions, List<Format.Option> options, int order)
        implements Format {
    private static final int DEFAULT_ORDER = 1000;

    /** @throws IllegalArgumentException with the cause, if an attribute is missing or wrong */
    static DeclaredFormat read(Declaration element) {
        if (element.attribute("reader").isEmpty() && element.attribute("writer").isEmpty()) {
            throw new IllegalArgumentException("it has neither a reader nor a writer");
        }
        return new DeclaredFormat(
                element,
                required(element, "name").toLowerCase(Locale.ROOT),
                required(element, "label"),
                words(required(element, "extensions").toLowerCase(Locale.ROOT)),
                element.children("option").stream()
                        .map(option -> new Format.Option(
                                required(option, "name"),
                                required(option, "label"),
                                words(required(option, "choices"))))
                        .toList(),
                element.attribute("order")
                        .map(String::strip)
                        .map(Integer::parseInt)
                        .orElse(DEFAULT_ORDER));
    }

    private static String required(Declaration element, String attribute) {
        String value = element.attribute(attribute).orElse("");
        if (value.isBlank()) {
            throw new IllegalArgumentException("the attribute " + attribute + " is missing");
        }
        return value.strip();
    }

    private static List<String> words(String text) {
        return List.of(text.split("[\\s,]+"));
    }

    @Override
    public boolean canRead() {
        return element.attribute("reader").isPresent();
    }

    @Override
    public boolean canWrite() {
        return element.attribute("writer").isPresent();
    }

    @Override
    public boolean linksFiles() {
        return Boolean.parseBoolean(element.attribute("linksFiles").orElse(""));
    }

    String bundle() {
        return element.bundle();
    }
}
