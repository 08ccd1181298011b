package org.blocksmith.tools.internal.comments;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.blocksmith.model.Document;
import org.blocksmith.model.TextSelection;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/**
 * What one block stores of a thread, with the places where its quotations are found.
 *
 * @param ranges each lies within one field, of this block or of one near it
 * @param quoted the text of the ranges, or what was stored of text that is not found
 */
public record LocatedEntry(int block, CommentThread entry, List<TextSelection> ranges, String quoted) {
    /** @param size how many blocks the document has */
    public static LocatedEntry of(int block, CommentThread entry, int size, IntFunction<FieldTexts> blocks) {
        List<TextSelection> ranges = new ArrayList<>();
        StringJoiner quoted = new StringJoiner(" ");
        for (Quotation stored : entry.quotations()) {
            List<TextSelection> found =
                    entry.isGone() ? List.of() : QuotationFinder.locate(stored, block, size, blocks);
            ranges.addAll(found);
            found.forEach(range ->
                    quoted.add(blocks.apply(range.firstBlock()).quote(range).text()));
            if (found.isEmpty()) {
                quoted.add(stored.text());
            }
        }
        return new LocatedEntry(block, entry, ranges, quoted.toString());
    }

    /** The entries of the block at an index of an unfolded list. */
    static List<LocatedEntry> allIn(Document unfolded, int block, ConfiguredTools tools) {
        Map<Integer, FieldTexts> read = new HashMap<>();
        IntFunction<FieldTexts> blocks =
                index -> read.computeIfAbsent(index, key -> FieldTexts.of(tools.content(unfolded.block(key))));
        return CommentTune.read(unfolded.block(block)).stream()
                .map(entry -> of(block, entry, unfolded.size(), blocks))
                .toList();
    }

    /** The same entry, after blocks before it have come or gone. */
    LocatedEntry at(int newBlock) {
        int shift = newBlock - block;
        return shift == 0
                ? this
                : new LocatedEntry(
                        newBlock,
                        entry,
                        ranges.stream()
                                .map(range -> new TextSelection(
                                        range.from().inBlock(range.firstBlock() + shift),
                                        range.to().inBlock(range.firstBlock() + shift)))
                                .toList(),
                        quoted);
    }
}
