package org.blocksmith.review.internal.align;

import java.util.function.Function;
import org.blocksmith.model.json.Json;

/** Says what makes two members of a list the same one, in two versions of it. */
public interface Likeness<T> {
    /** The member's id, or an empty string if it has none. */
    default String id(T member) {
        return "";
    }

    /** Members with the same content have the same hash code. */
    int hash(T member);

    boolean haveSameContent(T one, T other);

    Fingerprint fingerprint(T member);

    /** Whether the one may have become the other, although they have no word in common, if it stands in the other's place. */
    default boolean mayReplace(T old, T now) {
        return true;
    }

    /** The likeness of things that are compared by a JSON value, in which an object's {@code id} counts as its id. */
    static <T> Likeness<T> byJson(Function<T, Json> json) {
        return new Likeness<>() {
            @Override
            public String id(T member) {
                return json.apply(member).asObject().text("id");
            }

            @Override
            public int hash(T member) {
                return json.apply(member).hashCode();
            }

            @Override
            public boolean haveSameContent(T one, T other) {
                return json.apply(one).equals(json.apply(other));
            }

            @Override
            public Fingerprint fingerprint(T member) {
                return new Fingerprint().addJson(json.apply(member));
            }
        };
    }
}
