package org.blocksmith.review.internal.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;

/** Makes one {@link Alignment}. Each pass looks only at the members that the passes before it have left without a partner. */
final class Aligner<T> {
    /** Members that may have moved anywhere must be this similar. */
    private static final double SIMILAR_ANYWHERE = 0.5;

    /** Members between the same neighbours must be this similar. */
    private static final double SIMILAR_IN_PLACE = 0.25;

    /** Between two neighbours, so many pairs at most are all tried. More are halved first. */
    private static final int TRIED_PAIRS = 256;

    /** So many features of each member are looked for in the other list. Their order is random, so the first are a fair sample. */
    private static final int SAMPLE = 12;

    private final List<T> old;
    private final List<T> now;
    private final Likeness<T> likeness;
    private final int[] forward;
    private final int[] backward;
    private final Map<Integer, Fingerprint> fingerprints = new HashMap<>();

    /** Lists that share no id were given theirs independently, as by two imports. Different ids then say nothing. */
    private boolean sharesIds;

    Aligner(List<T> old, List<T> now, Likeness<T> likeness) {
        this.old = old;
        this.now = now;
        this.likeness = likeness;
        forward = new int[old.size()];
        backward = new int[now.size()];
        Arrays.fill(forward, -1);
        Arrays.fill(backward, -1);
    }

    Alignment align() {
        pairById();
        pairEqual();
        pairByRareWords();
        forEachGap((olds, news) -> pairInPlace(olds, news, new Gap(0, olds.length, 0, news.length)));
        return new Alignment(forward, backward, RisingRun.of(forward));
    }

    private void pair(int was, int is) {
        forward[was] = is;
        backward[is] = was;
    }

    private void pairById() {
        Map<String, Integer> byId = new HashMap<>(2 * old.size());
        for (int was = 0; was < old.size(); was++) {
            byId.putIfAbsent(likeness.id(old.get(was)), was);
        }
        byId.remove("");
        for (int is = 0; is < now.size() && !byId.isEmpty(); is++) {
            Integer was = byId.remove(likeness.id(now.get(is)));
            if (was != null) {
                pair(was, is);
                sharesIds = true;
            }
        }
    }

    /** Counts the new members after the old ones. */
    private T member(int index) {
        return index < old.size() ? old.get(index) : now.get(index - old.size());
    }

    /** A member as the key of a map, in which it stands for its content. */
    private record Content(int index, int hash, Aligner<?> aligner) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Content content && aligner.haveSameContent(index, content.index);
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    private boolean haveSameContent(int one, int other) {
        return likeness.haveSameContent(member(one), member(other));
    }

    /** Numbers the members without a partner, so that equal ones have the same symbol. The others get -1. */
    private int[] symbols(int first, int[] partners, Map<Content, Integer> known) {
        int[] symbols = new int[partners.length];
        for (int i = 0; i < symbols.length; i++) {

            symbols[i] = partners[i] >= 0
                    ? -1
                    : known.computeIfAbsent(
                            new Content(first + i, likeness.hash(member(first + i)), this), any -> known.size());
        }
        return symbols;
    }

    /** For each symbol, the index of the one member that has it. It is negative if there are none or several. */
    private static int[] singles(int[] symbols, int count) {
        int[] singles = new int[count];
        Arrays.fill(singles, -1);
        for (int i = 0; i < symbols.length; i++) {
            if (symbols[i] >= 0) {
                singles[symbols[i]] = singles[symbols[i]] == -1 ? i : -2;
            }
        }
        return singles;
    }

    /** What both lists have once is paired wherever it is. What they repeat is paired in its place, or beside something that moved. */
    private void pairEqual() {
        Map<Content, Integer> known = new HashMap<>();
        int[] oldSymbols = symbols(0, forward, known);
        int[] newSymbols = symbols(old.size(), backward, known);
        int[] oldSingles = singles(oldSymbols, known.size());
        int[] newSingles = singles(newSymbols, known.size());
        for (int symbol = 0; symbol < known.size(); symbol++) {
            if (oldSingles[symbol] >= 0 && newSingles[symbol] >= 0) {
                pair(oldSingles[symbol], newSingles[symbol]);
            }
        }
        forEachGap((olds, news) -> {
            int[] partners = CommonSymbols.match(pick(oldSymbols, olds), pick(newSymbols, news));
            for (int i = 0; i < partners.length; i++) {
                if (partners[i] >= 0) {
                    pair(olds[i], news[partners[i]]);
                }
            }
        });
        for (int step : new int[] {1, -1}) {
            for (int was = step > 0 ? 1 : old.size() - 2; was >= 0 && was < old.size(); was += step) {
                int is = forward[was] >= 0 || forward[was - step] < 0 ? -1 : forward[was - step] + step;
                if (is >= 0 && is < now.size() && backward[is] < 0 && oldSymbols[was] == newSymbols[is]) {
                    pair(was, is);
                }
            }
        }
    }

    private static int[] pick(int[] values, int[] indexes) {
        int[] picked = new int[indexes.length];
        Arrays.setAll(picked, i -> values[indexes[i]]);
        return picked;
    }

    private static int[] unpaired(int[] partners, int from, int to) {
        int[] found = new int[to - from];
        int count = 0;
        for (int i = from; i < to; i++) {
            if (partners[i] < 0) {
                found[count++] = i;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** Passes on the members without a partner between each two pairs that are in place, if both lists have some there. */
    private void forEachGap(BiConsumer<int[], int[]> action) {
        for (Gap gap : Gap.between(forward, RisingRun.of(forward)::get, now.size())) {
            int[] olds = unpaired(forward, gap.oldFrom(), gap.oldTo());
            int[] news = unpaired(backward, gap.newFrom(), gap.newTo());
            if (olds.length > 0 && news.length > 0) {
                action.accept(olds, news);
            }
        }
    }

    private Fingerprint fingerprint(int index) {
        return fingerprints.computeIfAbsent(index, any -> likeness.fingerprint(member(index)));
    }

    private boolean bothHaveIds(int was, int is) {
        return !likeness.id(old.get(was)).isEmpty() && !likeness.id(now.get(is)).isEmpty();
    }

    private double similarity(int was, int is) {
        return sharesIds && bothHaveIds(was, is) ? 0 : fingerprint(was).similarity(fingerprint(old.size() + is));
    }

    private record Candidate(int was, int is, double similarity) {}

    /** Finds members that were edited and perhaps moved, by words that only one old and one new member have. */
    private void pairByRareWords() {
        int[] olds = unpaired(forward, 0, old.size());
        int[] news = unpaired(backward, 0, now.size());
        if (olds.length == 0 || news.length == 0) {
            return;
        }
        long[] uses = new long[(olds.length + news.length) * SAMPLE];
        int count = 0;
        for (int i = 0; i < olds.length + news.length; i++) {
            int member = i < olds.length ? olds[i] : old.size() + news[i - olds.length];
            Fingerprint print = fingerprint(member);
            int[] features = print.features();
            for (int j = 0; j < Math.min(SAMPLE, print.size()); j++) {
                if (j == 0 || features[j] != features[j - 1]) {
                    uses[count++] = (long) features[j] << Integer.SIZE | member;
                }
            }
        }
        Arrays.sort(uses, 0, count);
        List<Candidate> candidates = new ArrayList<>();
        int[] lastTried = new int[old.size()];
        int end;
        for (int start = 0; start < count; start = end) {
            end = start + 1;
            while (end < count && uses[end] >> Integer.SIZE == uses[start] >> Integer.SIZE) {
                end++;
            }
            int was = (int) uses[start];
            int second = (int) uses[end - 1];
            if (end - start == 2 && was < old.size() && second >= old.size() && lastTried[was] != second) {
                lastTried[was] = second;
                candidates.add(new Candidate(was, second - old.size(), similarity(was, second - old.size())));
            }
        }
        candidates.removeIf(candidate -> candidate.similarity() < SIMILAR_ANYWHERE);
        candidates.sort(Comparator.comparingDouble(candidate -> -candidate.similarity()));
        for (Candidate candidate : candidates) {
            if (forward[candidate.was()] < 0 && backward[candidate.is()] < 0) {
                pair(candidate.was(), candidate.is());
            }
        }
    }

    /** Pairs the most similar two, and then those before and those after them. The gap counts within the two arrays. */
    private void pairInPlace(int[] olds, int[] news, Gap gap) {
        if (gap.cells() > TRIED_PAIRS) {
            int oldMiddle = gap.oldFrom() + gap.oldSize() / 2;
            int newMiddle = gap.newFrom() + gap.newSize() / 2;
            if (Math.min(gap.oldSize(), gap.newSize()) > 1) {
                pairInPlace(olds, news, new Gap(gap.oldFrom(), oldMiddle, gap.newFrom(), newMiddle));
                pairInPlace(olds, news, new Gap(oldMiddle, gap.oldTo(), newMiddle, gap.newTo()));
                return;
            }
        }
        Candidate best = new Candidate(-1, -1, 0);
        for (int i = gap.oldFrom(); i < gap.oldTo(); i++) {
            for (int j = gap.newFrom(); j < gap.newTo(); j++) {
                double similarity = similarity(olds[i], news[j]);
                if (similarity > best.similarity()
                        || similarity == best.similarity() && isStraighter(i, j, best, gap)) {
                    best = new Candidate(i, j, similarity);
                }
            }
        }
        if (best.similarity() >= SIMILAR_IN_PLACE) {
            pair(olds[best.was()], news[best.is()]);
            pairInPlace(olds, news, new Gap(gap.oldFrom(), best.was(), gap.newFrom(), best.is()));
            pairInPlace(olds, news, new Gap(best.was() + 1, gap.oldTo(), best.is() + 1, gap.newTo()));
        } else if (gap.oldSize() == gap.newSize()) {
            for (int i = 0; i < gap.oldSize(); i++) {
                int was = olds[gap.oldFrom() + i];
                int is = news[gap.newFrom() + i];
                if (!bothHaveIds(was, is) && likeness.mayReplace(old.get(was), now.get(is))) {
                    pair(was, is);
                }
            }
        }
    }

    /** Whether the two stand more nearly opposite each other than those of the candidate. */
    private static boolean isStraighter(int was, int is, Candidate candidate, Gap gap) {
        int shift = gap.oldFrom() - gap.newFrom();
        return Math.abs(was - is - shift) < Math.abs(candidate.was() - candidate.is() - shift);
    }
}
