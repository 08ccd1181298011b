package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Position;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.Field;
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
        CommentClips.paste(transaction, blocks, bare -> withoutComments(transaction, bare, plain));
    }

    static void withoutComments(Transaction transaction, List<Block> blocks, boolean plain) {
        transaction.bringAtoms(Atoms.withEntriesIn(blocks, transaction.tools()));
        if (blocks.isEmpty() || CellPaste.blocks(transaction, blocks)) {
            return;
        }
        BlockContent first = transaction.tools().content(blocks.get(0));
        if (plain && blocks.size() == 1 && isText(transaction.tools(), first)) {
            Typing.insert(transaction, first.text(0).text());
            return;
        }
        Optional<Position> place = Ranges.clear(transaction);
        if (place.isPresent()) {
            new Inserting(
                            transaction,
                            Containers.copies(transaction, blocks, place.get().block()),
                            place.get())
                    .insert();
        } else {
            int gap = transaction.selectedBlocks().end();
            transaction.replace(gap, 0, Containers.copies(transaction, blocks, gap));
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
            boolean dividesList = at.block() > 0
                    && at.block() + 1 < transaction.document().size()
                    && ListSeams.continues(transaction.content(at.block() - 1), transaction.content(at.block() + 1));
            transaction.insertAt(
                    at, blocks, tools.content(blocks.get(blocks.size() - 1)).end(at.block() + blocks.size() - 1));
            if (dividesList) {
                ListSeams.closeGapsAround(transaction, at.block(), at.block() + blocks.size() - 1);
            }
        } else if (oneLine) {
            Typing.insert(transaction, textOf(blocks.get(0)));
        } else if (target.itemList().isPresent()) {
            new ItemPaste(transaction, at)
                    .insert(blocks, block -> isText(block) ? Optional.of(textOf(block)) : Optional.empty());
        } else if (transaction.tree().isHead(at.block())) {
            beside();
        } else if (blocks.size() > 1
                && target.lastField() == 0
                && target.ask(tool -> tool.merge(target.data(), target.data()).isPresent(), false)) {
            intoText();
        } else if (blocks.stream().allMatch(this::isText)) {
            Typing.insert(
                    transaction,
                    RichText.join("\n", blocks.stream().map(this::textOf).toList()));
        } else if (target.table().isPresent()
                && blocks.stream().map(tools::content).allMatch(Inserting::isOnlyText)) {
            Typing.insert(
                    transaction,
                    RichText.join("\n", blocks.stream().flatMap(this::linesOf).toList()));
        } else {
            beside();
        }
    }

    /** Leaves the target whole, and puts the blocks before it if the caret is at its start, or else below it. */
    private void beside() {
        int below = Containers.below(transaction);
        int gap = at.equals(Position.startOf(at.block())) && !target.isEmpty()
                ? at.block()
                : Containers.fit(transaction, blocks, below)
                        ? below
                        : transaction.tree().after(at.block());
        Containers.arriving(transaction, gap, () -> {
            transaction.replace(gap, 0, blocks);
            transaction.caretAtEnd(gap + blocks.size() - 1);
        });
    }

    /**
     * Splits the block at the caret. Pasted text at either end joins the half that it touches, and both halves keep their type.
     */
    private void intoText() {
        RichText head = target.text(0).slice(0, at.offset());
        RichText tail = target.text(0).slice(at.offset());
        List<Block> result = new ArrayList<>(blocks);
        boolean keepsHead =
                !head.isEmpty() || isText(result.get(0)) && (tail.isEmpty() || tools.isDefault(target.block()));
        boolean joinsTail =
                !tail.isEmpty() && isText(result.get(result.size() - 1)) && (keepsHead || isText(result.get(0)));
        if (keepsHead && isText(result.get(0))) {
            result.set(0, target.withText(0, head.concat(textOf(result.get(0)))));
        } else if (keepsHead) {
            result.add(0, target.withText(0, head));
        }
        int last = result.size() - 1;
        BlockContent end = tools.content(result.get(last));
        Position caret = end.end(at.block() + last);
        if (joinsTail) {
            RichText joined = end.text(0).concat(tail);
            result.set(last, tools.isDefault(target.block()) ? end.withText(0, joined) : tailBlock(joined, keepsHead));
        } else if (!tail.isEmpty()) {
            result.add(tailBlock(tail, keepsHead));
        }
        transaction.insertAt(at, result, caret);
    }

    /** The target with the text that follows the pasted blocks. It needs a new id if the first half has taken the old one. */
    private Block tailBlock(RichText text, boolean idIsTaken) {
        Block block = text.equals(target.text(0)) ? target.block() : target.withText(0, text);
        return idIsTaken ? block.copy() : block;
    }

    /** Whether the block's fields are all that it has to say, as with a heading, a list or code, so that a cell can hold them. */
    private static boolean isOnlyText(BlockContent content) {
        return content.hasText()
                && content.table().isEmpty()
                && (Converting.export(content).isPresent()
                        || content.fields().stream().allMatch(field -> field.format() == Field.Format.PLAIN));
    }

    private Stream<RichText> linesOf(Block block) {
        BlockContent content = tools.content(block);
        return IntStream.rangeClosed(0, content.lastField())
                .mapToObj(content::text)
                .filter(text -> !text.isEmpty())
                .map(text -> transaction.cleaner().enter(text, target.block().type()));
    }
}
