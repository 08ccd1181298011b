package org.blocksmith.tools.internal.shared;

import java.util.List;
import org.blocksmith.model.Block;
import org.blocksmith.tools.BlockTool;

/**
 * Decides whether one conversion may call its tools on several threads. Blocksmith's own tools keep no state. An in-house one may
 * have been written when all calls of a conversion came in order and on the caller's thread, so they still do.
 */
public final class ToolThreads {
    /** Below this many blocks, a second thread costs more than it saves. */
    public static final int LARGE_DOCUMENT = 1000;

    private ToolThreads() {}

    /** For work that may call any tool. */
    public static boolean mayShare(ConfiguredTools tools) {
        return areShipped(tools.blockTools()) && mayShare(tools, List.of());
    }

    /** For work that calls no other block tools than those of these blocks. */
    public static boolean mayShare(ConfiguredTools tools, List<Block> blocks) {
        for (ConfiguredTool<?> tool : tools.allTools()) {
            ExtensionKind kind = tool.contribution().kind();
            if (kind != ExtensionKind.BLOCK
                    && kind != ExtensionKind.SUGGESTER
                    && !tool.contribution().isShipped()) {
                return false;
            }
        }
        if (areShipped(tools.blockTools())) {
            return true;
        }
        return areShipped(blocks.stream()
                .map(Block::type)
                .distinct()
                .flatMap(type -> tools.toolFor(type).stream())
                .toList());
    }

    private static boolean areShipped(List<ConfiguredTool<BlockTool>> tools) {
        for (ConfiguredTool<BlockTool> tool : tools) {
            if (!tool.contribution().isShipped()) {
                return false;
            }
        }
        return true;
    }
}
