package org.blocksmith.live.internal.blocks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.blocksmith.live.internal.layout.Shown;
import org.blocksmith.model.Block;
import org.blocksmith.model.Limits;
import org.blocksmith.model.RichText;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Markers;
import org.blocksmith.tools.internal.shared.Unfolding;

/** Makes the editor's blocks for nodes. It keeps the blocks, markers and fillers that the editor has wherever they still fit. */
final class Unfolder {
    private final ConfiguredTools tools;
    private final BlockTree editor;
    private final Function<Shown, String> ids;
    private final Function<String, Optional<RoomBlock>> former;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final List<RoomBlock> made = new ArrayList<>();

    /**
     * @param ids gives the id that a node's block has in the editor
     * @param former gives what the block with such an id showed until now
     */
    Unfolder(
            ConfiguredTools tools,
            BlockTree editor,
            Function<Shown, String> ids,
            Function<String, Optional<RoomBlock>> former) {
        this.tools = tools;
        this.editor = editor;
        this.ids = ids;
        this.former = former;
    }

    /** Says that the editor's blocks from one index up to another are about to be replaced. */
    void reuse(int from, int to) {
        for (int index = from; index < to; index++) {
            indexes.put(editor.document().block(index).id(), index);
        }
    }

    /** All blocks so far that stand for a node. */
    List<RoomBlock> made() {
        return made;
    }

    List<Block> unfold(List<Shown> nodes) {
        List<Block> blocks = new ArrayList<>();
        nodes.forEach(node -> add(node, 0, blocks));
        return blocks;
    }

    private void add(Shown node, int depth, List<Block> blocks) {
        String id = ids.apply(node);
        int index = indexes.getOrDefault(id, -1);
        Optional<Slots> slots = Slots.of(node, tools, depth);
        Block fresh = former.apply(id)
                .filter(known -> known.shown() == node
                        && slots.isEmpty()
                        && known.slots().isEmpty())
                .map(RoomBlock::block)
                .orElseGet(() ->
                        slots.map(found -> Block.identified(id, found.head())).orElseGet(() -> leaf(id, node, tools)));
        Block block = index >= 0 && editor.document().block(index).equals(fresh)
                ? editor.document().block(index)
                : fresh;
        blocks.add(block);
        made.add(new RoomBlock(node, block, slots.map(Slots::holders).orElse(List.of())));
        if (slots.isPresent()) {
            boolean keepsMarkers = editor.isHead(index)
                    && Markers.belongsTo(editor.document().block(index + 1), block)
                    && editor.declaration(index + 1).equals(slots.get().declaration())
                    && !keepsWrongCount(editor.document().block(index + 1), block);
            List<Integer> old = keepsMarkers ? editor.slots(index) : List.of();
            for (int slot = 0; slot < slots.get().blocks().size(); slot++) {
                Block marker = slot < old.size()
                        ? editor.document().block(old.get(slot))
                        : Markers.slot(block, slots.get().declaration());
                List<Shown> children = slots.get().blocks().get(slot);
                if (!children.isEmpty()) {
                    boolean hidesChild = Markers.hasFiller(
                            marker, Block.identified("", children.get(0).json().asObject()));
                    blocks.add(hidesChild ? Markers.slot(block, slots.get().declaration()) : marker);
                    children.forEach(child -> add(child, depth + 1, blocks));
                } else if (slot < old.size() && editor.isFiller(old.get(slot) + 1)) {
                    blocks.addAll(List.of(marker, editor.document().block(old.get(slot) + 1)));
                } else {
                    Block filler = tools.createDefault(RichText.EMPTY);
                    blocks.addAll(List.of(Markers.withFiller(marker, filler), filler));
                }
            }
            blocks.add(keepsMarkers ? editor.document().block(editor.after(index) - 1) : Markers.end());
        }
    }

    /** An editor saves a count that was too high in its file as it was. Those who have not read that file would save another. */
    private static boolean keepsWrongCount(Block slot, Block head) {
        long held = Markers.held(slot);
        return held >= 0 && head.data().number(Markers.declaration(slot).countKey(), 0) > held;
    }

    /** A container that cannot be unfolded is sealed, as one is that lies too deep in a file. */
    static Block leaf(String id, Shown node, ConfiguredTools tools) {
        return new Unfolding(tools)
                .at(
                        Limits.CONTAINER_DEPTH,
                        List.of(Block.identified(id, node.json().asObject())))
                .get(0);
    }
}
