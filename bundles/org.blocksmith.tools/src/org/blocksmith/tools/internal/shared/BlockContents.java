package org.blocksmith.tools.internal.shared;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.blocksmith.model.Block;
import org.blocksmith.tools.BlockTool;

/**
 * Reads blocks through their tools, and remembers the recent results. It also remembers the blocks that a tool threw
 * on, which are stubs. A failure belongs to one version of a block, so any change of the block gives its tool another
 * try.
 */
public final class BlockContents {
    private static final int CACHED_BLOCKS = 256;

    private final Function<String, Optional<ConfiguredTool<BlockTool>>> toolForType;
    private final Predicate<String> isExactType;
    private final Runnable failuresChanged;
    private final Map<Block, String> failures = new ConcurrentHashMap<>();

    /** The key is the block's id, so that the cache holds one version of a block however often that is edited. */
    private final Map<String, BlockContent> recent = new LinkedHashMap<>(CACHED_BLOCKS * 2, 0.75f, true);

    public BlockContents(
            Function<String, Optional<ConfiguredTool<BlockTool>>> toolForType,
            Predicate<String> isExactType,
            Runnable failuresChanged) {
        this.isExactType = isExactType;
        this.toolForType = toolForType;
        this.failuresChanged = failuresChanged;
    }

    public BlockContent of(Block block) {
        synchronized (recent) {
            BlockContent known = recent.get(block.id());
            if (known != null && known.block() == block) {
                return known;
            }
        }
        return remember(BlockContent.read(this, block, toolForType.apply(block.type())));
    }

    /** Whether the block's tool was found by a guess at its type, so that the data must prove the guess right. */
    boolean isGuessed(Block block) {
        return !isExactType.test(block.type());
    }

    BlockContent remember(BlockContent content) {
        synchronized (recent) {
            if (recent.size() >= CACHED_BLOCKS) {
                recent.remove(recent.keySet().iterator().next());
            }
            if (!content.isStub()) {
                recent.put(content.block().id(), content);
            }
        }
        return content;
    }

    /** Forgets what was read, because the tools have changed. */
    public void clearCache() {
        synchronized (recent) {
            recent.clear();
        }
    }

    Optional<String> failure(Block block) {
        return Optional.ofNullable(failures.get(block));
    }

    void fail(Block block, String reason) {
        if (failures.putIfAbsent(block, reason) == null) {
            failuresChanged.run();
        }
    }

    /** Returns whether there were any. */
    public boolean forgetFailures() {
        boolean any = !failures.isEmpty();
        failures.clear();
        return any;
    }
}
