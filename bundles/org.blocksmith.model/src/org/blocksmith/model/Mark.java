package org.blocksmith.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.blocksmith.model.internal.InlineReader;
import org.eclipse.jdt.annotation.Nullable;

/**
 * One HTML element over a stretch of text, such as {@code b} or {@code a} with its {@code href}.
 *
 * <p>An <i>atom</i> is an element that counts as one character, whatever it holds. Its mark lies over one {@link RichText#OBJECT}. In
 * HTML it is an element without content such as {@code img}, an element with the attribute {@code data-atom}, or a {@code sup} with
 * {@code data-tune}, which is how Editor.js stores the marker of a footnote.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public record Mark(String tag, Map<String, String> attributes) {
    private static final Set<String> VOID =
            Set.of("img", "wbr", "input", "area", "source", "track", "param", "keygen", "basefont", "bgsound");

    /** The key under which an atom keeps its content. No attribute can have this name. */
    private static final String CONTENT = "#content";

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
        if (attributes.isEmpty()) {
            return new Mark(tag, Map.of(attribute, value));
        }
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

    /**
     * Whether this is the mark of an atom.
     *
     * @since 1.1
     */
    public boolean isAtom() {
        return attributes.containsKey(CONTENT) || isVoid();
    }

    /**
     * What the element of an atom holds. It is empty for any other mark.
     *
     * @since 1.1
     */
    public RichText content() {
        return RichText.fromHtml(attribute(CONTENT));
    }

    /**
     * This element as an atom that holds the text. It gets the attribute {@code data-atom} if it is not recognized as an atom without it.
     *
     * @since 1.1
     */
    public Mark withContent(RichText content) {
        Mark declared = InlineReader.isAtom(tag, attributes::containsKey) ? this : with("data-atom", "");
        return declared.with(CONTENT, content.toHtml());
    }

    // The methods that a record gets by itself are linked at their first call, which a short process feels.
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || other instanceof Mark mark && tag.equals(mark.tag) && attributes.equals(mark.attributes);
    }

    @Override
    public int hashCode() {
        return 31 * tag.hashCode() + (attributes.isEmpty() ? 0 : attributes.hashCode());
    }
}
