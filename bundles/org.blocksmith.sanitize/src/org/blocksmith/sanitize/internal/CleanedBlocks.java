package org.blocksmith.sanitize.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.blocksmith.model.Block;
import org.blocksmith.model.internal.OrderedTasks;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.ToolThreads;

/**
 * Cleans the blocks of one version of a document after another. It remembers what it made of the last version, and cleans only the
 * blocks that are new; many of them on all cores. It is safe for any thread.
 */
public final class CleanedBlocks {
    private static final int PIECE = 250;

    private Block[] blocks = {};
    private List<Optional<Block>> results = List.of();
    /** Whether cleaning has ever changed a block or left one out. */
    private volatile boolean hasChangedAny;

    boolean hasChangedAny() {
        return hasChangedAny;
    }

    /** For each block of the unfolded list, what {@link BlockCleaner#saveAlone} makes of it. */
    synchronized List<Optional<Block>> of(List<Block> unfolded, BlockCleaner cleaner, ConfiguredTools tools) {
        Block[] now = unfolded.toArray(new Block[0]);
        int shorter = Math.min(now.length, blocks.length);
        int head = 0;
        while (head < shorter && now[head] == blocks[head]) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && now[now.length - 1 - tail] == blocks[blocks.length - 1 - tail]) {
            tail++;
        }
        Map<Block, Optional<Block>> known = new IdentityHashMap<>(blocks.length - tail - head);
        for (int index = head; index < blocks.length - tail; index++) {
            known.put(blocks[index], results.get(index));
        }
        List<Optional<Block>> all = new ArrayList<>(now.length);
        all.addAll(results.subList(0, head));
        clean(unfolded.subList(head, now.length - tail), known, cleaner, tools, all);
        all.addAll(results.subList(blocks.length - tail, blocks.length));
        blocks = now;
        results = all;
        return all;
    }

    private void clean(
            List<Block> changed,
            Map<Block, Optional<Block>> known,
            BlockCleaner cleaner,
            ConfiguredTools tools,
            List<Optional<Block>> into) {
        // A cleaner serves one thread at a time.
        Queue<BlockCleaner> idle = new ConcurrentLinkedQueue<>(List.of(cleaner));
        boolean isShared = changed.size() >= ToolThreads.LARGE_DOCUMENT && ToolThreads.mayShare(tools, changed);
        try (OrderedTasks<List<Optional<Block>>> tasks = new OrderedTasks<>(isShared, into::addAll)) {
            for (int from = 0; from < changed.size(); from += PIECE) {
                List<Block> piece = changed.subList(from, Math.min(changed.size(), from + PIECE));
                tasks.add(() -> {
                    BlockCleaner free = idle.poll();
                    BlockCleaner own = free == null ? cleaner.another() : free;
                    List<Optional<Block>> cleaned = clean(piece, known, own);
                    idle.add(own);
                    return cleaned;
                });
            }
            tasks.finish();
        }
    }

    private List<Optional<Block>> clean(List<Block> piece, Map<Block, Optional<Block>> known, BlockCleaner cleaner) {
        List<Optional<Block>> cleaned = new ArrayList<>(piece.size());
        for (Block block : piece) {
            Optional<Block> earlier = known.isEmpty() ? null : known.get(block);
            Optional<Block> result = earlier != null ? earlier : cleaner.saveAlone(block);
            if (!hasChangedAny && (result.isEmpty() || result.get() != block)) {
                hasChangedAny = true;
            }
            cleaned.add(result);
        }
        return cleaned;
    }
}
