package org.blocksmith.live.internal.blocks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.blocksmith.live.internal.layout.Keys;
import org.blocksmith.model.Block;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.internal.comments.CommentTune;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.Markers;

/** Makes new versions of the blocks in which nodes were edited, as by a key, without a look at the blocks around them or in them. */
record InPlace(RoomBlocks blocks, BlockTree editor) {
    /** The new versions by their indexes. The result is empty if the edits may have made a block or a slot come or go. */
    Optional<NavigableMap<Integer, RoomBlock>> blocksOf(List<String> nodes) {
        Map<Integer, List<String>> byBlock = new HashMap<>();
        for (String node : nodes) {
            int index = blocks.indexOf(editor.document(), node);
            if (index < 0 || blocks.wayToBlock(node).stream().anyMatch(blocks.tree()::isGone)) {
                return Optional.empty();
            }
            byBlock.computeIfAbsent(index, key -> new ArrayList<>()).add(node);
        }
        NavigableMap<Integer, RoomBlock> edited = new TreeMap<>();
        byBlock.forEach((index, within) -> blocks.of(editor.document().block(index))
                .flatMap(old -> reread(index, old, within))
                .ifPresent(now -> edited.put(index, now)));
        return edited.size() == byBlock.size() ? Optional.of(edited) : Optional.empty();
    }

    private Optional<RoomBlock> reread(int index, RoomBlock old, List<String> nodes) {
        Block block = editor.document().block(index);
        return blocks.tree()
                .shown(old.node())
                .filter(shown ->
                        shown.json().asObject().text("type").equals(block.type()) && shown.json() instanceof JsonObject)
                .flatMap(shown -> {
                    Optional<Slots> slots = Slots.of(shown, blocks.tools(), editor.depth(index));
                    Block fresh = slots.map(found -> Block.identified(block.id(), found.head()))
                            .orElseGet(() -> Unfolder.leaf(block.id(), shown, blocks.tools()));
                    return slots.map(Slots::holders).orElse(List.of()).equals(old.slots())
                                    && old.slots().size() == editor.slots(index).size()
                                    && !wouldBeFiller(index, fresh)
                            ? Optional.of(new RoomBlock(
                                    shown, fresh.equals(block) ? block : retyped(block, fresh, nodes), old.slots()))
                            : Optional.empty();
                });
    }

    /** A block that began as a filler is taken for one again when it is empty, unless its slot gets another marker. */
    private boolean wouldBeFiller(int index, Block block) {
        return editor.isSlot(index - 1) && Markers.hasFiller(editor.document().block(index - 1), block);
    }

    /** The fresh block, made in the way that a key makes it if one field has changed. The page then lays out only that field again. */
    private Block retyped(Block old, Block fresh, List<String> nodes) {
        return nodes.stream()
                .filter(node -> !blocks.tree().recordOf(node).has(Keys.VALUE))
                .limit(1)
                .flatMap(piece -> blocks.fieldOf(old, piece).stream().boxed())
                .map(field -> {
                    BlockContent content = blocks.tools().content(old);
                    return content.withText(field, content.fields().get(field).read(fresh.data()));
                })
                .filter(typed -> typed.data().equals(fresh.data())
                        && CommentTune.write(typed, List.of()).equals(CommentTune.write(fresh, List.of())))
                .map(typed -> blocks.tools().content(typed).retuned(fresh.withData(typed.data())))
                .findFirst()
                .orElse(fresh);
    }
}
