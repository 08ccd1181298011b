package org.blocksmith.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * One HTML element over a stretch of text, such as {@code b} or {@code a} with its {@code href}.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public record Mark(String tag, Map<String, String> attributes) {
    private static final Set<String> VOID =
            Set.of("img", "wbr", "input", "area", "source", "track", "param", "keygen", "basefont", "bgsound");

    public Mark {
        attributes = attributes.size() <= 1
                ? Map.copyOf(attributes)
                : Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
    }

    /** A mark without attributes. The tag is in lower case. */
    public static Mark of(String tag) {
        return new Mark(tag, Map.of());
    }

    /** A copy with the attribute set. */
    public Mark with(String attribute, String value) {
        Map<String, String> changed = new LinkedHashMap<>(attributes);
        changed.put(attribute, value);
        return new Mark(tag, changed);
    }

    /** The attribute's value; empty if it is absent. */
    public String attribute(String name) {
        return attributes.getOrDefault(name, "");
    }

    /** True for an element that never has content, such as {@code img}. It lies over one {@link RichText#OBJECT}. */
    public boolean isVoid() {
        return VOID.contains(tag);
    }
}
