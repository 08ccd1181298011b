package org.blocksmith.review.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.blocksmith.model.RichText;
import org.blocksmith.review.internal.align.Words;

/** The ranges in which two texts differ. The two lists have the same length, and the text between their spans is equal. */
record TextDifference(List<Span> before, List<Span> after) {
    static TextDifference of(int oldField, RichText was, int newField, RichText is) {
        Words old = new Words(was);
        Words now = new Words(is);
        int[] partners = old.partnersIn(now);
        Spans spans = new Spans(oldField, old, newField, now);
        int oldAt = 0;
        int newAt = 0;
        for (int unit = 0; unit <= old.size(); unit++) {
            int partner = unit == old.size() ? now.size() : partners[unit];
            if (partner >= 0) {
                spans.between(oldAt, old.start(unit), newAt, now.start(partner));
                spans.same(old.start(unit), now.start(partner), old.end(unit) - old.start(unit));
                oldAt = old.end(unit);
                newAt = now.end(partner);
            }
        }
        for (int i = 0; i < spans.before.size(); i++) {
            slideToLines(i, old, spans.before, spans.after);
            slideToLines(i, now, spans.after, spans.before);
        }
        return new TextDifference(spans.before, spans.after);
    }

    /**
     * Text that only one version has can often be placed in several ways, as when every line of a program ends with a semicolon. If one
     * of them covers whole lines, that is the one that was typed.
     */
    private static void slideToLines(int index, Words having, List<Span> own, List<Span> others) {
        Span span = own.get(index);
        Span gap = others.get(index);
        if (gap.from() < gap.to() || span.from() == span.to()) {
            return;
        }
        String text = having.text();
        int length = span.to() - span.from();
        int first = index == 0 ? 0 : own.get(index - 1).to() + 1;
        int last = index + 1 == own.size() ? text.length() : own.get(index + 1).from() - 1;
        IntPredicate repeats = at -> text.charAt(at) == text.charAt(at + length)
                && having.marksAt(at).equals(having.marksAt(at + length));
        int from = span.from();
        while (from > first && repeats.test(from - 1)) {
            from--;
        }
        while (!areLines(text, from, from + length)) {
            if (from + length >= last || !repeats.test(from)) {
                return;
            }
            from++;
        }
        int place = gap.from() + from - span.from();
        own.set(index, new Span(span.field(), from, from + length, false));
        others.set(index, new Span(gap.field(), place, place, false));
    }

    /** Lines are followed by their break, except that the last ones of a text follow it. */
    private static boolean areLines(String text, int from, int to) {
        return (from == 0 || text.charAt(from - 1) == '\n') && text.charAt(to - 1) == '\n'
                || text.charAt(from) == '\n' && to == text.length();
    }

    /** The spans so far. */
    private static final class Spans {
        private final List<Span> before = new ArrayList<>();
        private final List<Span> after = new ArrayList<>();
        private final int oldField;
        private final int newField;
        private final Words old;
        private final Words now;

        Spans(int oldField, Words old, int newField, Words now) {
            this.oldField = oldField;
            this.old = old;
            this.newField = newField;
            this.now = now;
        }

        /** What lies between two kept words has changed, but for the white space that it has kept at its ends. */
        void between(int oldFrom, int oldTo, int newFrom, int newTo) {
            int shorter = Math.min(oldTo - oldFrom, newTo - newFrom);
            int head = 0;
            while (head < shorter && isSameSpace(oldFrom + head, newFrom + head)) {
                head++;
            }
            int tail = 0;
            while (head + tail < shorter && isSameSpace(oldTo - tail - 1, newTo - tail - 1)) {
                tail++;
            }
            same(oldFrom, newFrom, head);
            if (head + tail < Math.max(oldTo - oldFrom, newTo - newFrom)) {
                add(oldFrom + head, oldTo - tail, newFrom + head, newTo - tail, false);
            }
            same(oldTo - tail, newTo - tail, tail);
        }

        private boolean isSameSpace(int oldAt, int newAt) {
            return old.text().charAt(oldAt) == now.text().charAt(newAt)
                    && Words.isSpace(old.text().charAt(oldAt));
        }

        /** Equal characters may still differ in their marks. */
        void same(int oldFrom, int newFrom, int length) {
            for (int i = 0; i < length; i++) {
                if (!old.marksAt(oldFrom + i).equals(now.marksAt(newFrom + i))) {
                    add(oldFrom + i, oldFrom + i + 1, newFrom + i, newFrom + i + 1, true);
                }
            }
        }

        private void add(int oldFrom, int oldTo, int newFrom, int newTo, boolean marksOnly) {
            int last = before.size() - 1;
            boolean continues = last >= 0
                    && before.get(last).marksOnly() == marksOnly
                    && before.get(last).to() == oldFrom;
            before.add(new Span(oldField, continues ? before.remove(last).from() : oldFrom, oldTo, marksOnly));
            after.add(new Span(newField, continues ? after.remove(last).from() : newFrom, newTo, marksOnly));
        }
    }
}
