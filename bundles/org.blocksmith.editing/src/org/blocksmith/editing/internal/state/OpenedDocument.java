package org.blocksmith.editing.internal.state;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Unfolding;

/**
 * A document as an editor first shows it.
 *
 * @param filler the empty block that is shown for a document without any, and is not saved unless it is edited
 */
record OpenedDocument(State state, Optional<Block> filler) {
    /** How far down the first text is looked for, so that opening stays quick. */
    private static final int CARET_SEARCH = 200;

    /** Puts the caret at the start of the first text. */
    static OpenedDocument of(Document document, ConfiguredTools tools) {
        Optional<Block> filler =
                document.size() == 0 ? Optional.of(tools.createDefault(RichText.EMPTY)) : Optional.empty();
        Document shown =
                filler.map(block -> document.replace(0, 0, List.of(block))).orElse(document);
        BlockTree tree = BlockTree.of(shown, new Unfolding(tools).filling().ofDocument(shown.blocks()));
        Visibility visibility = new Visibility(tree, tools, Map.of());
        int first = IntStream.iterate(0, index -> index >= 0, index -> visibility.next(index, 1))
                .limit(CARET_SEARCH)
                .filter(index -> tools.content(tree.document().block(index)).hasText())
                .findFirst()
                .orElse(0);
        Selection caret = new Bounds(visibility).clamp(TextSelection.caret(Position.startOf(first)));
        return new OpenedDocument(new State(tree, caret, Optional.empty(), Map.of()), filler);
    }
}
