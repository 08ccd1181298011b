package org.blocksmith.formats.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.blocksmith.formats.Format;
import org.eclipse.core.runtime.IConfigurationElement;

/** One {@code format} element of the extension point. */
record DeclaredFormat(
        IConfigurationElement element,
        String name,
        String label,
        List<String> extensions,
        List<Format.Option> options,
        int order)
        implements Format {
    private static final int DEFAULT_ORDER = 1000;

    /** @throws IllegalArgumentException with the cause, if an attribute is missing or wrong */
    static DeclaredFormat read(IConfigurationElement element) {
        if (element.getAttribute("reader") == null && element.getAttribute("writer") == null) {
            throw new IllegalArgumentException("it has neither a reader nor a writer");
        }
        String order = element.getAttribute("order");
        return new DeclaredFormat(
                element,
                required(element, "name").toLowerCase(Locale.ROOT),
                required(element, "label"),
                words(required(element, "extensions").toLowerCase(Locale.ROOT)),
                Stream.of(element.getChildren("option"))
                        .map(option -> new Format.Option(
                                required(option, "name"),
                                required(option, "label"),
                                words(required(option, "choices"))))
                        .toList(),
                order == null ? DEFAULT_ORDER : Integer.parseInt(order.strip()));
    }

    private static String required(IConfigurationElement element, String attribute) {
        String value = element.getAttribute(attribute);
        if (value == null || value.isBlank()) {
            throw new IllegalArgumentException("the attribute " + attribute + " is missing");
        }
        return value.strip();
    }

    private static List<String> words(String text) {
        return List.of(text.split("[\\s,]+"));
    }

    @Override
    public boolean canRead() {
        return element.getAttribute("reader") != null;
    }

    @Override
    public boolean canWrite() {
        return element.getAttribute("writer") != null;
    }

    @Override
    public boolean linksFiles() {
        return Boolean.parseBoolean(element.getAttribute("linksFiles"));
    }

    String bundle() {
        return element.getContributor().getName();
    }
}
