package org.blocksmith.tools.internal.comments;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.blocksmith.model.Position;
import org.blocksmith.model.TextSelection;

/**
 * A thread with its place in one version of a document. All indexes are those of the unfolded tree.
 *
 * @param thread its messages and its state, from all the entries that have its id
 * @param block the block where its text begins, or that it is about, or that stores it if it is gone
 * @param ranges its text in reading order, each range within one field; there are none for a thread about a block, or one that is gone
 * @param quoted the text that it is about, or was about
 */
public record PlacedThread(CommentThread thread, int block, List<TextSelection> ranges, String quoted, boolean isGone) {
    /** The thread that has these entries, which come in the order of their blocks. */
    static PlacedThread of(List<LocatedEntry> entries) {
        List<TextSelection> ranges = entries.stream()
                .flatMap(located -> located.ranges().stream())
                .distinct()
                .sorted(Comparator.comparing(TextSelection::from))
                .toList();
        Optional<LocatedEntry> onBlock =
                entries.stream().filter(located -> located.entry().isOnBlock()).findFirst();
        return new PlacedThread(
                DocumentComments.joined(
                        entries.stream().map(LocatedEntry::entry).toList()),
                ranges.isEmpty()
                        ? onBlock.orElse(entries.get(0)).block()
                        : ranges.get(0).firstBlock(),
                ranges,
                entries.stream()
                        .filter(located -> ranges.isEmpty() || !located.ranges().isEmpty())
                        .map(LocatedEntry::quoted)
                        .filter(quoted -> !quoted.isEmpty())
                        .collect(Collectors.joining(" ")),
                ranges.isEmpty() && onBlock.isEmpty());
    }

    public String id() {
        return thread.id();
    }

    /** Where its text begins, or else the start of its block. */
    public Position start() {
        return ranges.isEmpty() ? Position.startOf(block) : ranges.get(0).from();
    }

    /** Whether it is about a whole block, which is still there. */
    public boolean isOnBlock() {
        return ranges.isEmpty() && !isGone;
    }
}
