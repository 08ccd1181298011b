package org.blocksmith.editing.internal.find;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.blocksmith.editing.internal.commands.Search;
import org.blocksmith.editing.internal.scan.KeptBlocks;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Position;
import org.blocksmith.model.Step;
import org.blocksmith.model.internal.OrderedTasks;

/**
 * What a search has found in one version of a document. A search begins at some block and goes on round the end, so findings may be of a
 * part of the blocks. They never change, and are safe for any thread.
 */
public final class Findings {
    private static final int LONGEST_SLICE = 512;
    private static final int LONG_DOCUMENT = 5000;

    private final Document document;
    private final MatchList matches;
    private final int start;
    private final int searched;

    /** Gives the matches of the block at an index. Several threads may ask at once. */
    @FunctionalInterface
    public interface BlockSearch {
        List<Search.Match> in(Document document, int index) throws InputException;
    }

    private Findings(Document document, MatchList matches, int start, int searched) {
        this.document = document;
        this.matches = matches;
        this.start = start;
        this.searched = searched;
    }

    /** The findings of a search that has no match. */
    static Findings none(Document document) {
        return new Findings(document, MatchList.EMPTY, 0, document.size());
    }

    /**
     * Searches all blocks, beginning with the one at {@code start}. It takes them in slices, of which the first are short so that the
     * first match comes soon. In a long document, spare cores search some of the slices.
     *
     * @param due is asked after each slice whether the findings so far are wanted. They are also given, without asking, for the first
     *     two slices that have a match, since all of those in the first may lie before the caret.
     */
    public static Findings of(
            Document document, int start, BlockSearch search, BooleanSupplier due, Consumer<Findings> soFar)
            throws InputException {
        int size = document.size();
        Tally tally = new Tally(document, start, due, soFar);
        try (OrderedTasks<Slice> tasks = new OrderedTasks<>(size > LONG_DOCUMENT, tally::add)) {
            int begun = 0;
            while (begun < size) {
                int from = (start + begun) % size;
                int length = Math.min(Math.min(begun / 2 + 1, LONGEST_SLICE), Math.min(size - from, size - begun));
                if (begun < LONGEST_SLICE) {
                    tally.add(Slice.of(document, from, length, search));
                } else {
                    tasks.add(() -> Slice.of(document, from, length, search));
                }
                begun += length;
            }
            tasks.finish();
        } catch (SearchFailed failed) {
            throw failed.reason;
        }
        return tally.findings();
    }

    private record Slice(int from, int length, MatchList matches) {
        static Slice of(Document document, int from, int length, BlockSearch search) {
            MatchList.Builder found = new MatchList.Builder();
            try {
                for (int index = from; index < from + length; index++) {
                    search.in(document, index).forEach(found::add);
                }
            } catch (InputException e) {
                throw new SearchFailed(e);
            }
            return new Slice(from, length, found.build());
        }
    }

    /** Carries a checked exception out of a task. */
    private static final class SearchFailed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final InputException reason;

        SearchFailed(InputException reason) {
            super(reason);
            this.reason = reason;
        }
    }

    /** Puts the slices together as they come. */
    private static final class Tally {
        private final Document document;
        private final int start;
        private final BooleanSupplier due;
        private final Consumer<Findings> soFar;
        private final List<MatchList> parts = new ArrayList<>();
        private int partsBeforeStart;
        private int searched;

        Tally(Document document, int start, BooleanSupplier due, Consumer<Findings> soFar) {
            this.document = document;
            this.start = start;
            this.due = due;
            this.soFar = soFar;
        }

        void add(Slice slice) {
            boolean hit = !slice.matches().isEmpty();
            if (hit) {
                parts.add(slice.from() < start ? partsBeforeStart++ : parts.size(), slice.matches());
            }
            searched += slice.length();
            if (searched < document.size() && (hit && parts.size() <= 2 || due.getAsBoolean())) {
                soFar.accept(findings());
            }
        }

        Findings findings() {
            return new Findings(document, MatchList.joined(parts), start, searched);
        }
    }

    /** The findings in the version that some steps have made of this one. These must be complete. Only changed blocks are searched. */
    public Findings after(List<Step> steps, Document later, BlockSearch search) throws InputException {
        MatchList.Builder all = new MatchList.Builder();
        int next = 0;
        for (KeptBlocks.Run run : KeptBlocks.through(document.size(), steps).runs()) {
            for (; next < run.after(); next++) {
                search.in(later, next).forEach(all::add);
            }
            all.keep(matches, run);
            next += run.length();
        }
        for (; next < later.size(); next++) {
            search.in(later, next).forEach(all::add);
        }
        return new Findings(later, all.build(), 0, later.size());
    }

    boolean areOf(Document version) {
        return document == version;
    }

    /** Whether all blocks were searched. */
    public boolean isComplete() {
        return searched == document.size();
    }

    /** The matches in reading order. */
    public List<Search.Match> matches() {
        return matches;
    }

    /** The index of the first match that starts at the position or after it, which is their number if none does. */
    public int firstFrom(Position position) {
        return matches.firstFrom(position);
    }

    /**
     * The first match from a position on (0), the one after that (1) or the one before it (-1), round the ends of the document. It is
     * empty if there is no match, or if a block on the way has not been searched yet.
     */
    public Optional<Search.Match> neighbour(Position position, int distance) {
        if (matches.isEmpty()) {
            return Optional.empty();
        }
        int index = firstFrom(position) + distance;
        Search.Match match = matches.get(Math.floorMod(index, matches.size()));
        int from = distance < 0 ? match.from().block() : position.block();
        int to = distance < 0 ? position.block() : match.from().block();
        boolean known = index >= 0 && index < matches.size()
                ? hasSearched(from, to)
                : index <= matches.size() && hasSearched(from, document.size() - 1) && hasSearched(0, to);
        return known || isComplete() ? Optional.of(match) : Optional.empty();
    }

    private boolean hasSearched(int first, int last) {
        return first >= start && last < start + searched || last < start + searched - document.size();
    }
}
