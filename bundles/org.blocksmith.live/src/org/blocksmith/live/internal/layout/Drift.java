package org.blocksmith.live.internal.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;

/** Says where the characters of an earlier version of a {@code Y.Text} are in a later one. They never change their order. */
public record Drift(List<Kept> kept) {
    /** Stands for the end of a text, whose length need not be known. */
    private static final int END = 1 << 30;

    public static final Drift IDENTITY = new Drift(List.of(new Kept(0, 0, END)));

    /** The drift of a text that is another one altogether. */
    public static final Drift REPLACED = new Drift(List.of());

    /** Characters that stood together at {@code from}, and now do at {@code to}. */
    public record Kept(int from, int to, int length) {}

    /** An edit of the later version, and the drift between the two versions once each has had its edit. */
    public record Rebased(TextEdit edit, Drift drift) {}

    /** Reads the changes of a Yjs event, each of which is an index, the number of characters deleted there and the number inserted. */
    public static Drift fromJson(JsonArray changes) {
        Builder builder = new Builder();
        for (Json change : changes) {
            JsonObject numbers = change.asObject();
            builder.replace((int) numbers.number("at", 0), (int) numbers.number("deleted", 0), (int)
                    numbers.number("inserted", 0));
        }
        return builder.build();
    }

    public static Drift of(TextEdit edit) {
        Builder builder = new Builder();
        edit.changes()
                .forEach(change ->
                        builder.replace(change.at(), Math.max(0, -change.growth()), Math.max(0, change.growth())));
        return builder.build();
    }

    /** The drift that keeps what two texts begin and end with. */
    public static Drift between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        Builder builder = new Builder();
        builder.replace(head, before.length() - head - tail, after.length() - head - tail);
        return builder.build();
    }

    private static final class Builder {
        private final List<Kept> kept = new ArrayList<>();
        private int from;
        private int to;

        void replace(int at, int deleted, int inserted) {
            if (at > from) {
                kept.add(new Kept(from, to, at - from));
            }
            to += at - from + inserted;
            from = at + deleted;
        }

        Drift build() {
            replace(END, 0, 0);
            return new Drift(kept);
        }
    }

    /** What is left of a range of the earlier version. */
    public List<Kept> within(int from, int length) {
        List<Kept> parts = new ArrayList<>();
        for (Kept part : kept) {
            int start = Math.max(from, part.from());
            int end = Math.min(from + length, part.from() + part.length());
            if (start < end) {
                parts.add(new Kept(start, part.to() + start - part.from(), end - start));
            }
        }
        return parts;
    }

    /** The index after the last character before this one that is still there. */
    public int map(int index) {
        List<Kept> before = within(0, index);
        return before.isEmpty()
                ? 0
                : before.get(before.size() - 1).to()
                        + before.get(before.size() - 1).length();
    }

    public Drift then(Drift next) {
        List<Kept> both = new ArrayList<>();
        for (Kept first : kept) {
            next.within(first.to(), first.length())
                    .forEach(second -> both.add(
                            new Kept(first.from() + second.from() - first.to(), second.to(), second.length())));
        }
        return new Drift(both);
    }

    private Drift invert() {
        return new Drift(kept.stream()
                .map(part -> new Kept(part.to(), part.from(), part.length()))
                .toList());
    }

    /** Carries an edit of the earlier version over to the later one. */
    public Rebased rebase(TextEdit edit) {
        TextEdit moved = new TextEdit();
        List<Kept> all = new ArrayList<>();
        int growth = 0;
        int movedGrowth = 0;
        for (TextEdit.Change change : edit.changes()) {
            List<Kept> parts = change.inserted().isPresent()
                    ? List.of(new Kept(change.at(), map(change.at()), 0))
                    : within(change.at(), change.length());
            for (Kept part : parts) {
                TextEdit.Change there =
                        new TextEdit.Change(part.to(), part.length(), change.attributes(), change.inserted());
                if (change.inserted().isPresent()) {
                    all.add(new Kept(change.at() + growth, there.at() + movedGrowth, change.growth()));
                }
                moved.add(there);
                movedGrowth += there.growth();
            }
            growth += change.growth();
        }
        all.addAll(of(edit).invert().then(this).then(of(moved)).kept());
        all.sort(Comparator.comparingInt(Kept::from));
        return new Rebased(moved, new Drift(all));
    }
}
