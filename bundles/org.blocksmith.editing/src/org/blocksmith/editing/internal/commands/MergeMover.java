package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Cell;
import org.blocksmith.tools.internal.shared.CellRange;

/**
 * Takes merged cells along when the rows of a table are rearranged; columns are handed to it as rows. A merged cell takes in
 * rows that are added within it. If its rows are torn apart, it keeps the longest run of them. Its text always goes to the
 * first row that it has left.
 */
final class MergeMover {
    private static final Cell BLANK = Cell.of(RichText.EMPTY);

    private final List<List<Cell>> before;
    private final List<List<Cell>> after;
    private final List<TableDraft.Line> order;

    /** The new index of each old row, and that of its copy. It is -1 where there is none. */
    private final int[] places;

    private final int[] copies;

    /** The rows of {@code after} have been made from those of {@code before} in this order, and are changed in place. */
    MergeMover(List<List<Cell>> before, List<List<Cell>> after, List<TableDraft.Line> order) {
        this.before = before;
        this.after = after;
        this.order = order;
        places = new int[before.size()];
        copies = new int[before.size()];
        Arrays.fill(places, -1);
        Arrays.fill(copies, -1);
        for (int index = 0; index < order.size(); index++) {
            TableDraft.Line line = order.get(index);
            if (line.source() >= 0) {
                (line.copy() ? copies : places)[line.source()] = index;
            }
        }
    }

    /** What has become of a merged cell: nothing, one range, or two if it was duplicated. */
    List<CellRange> move(CellRange merge) {
        List<CellRange> results = new ArrayList<>();
        Optional<CellRange> kept = longestRun(merge, places);
        kept.ifPresent(range -> {
            if (places[merge.top()] >= 0) {
                after.get(places[merge.top()]).set(merge.left(), BLANK);
            }
            IntStream.range(range.top(), range.bottom())
                    .filter(row -> order.get(row).copy())
                    .forEach(row -> after.get(row).set(merge.left(), BLANK));
            after.get(range.top()).set(merge.left(), before.get(merge.top()).get(merge.left()));
            results.add(range);
        });
        longestRun(merge, copies)
                .filter(copy -> kept.filter(copy::intersects).isEmpty())
                .ifPresent(results::add);
        return results;
    }

    private Optional<CellRange> longestRun(CellRange merge, int[] indexes) {
        int[] rows = Arrays.stream(indexes, merge.top(), merge.bottom())
                .filter(index -> index >= 0)
                .sorted()
                .toArray();
        List<CellRange> runs = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= rows.length; next++) {
            if (next == rows.length
                    || order.subList(rows[next - 1] + 1, rows[next]).stream()
                            .anyMatch(line -> isForeign(line, merge))) {
                runs.add(new CellRange(rows[first], merge.left(), rows[next - 1] + 1, merge.right()));
                first = next;
            }
        }
        return runs.stream().max(Comparator.comparingInt(CellRange::rows));
    }

    private static boolean isForeign(TableDraft.Line line, CellRange merge) {
        return line.source() >= 0 && (line.source() < merge.top() || line.source() >= merge.bottom());
    }
}
