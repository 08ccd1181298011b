package org.blocksmith.review.internal.compare;

import java.util.ArrayList;
import java.util.List;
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
        return new TextDifference(spans.before, spans.after);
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
