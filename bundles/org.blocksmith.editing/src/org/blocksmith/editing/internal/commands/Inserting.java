package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Puts pasted blocks in at the selection, in the way that suits the block there. */
public final class Inserting {
    private final Transaction transaction;
    private final ConfiguredTools tools;
    private final List<Block> blocks;
    private final Position at;
    private final BlockContent target;

    private Inserting(Transaction transaction, List<Block> blocks, Position at) {
        this.transaction = transaction;
        this.blocks = blocks;
        this.at = at;
        tools = transaction.tools();
        target = transaction.content(at.block());
    }

    /**
     * Replaces the selection by the blocks.
     *
     * @param plain whether the blocks came from plain text; a single line of that takes on the marks around it
     */
    public static void blocks(Transaction transaction, List<Block> blocks, boolean plain) {
        if (blocks.isEmpty()) {
            return;
        }
        BlockContent first = transaction.tools().content(blocks.get(0));
        if (plain && blocks.size() == 1 && isText(transaction.tools(), first)) {
            Typing.insert(transaction, first.text(0).text());
            return;
        }
        Optional<Position> place = Ranges.clear(transaction);
        if (place.isPresent()) {
            new Inserting(transaction, blocks, place.get()).insert();
        } else {
            transaction.replace(transaction.selection().lastBlock() + 1, 0, blocks);
        }
    }

    private static boolean isText(ConfiguredTools tools, BlockContent content) {
        return tools.isDefault(content.block()) && content.lastField() == 0;
    }

    private boolean isText(Block block) {
        return isText(tools, tools.content(block));
    }

    private RichText textOf(Block block) {
        RichText text = tools.content(block).text(0);
        return tools.inlineTools(block.type())
                        .equals(tools.inlineTools(target.block().type()))
                ? text
                : transaction.cleaner().enter(text, target.block().type());
    }

    private void insert() {
        boolean oneLine = blocks.size() == 1 && isText(blocks.get(0));
        if (target.isEmpty()
                && tools.isDefault(target.block())
                && !(oneLine && blocks.get(0).tunes().isEmpty())) {
            transaction.insertAt(
                    at, blocks, tools.content(blocks.get(blocks.size() - 1)).end(at.block() + blocks.size() - 1));
        } else if (oneLine) {
            Typing.insert(transaction, textOf(blocks.get(0)));
        } else if (target.itemList().isPresent()) {
            intoList();
        } else if (blocks.size() > 1
                && target.lastField() == 0
                && target.ask(tool -> tool.merge(target.data(), target.data()).isPresent(), false)) {
            intoText();
        } else if (blocks.stream().allMatch(this::isText)) {
            Typing.insert(
                    transaction,
                    RichText.join("\n", blocks.stream().map(this::textOf).toList()));
        } else {
            int index = at.equals(Position.startOf(at.block())) && !target.isEmpty() ? at.block() : at.block() + 1;
            transaction.replace(index, 0, blocks);
            transaction.caretAtEnd(index + blocks.size() - 1);
        }
    }

    /** Splits the block at the caret. Pasted text at either end joins the half that it touches. */
    private void intoText() {
        RichText head = target.text(0).slice(0, at.offset());
        RichText tail = target.text(0).slice(at.offset());
        List<Block> result = new ArrayList<>(blocks);
        boolean keepsHead = isText(result.get(0)) || !head.isEmpty();
        if (isText(result.get(0))) {
            result.set(0, target.withText(0, head.concat(textOf(result.get(0)))));
        } else if (keepsHead) {
            result.add(0, target.withText(0, head));
        }
        int last = result.size() - 1;
        BlockContent end = tools.content(result.get(last));
        Position caret = end.end(at.block() + last);
        if (!tail.isEmpty() && !keepsHead) {
            result.add(target.block());
        } else if (!tail.isEmpty() && isText(tools, end)) {
            result.set(last, end.withText(0, end.text(0).concat(tail)));
        } else if (!tail.isEmpty()) {
            result.add(tools.createDefault(tail));
        }
        transaction.insertAt(at, result, caret);
    }

    /** Lines and lists become items. Anything else divides the list. */
    private void intoList() {
        List<Item> items = target.items();
        Item current = items.get(at.field());
        RichText head = current.text().slice(0, at.offset());
        RichText tail = current.text().slice(at.offset());
        if (!blocks.stream()
                .allMatch(block ->
                        isText(block) || tools.content(block).itemList().isPresent())) {
            divideList(items, head, tail);
            return;
        }
        List<Item> pasted = new ArrayList<>();
        for (Block block : blocks) {
            List<Item> own = isText(block)
                    ? List.of(Item.of(textOf(block), 0))
                    : tools.content(block).items();
            own.forEach(item -> pasted.add(item.withDepth(item.depth() + current.depth())));
        }
        if (pasted.isEmpty()) {
            return;
        }
        pasted.set(
                0,
                (current.text().isEmpty() ? pasted.get(0) : current)
                        .withText(head.concat(pasted.get(0).text())));
        int last = pasted.size() - 1;
        int offset = pasted.get(last).text().length();
        pasted.set(last, pasted.get(last).withText(pasted.get(last).text().concat(tail)));
        items.remove(at.field());
        items.addAll(at.field(), pasted);
        transaction.insertAt(at, List.of(target.withItems(items)), new Position(at.block(), at.field() + last, offset));
    }

    private void divideList(List<Item> items, RichText head, RichText tail) {
        List<Item> before = new ArrayList<>(items.subList(0, at.field()));
        List<Item> after = new ArrayList<>(items.subList(at.field() + 1, items.size()));
        if (!head.isEmpty()) {
            before.add(items.get(at.field()).withText(head));
        }
        if (!tail.isEmpty()) {
            after.add(0, items.get(at.field()).withText(tail));
        }
        List<Block> result = new ArrayList<>(blocks);
        if (!before.isEmpty()) {
            result.add(0, target.withItems(before));
        }
        int last = at.block() + result.size() - 1;
        if (!after.isEmpty()) {
            result.add(target.withItems(after).copy());
        }
        Position first = Position.startOf(before.isEmpty() ? at.block() : at.block() + 1);
        transaction.splice(result, TextSelection.caret(at), new TextSelection(first, Position.startOf(last + 1)));
        transaction.caretAtEnd(last);
    }
}
