package org.blocksmith.sanitize.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.internal.comments.CommentEdits;
import org.blocksmith.tools.internal.comments.CommentThread;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Keeps the comments of the blocks that a clean save leaves out. They go to a block nearby, as comments whose place is gone. */
final class StrandedComments {
    /** The entries, by the number of kept blocks that come before their own. */
    private final Map<Integer, List<CommentThread>> stranded = new TreeMap<>();

    void note(Block block, int keptBefore) {
        List<CommentThread> entries = CommentTune.read(block).stream()
                .filter(CommentThread::hasMessages)
                .toList();
        if (!entries.isEmpty()) {
            stranded.computeIfAbsent(keptBefore, key -> new ArrayList<>()).addAll(entries);
        }
    }

    /** The unfolded blocks that are kept, with these comments. If none is kept, an empty default block holds them. */
    List<Block> addTo(List<Block> kept, ConfiguredTools tools) {
        if (stranded.isEmpty()) {
            return kept;
        }
        List<Block> blocks = new ArrayList<>(kept.isEmpty() ? List.of(tools.createDefault(RichText.EMPTY)) : kept);
        CommentEdits edits = new CommentEdits(BlockTree.of(Document.of(List.of()), blocks), tools);
        stranded.forEach((keptBefore, entries) ->
                entries.forEach(entry -> edits.add(edits.shelterNear(keptBefore - 1), entry.withGone(true))));
        edits.changed().forEach(blocks::set);
        return blocks;
    }
}
