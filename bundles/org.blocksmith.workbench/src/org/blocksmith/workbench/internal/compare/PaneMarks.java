package org.blocksmith.workbench.internal.compare;

import java.util.List;
import java.util.OptionalInt;
import org.blocksmith.editing.internal.state.StateChange;
import org.blocksmith.model.Mapping;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;
import org.blocksmith.review.internal.compare.Change;
import org.blocksmith.review.internal.compare.Span;
import org.blocksmith.review.internal.compare.Version;
import org.blocksmith.tools.internal.shared.BlockTree;

/**
 * The differences as one pane shows them. After an edit, and until the comparison has been renewed, they follow the text through the
 * edit's mapping. It never changes, and is safe for any thread.
 *
 * @param tree the pane's present tree
 * @param sinceCompared leads from the tree that was compared to the present one
 */
record PaneMarks(Differences differences, Version version, BlockTree tree, Mapping sinceCompared) {
    PaneMarks after(StateChange change) {
        return new PaneMarks(
                differences,
                version,
                change.after().tree(),
                sinceCompared.then(change.mapping().get()));
    }

    /** Where a compared position is now. */
    Position present(Position compared) {
        return sinceCompared.map(compared, Mapping.Side.AFTER);
    }

    /** The present index of a compared block, or of a neighbour if it is gone. */
    int presentBlock(int compared) {
        int block = hasSameIndex(compared)
                ? compared
                : present(Position.startOf(compared)).block();
        return tree.headAt(Math.min(block, tree.document().size() - 1));
    }

    /** The index under which a block was compared, or -1 for one that is newer than the comparison. */
    int comparedBlock(int present) {
        if (hasSameIndex(present)) {
            return present;
        }
        int compared = sinceCompared
                .invert()
                .map(Position.startOf(present), Mapping.Side.AFTER)
                .block();
        return compared < comparedSize() && presentBlock(compared) == present ? compared : -1;
    }

    private int comparedSize() {
        return differences.tree(version).document().size();
    }

    private boolean hasSameIndex(int block) {
        return block < Math.min(comparedSize(), tree.document().size())
                && differences
                        .tree(version)
                        .document()
                        .block(block)
                        .id()
                        .equals(tree.document().block(block).id());
    }

    /** The numbers of the changes at a present block, and on request of those within it. */
    List<Integer> at(int block, boolean withContent) {
        int compared = comparedSize() == 0 ? block : comparedBlock(block);
        return compared < 0
                ? List.of()
                : differences
                        .at(
                                version,
                                compared,
                                withContent ? differences.tree(version).after(compared) : compared + 1)
                        .toList();
    }

    /** The number that a change has in a later comparison, if it is still the same in kind, words and place in this pane. */
    OptionalInt findAgain(int number, Differences later) {
        Change change = differences.change(number);
        int block = presentBlock(differences.spot(number, version).block());
        return later == differences
                ? OptionalInt.of(number)
                : later.at(version, block, block + 1)
                        .mapToInt(Integer::intValue)
                        .filter(other -> later.change(other).kind() == change.kind()
                                && later.change(other).subject() == change.subject()
                                && later.change(other).was().equals(change.was())
                                && later.change(other).now().equals(change.now())
                                && later.start(other, version).equals(present(differences.start(number, version))))
                        .findFirst();
    }

    /** What is left of a span of a compared block. An empty span gives a caret. */
    List<TextSelection> present(int block, Span span) {
        Position from = new Position(block, span.field(), span.from());
        return span.from() == span.to()
                ? List.of(TextSelection.caret(present(from)))
                : sinceCompared.map(new TextSelection(from, from.at(span.to())));
    }
}
