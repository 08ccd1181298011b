package org.blocksmith.tools.internal.shared;

import java.lang.ref.WeakReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Predicate;
import org.blocksmith.model.Block;
import org.blocksmith.tools.BlockTool;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Reads blocks through their tools. For an editor it remembers the recent results, and the blocks that a tool threw on, which are
 * stubs. A failure belongs to one version of a block, so any change of the block gives its tool another try.
 *
 * <p>Tools without an editor may serve many documents on many threads. After {@link #keepNothing} there is therefore no lock, no block
 * is kept alive, and a failure lasts only as long as the {@link BlockContent} on which it happened.
 */
public final class BlockContents {
    private static final int CACHED_BLOCKS = 256;

    private final Function<String, Optional<ConfiguredTool<BlockTool>>> toolForType;
    private final Predicate<String> isExactType;
    private final Runnable failuresChanged;
    private final Map<Block, String> failures = new ConcurrentHashMap<>();

    /** The key is the block's id, so that the cache holds one version of a block however often that is edited. */
    private final Map<String, BlockContent> recent = new LinkedHashMap<>(CACHED_BLOCKS * 2, 0.75f, true);

    /** Takes the place of {@link #recent} after {@link #keepNothing}. Each block has two slots, of which the first has the newer entry. */
    private volatile @Nullable AtomicReferenceArray<@Nullable WeakReference<BlockContent>> passing;

    public BlockContents(
            Function<String, Optional<ConfiguredTool<BlockTool>>> toolForType,
            Predicate<String> isExactType,
            Runnable failuresChanged) {
        this.isExactType = isExactType;
        this.toolForType = toolForType;
        this.failuresChanged = failuresChanged;
    }

    /** See {@link ConfiguredTools#keepNothing}. */
    public void keepNothing() {
        passing = new AtomicReferenceArray<>(CACHED_BLOCKS);
    }

    public BlockContent of(Block block) {
        BlockContent known = known(block);
        return known != null ? known : remember(read(block));
    }

    /** See {@link ConfiguredTools#readOnce}. */
    public BlockContent read(Block block) {
        return BlockContent.read(this, block, toolForType.apply(block.type()));
    }

    private @Nullable BlockContent known(Block block) {
        AtomicReferenceArray<@Nullable WeakReference<BlockContent>> slots = passing;
        if (slots == null) {
            synchronized (recent) {
                BlockContent known = recent.get(block.id());
                return known != null && known.block() == block ? known : null;
            }
        }
        int first = firstSlot(block);
        for (int slot = first; slot < first + 2; slot++) {
            WeakReference<BlockContent> entry = slots.get(slot);
            BlockContent known = entry == null ? null : entry.get();
            if (known != null && known.block() == block && !known.hasFailed()) {
                return known;
            }
        }
        return null;
    }

    private static int firstSlot(Block block) {
        return block.id().hashCode() * 2 & CACHED_BLOCKS - 1;
    }

    /** Whether the block's tool was found by a guess at its type, so that the data must prove the guess right. */
    boolean isGuessed(Block block) {
        return !isExactType.test(block.type());
    }

    BlockContent remember(BlockContent content) {
        if (content.isStub()) {
            return content;
        }
        AtomicReferenceArray<@Nullable WeakReference<BlockContent>> slots = passing;
        if (slots != null) {
            int first = firstSlot(content.block());
            slots.lazySet(first + 1, slots.get(first));
            slots.lazySet(first, new WeakReference<>(content));
            return content;
        }
        synchronized (recent) {
            if (recent.size() >= CACHED_BLOCKS) {
                recent.remove(recent.keySet().iterator().next());
            }
            recent.put(content.block().id(), content);
        }
        return content;
    }

    /** Forgets what was read, because the tools have changed. */
    public void clearCache() {
        if (passing != null) {
            keepNothing();
        }
        synchronized (recent) {
            recent.clear();
        }
    }

    Optional<String> failure(Block block) {
        return failures.isEmpty() ? Optional.empty() : Optional.ofNullable(failures.get(block));
    }

    /** Returns whether the failure is remembered here. */
    boolean fail(Block block, String reason) {
        if (passing == null && failures.putIfAbsent(block, reason) == null) {
            failuresChanged.run();
        }
        return passing == null;
    }

    /** Returns whether there were any. */
    public boolean forgetFailures() {
        boolean any = !failures.isEmpty();
        failures.clear();
        return any;
    }
}
