package org.blocksmith.tools;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/**
 * Decides whether an element stays, and with which attributes. A removed element leaves its text.
 *
 * <p>It never changes, and is safe for any thread.
 *
 * @since 1.0
 */
public final class TagRule {
    /** Keeps the element with all its attributes, but for addresses that could run script. */
    public static final TagRule ALL_ATTRIBUTES = new TagRule(element -> true, (element, attribute) -> true);
    /** Keeps the element, and removes its attributes. */
    public static final TagRule NO_ATTRIBUTES = new TagRule(element -> true, (element, attribute) -> false);
    /** Removes the element, and keeps its text. */
    public static final TagRule REMOVE = new TagRule(element -> false, (element, attribute) -> false);

    private final Predicate<Element> keepsElement;
    private final BiPredicate<Element, Attribute> keepsAttribute;

    private final boolean looksAtElement;

    private TagRule(Predicate<Element> keepsElement, BiPredicate<Element, Attribute> keepsAttribute) {
        this(keepsElement, keepsAttribute, false);
    }

    private TagRule(
            Predicate<Element> keepsElement, BiPredicate<Element, Attribute> keepsAttribute, boolean looksAtElement) {
        this.looksAtElement = looksAtElement;
        this.keepsElement = keepsElement;
        this.keepsAttribute = keepsAttribute;
    }

    /** Keeps the element with these attributes, whatever their values. */
    public static TagRule attributes(String... names) {
        List<String> kept = List.of(names);
        return new TagRule(element -> true, (element, attribute) -> kept.contains(attribute.getKey()));
    }

    /** Keeps the element, and the attribute only where it has exactly this value. It is never added. */
    public static TagRule fixed(String name, String value) {
        return new TagRule(
                element -> true,
                (element, attribute) ->
                        attribute.getKey().equals(name) && attribute.getValue().equals(value));
    }

    /**
     * Keeps the element, and the attribute where its value passes the test.
     *
     * @since 1.1
     */
    public static TagRule attribute(String name, Predicate<String> test) {
        return new TagRule(
                element -> true,
                (element, attribute) -> attribute.getKey().equals(name) && test.test(attribute.getValue()));
    }

    /** Chooses a rule by looking at the element, which it must not change. */
    public static TagRule of(Function<Element, TagRule> choice) {
        return new TagRule(
                element -> choice.apply(element).keeps(element),
                (element, attribute) -> choice.apply(element).keeps(element, attribute),
                true);
    }

    /** Keeps what either rule keeps. */
    public TagRule or(TagRule other) {
        return new TagRule(
                keepsElement.or(other.keepsElement),
                keepsAttribute.or(other.keepsAttribute),
                looksAtElement || other.looksAtElement);
    }

    /** Whether the element stays. */
    public boolean keeps(Element element) {
        return keepsElement.test(element);
    }

    /** Whether this attribute stays on the element. */
    public boolean keeps(Element element, Attribute attribute) {
        return keepsAttribute.test(element, attribute);
    }

    /** Whether the rule is a function of the element, and so may need its content and surroundings. */
    public boolean looksAtElement() {
        return looksAtElement;
    }
}
