package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.internal.shared.BlockContent;

/** Merges a block with the one after it. */
final class Joining {

    private Joining() {}

    /**
     * Merges the block at the index with the next, and puts the caret where they meet. Returns false, with nothing
     * changed, if the two do not merge.
     */
    static boolean merge(Transaction transaction, int index) {
        BlockContent target = transaction.content(index);
        BlockContent source = transaction.content(index + 1);
        if (!target.hasText() || !source.hasText()) {
            return false;
        }
        boolean sameTool = target.configuredTool().equals(source.configuredTool());
        boolean alike = ListSeams.areAlike(target, source);
        List<Item> following = source.items();
        Optional<RichText> text = following.isEmpty()
                ? Converting.export(source)
                : Optional.of(following.remove(0).text());
        Optional<Block> merged;
        if (target.itemList().isPresent()) {
            merged = text.map(added -> target.withText(
                    target.lastField(), target.text(target.lastField()).concat(added)));
            if (alike && merged.isPresent() && !following.isEmpty()) {
                BlockContent joined = transaction.tools().content(merged.get());
                merged = Optional.of(joined.withItems(Stream.concat(joined.items().stream(), following.stream())
                        .toList()));
                following.clear();
            }
        } else {
            merged = target.ask(
                    tool -> (sameTool
                                    ? Optional.of(source.data())
                                    : text.flatMap(added ->
                                            tool.conversion().importer().map(read -> read.apply(added))))
                            .flatMap(data -> tool.merge(target.data(), data))
                            .map(target.block()::withData),
                    Optional.<Block>empty());
        }
        if (merged.isEmpty()) {
            return false;
        }
        Position seam = target.end(index);
        List<Block> blocks = new ArrayList<>(List.of(merged.get()));
        blocks.addAll(new ListBlocks(transaction, source, following).blocks());
        transaction.regroup(index, 2, blocks);
        transaction.caret(seam);
        return true;
    }
}
