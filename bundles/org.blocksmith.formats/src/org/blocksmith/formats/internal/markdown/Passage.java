package org.blocksmith.formats.internal.markdown;

import java.util.ArrayList;
import java.util.List;
import org.blocksmith.model.Block;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.MarkdownTune;
import org.blocksmith.tools.internal.shared.SlotDeclaration;

/**
 * A stretch of a Markdown file that is compared and written as a whole, from the start of a line to the end of one. It is
 * blocks that belong together, or one definition of a link or a footnote, which has no blocks.
 */
record Passage(int start, int end, List<Block> blocks) {
    boolean isDefinition() {
        return blocks.isEmpty();
    }

    /**
     * The indexes at which a group of blocks begins that Markdown writes apart from those before it, and then the number
     * of blocks. A block in a list item, a quotation or a toggle belongs to the group before it, and so does a list
     * after such a block.
     */
    static List<Integer> groupStarts(List<Block> blocks, ConfiguredTools tools) {
        List<Integer> starts = new ArrayList<>();
        long owed = 0;
        int indentation = 0;
        boolean quoted = false;
        for (int index = 0; index < blocks.size(); index++) {
            Block block = blocks.get(index);
            if (owed > 0) {
                owed += held(block, tools) - 1;
                continue;
            }
            boolean afterIndented = indentation > 0;
            boolean afterQuoted = quoted;
            indentation = tools.indentation(block);
            quoted = !tools.enclosingTags(block).isEmpty();
            boolean belongs = indentation > 0
                    || quoted && afterQuoted
                    || afterIndented && tools.content(block).itemList().isPresent();
            if (index == 0 || !belongs) {
                starts.add(index);
            }
            quoted |= MarkdownTune.of(block).flag(MarkdownTune.HOLDS_MORE);
            owed = held(block, tools);
        }
        starts.add(blocks.size());
        return starts;
    }

    /** How many of the following blocks are the block's own. */
    private static long held(Block block, ConfiguredTools tools) {
        return tools.slots(block.type())
                .filter(SlotDeclaration::isFlat)
                .map(slots ->
                        Math.max(0, Math.min(Integer.MAX_VALUE, block.data().number(slots.countKey(), 0))))
                .orElse(0L);
    }
}
