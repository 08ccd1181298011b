package org.blocksmith.editing.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.RichText;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.internal.shared.BlockContent;

/** Reads plain text whose lines begin with the markers of a list, such as "- " and "1. ", as that list. */
public final class MarkedLines {
    private static final int TAB_WIDTH = 4;

    private MarkedLines() {}

    /**
     * The text as lists for the list that has the caret. The markers are those that its tool takes when they are typed, and
     * indentation gives the depth. The result is empty if the caret is in no list, or if the first line has no marker.
     */
    public static List<Block> read(Transaction transaction, String text) {
        if (ItemRange.selected(transaction).isEmpty()
                || !(transaction.selection() instanceof TextSelection selection)) {
            return List.of();
        }
        BlockContent target = transaction.content(selection.firstBlock());
        List<String> lines = Typing.withoutControls(text)
                .lines()
                .filter(line -> !unindented(line).isEmpty())
                .toList();
        if (lines.isEmpty() || lines.size() == 1 && selection.from().offset() > 0) {
            return List.of();
        }
        Optional<TypingRules.Start> first = marker(transaction, target, unindented(lines.get(0)));
        if (first.isEmpty()) {
            return List.of();
        }
        List<Item> items = new ArrayList<>();
        Item model = Item.of(RichText.EMPTY, 0);
        for (String line : lines) {
            String rest = unindented(line);
            int indentation = line.substring(0, line.length() - rest.length())
                    .replace("\t", " ".repeat(TAB_WIDTH))
                    .length();
            model = model.withChecked(false);
            // A second marker is the box in "- [x] ".
            for (int markers = 0; markers < 2; markers++) {
                Optional<TypingRules.Start> start = marker(transaction, target, rest);
                if (start.isEmpty()
                        || markers > 0
                                && !transaction
                                        .tools()
                                        .content(start.get().block())
                                        .hasBox(model.withStyle(""))) {
                    break;
                }
                model = start.get().item(transaction).withDepth(indentation);
                rest = rest.substring(start.get().length());
            }
            items.add(model.withText(RichText.of(unindented(rest).strip())));
        }
        return new ListBlocks(
                        transaction, transaction.tools().content(first.get().block()), items)
                .blocks();
    }

    /** The line without the spaces at its start, no-break ones among them. */
    private static String unindented(String line) {
        return line.substring(
                line.length() - TypingRules.withPlainSpaces(line).stripLeading().length());
    }

    private static Optional<TypingRules.Start> marker(Transaction transaction, BlockContent target, String line) {
        String plain = TypingRules.withPlainSpaces(line).replace('\t', ' ');
        int space = plain.startsWith("[ ]") ? 3 : plain.indexOf(' ');
        return space < 0 || space >= line.length()
                ? Optional.empty()
                : TypingRules.start(
                        transaction, target.configuredTool().stream().toList(), line.substring(0, space + 1));
    }
}
