package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ItemOutline;

/** Puts pasted blocks into a list. Lines and lists become items, and anything else divides the list. */
final class ItemPaste {
    private final Transaction transaction;
    private final Position at;
    private final BlockContent target;
    private final List<Item> items;
    private final Item current;
    private final RichText head;
    private final RichText tail;

    ItemPaste(Transaction transaction, Position at) {
        this.transaction = transaction;
        this.at = at;
        target = transaction.content(at.block());
        items = target.items();
        current = items.get(at.field());
        head = current.text().slice(0, at.offset());
        tail = current.text().slice(at.offset());
    }

    /** The function gives the text of a block that is only a line of text, and nothing for any other. */
    void insert(List<Block> blocks, Function<Block, Optional<RichText>> line) {
        // Lines after a parent's text become its first children, as they do with Enter.
        boolean underParent = !head.isEmpty() && tail.isEmpty() && ItemOutline.hasChildren(items, at.field());
        Item model = underParent ? items.get(at.field() + 1) : current;
        List<Item> pasted = new ArrayList<>();
        for (Block block : blocks) {
            Optional<List<Item>> own = line.apply(block)
                    .map(text -> List.of(ItemKeys.newItemLike(model, text)))
                    .or(() -> itemsOf(block, model));
            if (own.isEmpty()) {
                divideAround(blocks);
                return;
            }
            pasted.addAll(own.get());
        }
        boolean wholeLines =
                pasted.size() > 1 && pasted.get(pasted.size() - 1).stored().isEmpty();
        boolean startsWithItem = line.apply(blocks.get(0)).isEmpty();
        if (wholeLines && startsWithItem && !head.isEmpty() && tail.isEmpty()) {
            appendAsSiblings(pasted.subList(0, pasted.size() - 1), model.depth() - current.depth());
        } else {
            replaceCurrent(
                    pasted,
                    startsWithItem,
                    line.apply(blocks.get(blocks.size() - 1)).isEmpty());
        }
    }

    /** A list keeps its style where it fills an empty nested item, or an empty list. Elsewhere it takes the style around it. */
    private Optional<List<Item>> itemsOf(Block block, Item model) {
        BlockContent source = transaction.tools().content(block);
        List<Item> own = source.items();
        boolean keepsStyle = current.text().isEmpty()
                && (current.depth() > 0 || items.size() == 1)
                && source.configuredTool().equals(target.configuredTool());
        return own.isEmpty()
                ? Optional.empty()
                : ItemSplices.fitted(
                        source, own, target, model.depth(), keepsStyle ? "" : ItemSplices.styleOf(target, model));
    }

    private void appendAsSiblings(List<Item> pasted, int tooDeep) {
        int gap = ItemOutline.nextUpTo(items, at.field() + 1, current.depth());
        Position last = ItemSplices.insert(
                        transaction,
                        at.block(),
                        gap,
                        pasted.stream()
                                .map(item -> item.withDepth(item.depth() - tooDeep))
                                .toList())
                .apply(pasted.size() - 1);
        transaction.caret(last.at(Integer.MAX_VALUE));
    }

    /**
     * The text on either side of the caret keeps the current item's tick and depth. A pasted item joins that text only where
     * it loses nothing by it.
     */
    private void replaceCurrent(List<Item> pasted, boolean startsWithItem, boolean endsWithItem) {
        Item first = pasted.get(0);
        Item last = pasted.get(pasted.size() - 1);
        int caretItem = pasted.size() - 1;
        int caretOffset = last.text().length();
        boolean joinsHead = !head.isEmpty() && (!startsWithItem || !first.checked() || current.checked());
        boolean joinsTail = !endsWithItem || last.stored().isEmpty() || !head.isEmpty() && isLikeCurrent(last);
        boolean keepsCurrent = !tail.isEmpty()
                || head.isEmpty()
                        && (last.stored().isEmpty()
                                || ItemOutline.hasChildren(items, at.field()) && last.depth() != current.depth());
        if (joinsHead) {
            pasted.set(0, current.withText(head.concat(first.text())));
            caretOffset += caretItem == 0 ? head.length() : 0;
        } else if (!head.isEmpty()) {
            pasted.add(0, current.withText(head));
            caretItem++;
        }
        if (keepsCurrent && joinsTail) {
            pasted.set(caretItem, current.withText(pasted.get(caretItem).text().concat(tail)));
        } else if (keepsCurrent) {
            pasted.add(head.isEmpty() ? current : current.withText(tail));
        }
        items.remove(at.field());
        items.addAll(at.field(), pasted);
        ListBlocks result = new ListBlocks(transaction, target, items);
        Position caret = result.startOf(at.block(), at.field() + caretItem).at(caretOffset);
        Position end = keepsCurrent && !joinsTail ? result.startOf(at.block(), at.field() + caretItem + 1) : caret;
        transaction.splice(
                result.blocks(),
                TextSelection.caret(at),
                new TextSelection(head.isEmpty() ? result.startOf(at.block(), at.field()) : at, end));
        transaction.caret(caret);
    }

    private boolean isLikeCurrent(Item item) {
        return item.depth() == current.depth()
                && item.checked() == current.checked()
                && ItemSplices.styleOf(target, item).equals(ItemSplices.styleOf(target, current));
    }

    private void divideAround(List<Block> blocks) {
        List<Item> before = new ArrayList<>(items.subList(0, at.field()));
        List<Item> after = new ArrayList<>(items.subList(at.field() + 1, items.size()));
        if (!head.isEmpty()) {
            before.add(current.withText(head));
        }
        if (!tail.isEmpty()) {
            after.add(0, current.withText(tail));
        }
        List<Block> result = new ArrayList<>(blocks);
        if (!before.isEmpty()) {
            result.add(0, target.withItems(before));
        }
        int last = at.block() + result.size() - 1;
        result.addAll(new ListBlocks(transaction, target, after).copies());
        Position first = Position.startOf(before.isEmpty() ? at.block() : at.block() + 1);
        transaction.splice(result, TextSelection.caret(at), new TextSelection(first, Position.startOf(last + 1)));
        transaction.caretAtEnd(last);
    }
}
