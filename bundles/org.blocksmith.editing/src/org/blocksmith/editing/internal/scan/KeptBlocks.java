package org.blocksmith.editing.internal.scan;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.model.Step;

/**
 * The blocks that some steps have left alone, so that what is known of them need not be read again. They form runs, which are in the same
 * order before and after. A block that was moved does not count as kept.
 */
public final class KeptBlocks {
    /** Following steps takes time for each pair of them. With more than this, reading all blocks again is quicker. */
    private static final int MOST_STEPS = 2000;

    private final List<Run> runs;

    /** Neighbouring blocks, of which the first stood at the index {@code before} and now stands at {@code after}. */
    public record Run(int before, int after, int length) {}

    private KeptBlocks(List<Run> runs) {
        this.runs = runs;
    }

    /** @param size how many blocks the document had before the steps */
    public static KeptBlocks through(int size, List<Step> steps) {
        List<Run> runs = size == 0 || steps.size() > MOST_STEPS ? List.of() : List.of(new Run(0, 0, size));
        for (Step step : steps) {
            if (step instanceof Step.Replace replace) {
                runs = splice(
                        runs,
                        replace.index(),
                        replace.removed().size(),
                        replace.inserted().size());
            } else if (step instanceof Step.Move move) {
                runs = splice(splice(runs, move.from(), move.count(), 0), move.to(), 0, move.count());
            }
        }
        return new KeptBlocks(runs);
    }

    private static List<Run> splice(List<Run> runs, int index, int removed, int inserted) {
        List<Run> next = new ArrayList<>(runs.size() + 1);
        for (Run run : runs) {
            int head = Math.min(run.length(), index - run.after());
            if (head > 0) {
                next.add(new Run(run.before(), run.after(), head));
            }
            int skipped = Math.max(0, index + removed - run.after());
            if (skipped < run.length()) {
                next.add(new Run(
                        run.before() + skipped, run.after() + skipped + inserted - removed, run.length() - skipped));
            }
        }
        return next;
    }

    public List<Run> runs() {
        return runs;
    }

    /** How many blocks were kept. */
    public int count() {
        return runs.stream().mapToInt(Run::length).sum();
    }
}
