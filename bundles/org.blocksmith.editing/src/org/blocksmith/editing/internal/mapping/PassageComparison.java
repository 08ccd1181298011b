package org.blocksmith.editing.internal.mapping;

import java.util.BitSet;
import java.util.List;
import org.blocksmith.model.Position;
import org.blocksmith.model.Stretch;

/** Compares old passages with new ones, and collects the stretches that were kept. */
final class PassageComparison {
    private final List<Stretch> kept;

    PassageComparison(List<Stretch> kept) {
        this.kept = kept;
    }

    /** For passages that may have changed places, such as the cells of a table whose columns were swapped. */
    void inAnyOrder(List<Passage> before, List<Passage> after) {
        for (Pairing.Segment segment : new Pairing<>(before, after, Passage::readsLike)
                .bySameKey(Passage::stored)
                .byKey(Passage::text)
                .segments()) {
            Pairing.Segment rest = segment.withoutPair();
            if (segment.startsWithPair()) {
                inOrder(List.of(before.get(segment.oldFrom())), List.of(after.get(segment.newFrom())));
            }
            inOrder(before.subList(rest.oldFrom(), rest.oldEnd()), after.subList(rest.newFrom(), rest.newEnd()));
        }
    }

    /** For text that has kept its reading order, though it may be divided among fields and blocks in another way. */
    void inOrder(List<Passage> before, List<Passage> after) {
        int shorter = Math.min(before.size(), after.size());
        int start = 0;
        while (start < shorter && before.get(start).readsLike(after.get(start))) {
            start++;
        }
        int end = 0;
        while (start + end < shorter
                && before.get(before.size() - 1 - end).readsLike(after.get(after.size() - 1 - end))) {
            end++;
        }
        keepAlike(before.subList(0, start), after.subList(0, start));
        keepAlike(before.subList(before.size() - end, before.size()), after.subList(after.size() - end, after.size()));
        if (start + end < shorter) {
            JoinedText old = new JoinedText(before.subList(start, before.size() - end));
            JoinedText now = new JoinedText(after.subList(start, after.size() - end));
            List<TextMatcher.Match> matches = TextMatcher.match(old, now);
            keepText(old, now, matches);
            keepFieldEnds(old, now, matches);
        }
    }

    /** For text that was taken out and put in elsewhere. The ends of its fields are not part of it. */
    void textOnly(List<Passage> before, List<Passage> after) {
        JoinedText old = new JoinedText(before);
        JoinedText now = new JoinedText(after);
        keepText(old, now, TextMatcher.match(old, now));
    }

    /** Keeps passages that read alike one by one. Neighbouring fields share a stretch, so a long list needs few. */
    private void keepAlike(List<Passage> before, List<Passage> after) {
        int first = 0;
        for (int last = 0; last < before.size(); last++) {
            int next = last + 1;
            if (next == before.size()
                    || !before.get(next).follows(before.get(last))
                    || !after.get(next).follows(after.get(last))) {
                kept.add(new Stretch(
                        before.get(first).at(0),
                        before.get(last).endAs(after.get(last)),
                        after.get(first).at(0)));
                first = next;
            }
        }
    }

    /** A match is cut wherever a passage ends on either side. */
    private void keepText(JoinedText before, JoinedText after, List<TextMatcher.Match> matches) {
        for (TextMatcher.Match match : matches) {
            int done = 0;
            while (done < match.length()) {
                int from = match.from() + done;
                int target = match.target() + done;
                int length = Math.min(
                        match.length() - done, Math.min(before.restOfPassage(from), after.restOfPassage(target)));
                Position start = before.positionOf(from);
                kept.add(new Stretch(start, start.at(start.offset() + length), after.positionOf(target)));
                done += length;
            }
        }
    }

    /** The end of an old field lives on if a new field ends between the same two kept characters. */
    private void keepFieldEnds(JoinedText before, JoinedText after, List<TextMatcher.Match> matches) {
        BitSet taken = new BitSet();
        int next = 0;
        int afterPrevious = 0;
        for (int old = 0; old < before.passages().size(); old++) {
            int end = before.end(old);
            for (;
                    next < matches.size()
                            && matches.get(next).from() + matches.get(next).length() <= end;
                    next++) {
                afterPrevious = matches.get(next).target() + matches.get(next).length();
            }
            boolean inMatch = next < matches.size() && matches.get(next).from() < end;
            int earliest = inMatch
                    ? matches.get(next).target() + end - matches.get(next).from()
                    : afterPrevious;
            int latest = inMatch
                    ? earliest
                    : next < matches.size()
                            ? matches.get(next).target()
                            : after.text().length();
            int now = taken.nextClearBit(after.firstEndingFrom(earliest));
            if (now < after.passages().size()
                    && after.end(now) <= Math.max(earliest, latest)
                    && before.passages().get(old).endsField()
                    && after.passages().get(now).endsField()) {
                taken.set(now);
                kept.add(before.passages().get(old).endKeptAs(after.passages().get(now)));
            }
        }
    }
}
