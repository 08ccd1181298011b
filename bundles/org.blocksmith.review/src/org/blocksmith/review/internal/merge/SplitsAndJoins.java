package org.blocksmith.review.internal.merge;

import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.blocksmith.model.RichText;
import org.blocksmith.review.internal.align.Alignment;
import org.blocksmith.review.internal.align.Words;
import org.blocksmith.tools.Field;

/**
 * Prepares the merge of a paragraph or an item that one side has split or joined, and the other has edited. By itself, a split looks like
 * a deletion and an addition, and would conflict with every edit of the second half. So the texts are merged as one, with a sign for
 * each break. The side that made the breaks gets the result, and the other side is set back to the ancestor.
 */
final class SplitsAndJoins {
    private static final String BREAK = "\u2029";

    /** How many neighbours on either side may be parts of one text. */
    private static final int REACH = 8;

    private final Three<Texts> versions;
    private final Field.Format format;
    private final Side cutter;
    private final Alignment toCutter;
    private final Alignment toEditor;
    private final Set<Integer> usedInBase = new HashSet<>();
    private final Set<Integer> usedInCutter = new HashSet<>();

    /** The members of one version of a list. */
    interface Texts {
        /** The member's stored text, if it has just one. */
        Optional<String> stored(int index);

        /** Whether this member and the next stand beside each other. */
        boolean touchesNext(int index);

        void set(int index, String stored);
    }

    private SplitsAndJoins(
            Three<Texts> versions, Field.Format format, Side cutter, Function<Side, Alignment> alignments) {
        this.versions = versions;
        this.format = format;
        this.cutter = cutter;
        toCutter = alignments.apply(cutter);
        toEditor = alignments.apply(cutter.other());
    }

    static void carryEditsOver(Three<Texts> versions, Field.Format format, Function<Side, Alignment> alignments) {
        for (Side side : Side.values()) {
            SplitsAndJoins search = new SplitsAndJoins(versions, format, side, alignments);
            for (int index = 0; index < search.toCutter.oldSize(); index++) {
                search.around(index);
            }
        }
    }

    private void around(int index) {
        int partner = toCutter.newIndex(index);
        if (partner < 0 || toEditor.newIndex(index) < 0) {
            return;
        }
        IntPredicate removed = old -> old >= 0
                && old < toCutter.oldSize()
                && toCutter.newIndex(old) < 0
                && toEditor.newIndex(old) >= 0
                && !usedInBase.contains(old);
        IntPredicate added = now ->
                now >= 0 && now < toCutter.newSize() && toCutter.oldIndex(now) < 0 && !usedInCutter.contains(now);
        if (!removed.test(index - 1)
                && !removed.test(index + 1)
                && !added.test(partner - 1)
                && !added.test(partner + 1)) {
            return;
        }
        Texts cut = versions.in(cutter);
        if (text(versions.base(), index).isEmpty()
                || text(cut, partner).isEmpty()
                || text(versions.base(), index).equals(text(cut, partner))) {
            return;
        }
        List<Integer> olds = neighbours(versions.base(), index, removed);
        List<Integer> news = neighbours(cut, partner, added);
        if (olds.stream().anyMatch(old -> !edited(old).equals(text(versions.base(), old)))) {
            Words before = new Words(joined(olds, old -> text(versions.base(), old)));
            Words after = new Words(joined(news, now -> text(cut, now)));
            merge(sharingWords(olds, index, before, after), sharingWords(news, partner, after, before));
        }
    }

    private static Optional<String> text(Texts version, int index) {
        return version.stored(index).filter(stored -> !stored.contains(BREAK) && TextMerge.isAllRead(stored));
    }

    private Optional<String> edited(int old) {
        return text(versions.in(cutter.other()), toEditor.newIndex(old));
    }

    private static List<Integer> neighbours(Texts version, int index, IntPredicate qualifies) {
        int from = index;
        while (index - from < REACH
                && qualifies.test(from - 1)
                && version.touchesNext(from - 1)
                && text(version, from - 1).isPresent()) {
            from--;
        }
        int to = index;
        while (to - index < REACH
                && qualifies.test(to + 1)
                && version.touchesNext(to)
                && text(version, to + 1).isPresent()) {
            to++;
        }
        return IntStream.rangeClosed(from, to).boxed().toList();
    }

    private RichText joined(List<Integer> indexes, IntFunction<Optional<String>> stored) {
        return RichText.join(
                BREAK,
                indexes.stream()
                        .map(index -> format.read(stored.apply(index).orElse("")))
                        .toList());
    }

    /** The members from the first to the last that is the centre, or that has most of its words in the other text. */
    private static List<Integer> sharingWords(List<Integer> indexes, int centre, Words own, Words other) {
        int[] partners = own.partnersIn(other);
        int[] balance = new int[indexes.size()];
        int part = 0;
        for (int unit = 0; unit < own.size(); unit++) {
            if (own.key(unit).equals(BREAK)) {
                part++;
            } else {
                balance[part] += partners[unit] >= 0 ? 1 : -1;
            }
        }
        IntSummaryStatistics sharing = IntStream.range(0, balance.length)
                .filter(i -> balance[i] > 0 || indexes.get(i) == centre)
                .summaryStatistics();
        return indexes.subList(sharing.getMin(), sharing.getMax() + 1);
    }

    private void merge(List<Integer> olds, List<Integer> news) {
        if (olds.size() + news.size() == 2
                || !olds.stream().allMatch(old -> edited(old).isPresent())) {
            return;
        }
        Texts cut = versions.in(cutter);
        RichText withBreaks = joined(news, now -> text(cut, now));
        RichText withEdits = joined(olds, this::edited);
        Verdict verdict = new Verdict(cutter);
        RichText merged = TextMerge.merge(
                new Three<>(joined(olds, old -> text(versions.base(), old)), withBreaks, withEdits), verdict);
        String[] parts = merged.text().split(BREAK, -1);
        if (verdict.hadConflict() || parts.length != news.size()) {
            return;
        }
        int start = 0;
        for (int i = 0; i < parts.length; i++) {
            RichText part = merged.slice(start, start + parts[i].length());
            if (!part.equals(format.read(text(cut, news.get(i)).orElseThrow()))) {
                cut.set(news.get(i), format.write(part));
            }
            start += parts[i].length() + BREAK.length();
        }
        olds.forEach(old -> versions.in(cutter.other())
                .set(toEditor.newIndex(old), text(versions.base(), old).orElseThrow()));
        usedInBase.addAll(olds);
        usedInCutter.addAll(news);
    }
}
