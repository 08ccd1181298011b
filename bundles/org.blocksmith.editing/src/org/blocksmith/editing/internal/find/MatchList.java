package org.blocksmith.editing.internal.find;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.editing.internal.scan.KeptBlocks;
import org.blocksmith.model.Position;

/** Matches in reading order, which are kept in {@linkplain MatchPage pages}. The list never changes, and is safe for any thread. */
final class MatchList extends AbstractList<Search.Match> implements RandomAccess {
    static final MatchList EMPTY = new MatchList(List.of());

    private static final int PAGE = 256;

    private final List<MatchPage> pages;

    /** The index of each page's first match, then the size. */
    private final int[] starts;

    private volatile Unpacked lastRead = new Unpacked(-1, List.of());

    private record Unpacked(int page, List<Search.Match> matches) {}

    private MatchList(List<MatchPage> pages) {
        this.pages = pages;
        starts = new int[pages.size() + 1];
        for (int i = 0; i < pages.size(); i++) {
            starts[i + 1] = starts[i] + pages.get(i).count();
        }
    }

    @Override
    public Search.Match get(int index) {
        int found = Arrays.binarySearch(starts, Objects.checkIndex(index, size()));
        int page = found >= 0 ? found : -found - 2;
        Unpacked known = lastRead;
        if (known.page() != page) {
            known = new Unpacked(page, pages.get(page).unpack());
            lastRead = known;
        }
        return known.matches().get(index - starts[page]);
    }

    @Override
    public int size() {
        return starts[pages.size()];
    }

    /** The index of the first match that starts at the position or after it, which is the size if none does. */
    int firstFrom(Position position) {
        int page = firstPageFrom(position.block());
        int low = starts[page];
        int high = starts[Math.min(pages.size(), firstPageFrom(position.block() + 1) + 1)];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (get(middle).from().compareTo(position) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The first page that has a match in this block or a later one. */
    private int firstPageFrom(int block) {
        int low = 0;
        int high = pages.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (pages.get(middle).lastBlock() < block) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    static MatchList joined(List<MatchList> parts) {
        List<MatchPage> all = new ArrayList<>();
        parts.forEach(part -> all.addAll(part.pages));
        return new MatchList(all);
    }

    /** Collects matches in reading order. */
    static final class Builder {
        private final List<MatchPage> pages = new ArrayList<>();
        private final List<Search.Match> unpacked = new ArrayList<>();

        void add(Search.Match match) {
            unpacked.add(match);
            if (unpacked.size() == PAGE) {
                pack();
            }
        }

        private void pack() {
            if (!unpacked.isEmpty()) {
                pages.add(MatchPage.of(unpacked));
                unpacked.clear();
            }
        }

        /** Adds those matches of an earlier version that lie in a run of blocks, at the run's new place. */
        void keep(MatchList earlier, KeptBlocks.Run run) {
            int end = run.before() + run.length();
            int distance = run.after() - run.before();
            for (MatchPage page : earlier.pages.subList(earlier.firstPageFrom(run.before()), earlier.pages.size())) {
                if (page.firstBlock() >= end) {
                    break;
                } else if (page.firstBlock() >= run.before() && page.lastBlock() < end) {
                    pack();
                    pages.add(page.movedBy(distance));
                } else {
                    page.movedBy(distance).unpack().stream()
                            .filter(match -> match.from().block() >= run.after()
                                    && match.from().block() < end + distance)
                            .forEach(this::add);
                }
            }
        }

        MatchList build() {
            pack();
            return new MatchList(List.copyOf(pages));
        }
    }
}
