package org.blocksmith.tool.list;

import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;

/** The style of a list or of a nested item: bullets, boxes, or numbers with their way of counting. */
record ListStyle(String kind, CounterStyle counter) {
    static final String UNORDERED = "unordered";
    static final String ORDERED = "ordered";
    static final String CHECKLIST = "checklist";
    static final List<String> KINDS = List.of(UNORDERED, ORDERED, CHECKLIST);

    ListStyle {
        counter = kind.equals(ORDERED) ? counter : CounterStyle.NUMERIC;
    }

    /** The style with this {@link #name()}, in any letter case. If there is no such style, it is the fallback. */
    static ListStyle named(String stored, ListStyle fallback) {
        String name = stored.toLowerCase(Locale.ROOT);
        if (KINDS.contains(name)) {
            return new ListStyle(name, CounterStyle.NUMERIC);
        }
        return name.startsWith(ORDERED + ":")
                ? new ListStyle(ORDERED, CounterStyle.find(counter -> name.endsWith(":" + counter.id())))
                : fallback;
    }

    /** The kind, with the counter after it if that is not the usual one, as in {@code ordered:lower-alpha}. */
    String name() {
        return counter == CounterStyle.NUMERIC ? kind : kind + ":" + counter.id();
    }

    boolean isOrdered() {
        return kind.equals(ORDERED);
    }

    boolean hasBoxes() {
        return kind.equals(CHECKLIST);
    }

    // The methods that a record gets by itself are linked at their first call, which a short process feels.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ListStyle style && kind.equals(style.kind) && counter == style.counter;
    }

    @Override
    public int hashCode() {
        return 31 * kind.hashCode() + counter.ordinal();
    }
}
