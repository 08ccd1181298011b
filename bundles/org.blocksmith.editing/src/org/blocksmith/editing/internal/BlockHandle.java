package org.blocksmith.editing.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.commands.Containers;
import org.blocksmith.editing.internal.commands.Converting;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.Block;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.ToolboxEntry;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.EditorApi;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.Markers;
import org.blocksmith.tools.internal.shared.StoredList;
import org.blocksmith.tools.internal.shared.Unfolding;

/** The API of one block. It finds its block by id, and searches outwards from where the block last was. */
public final class BlockHandle implements BlockApi {
    private final EditorSession editor;
    private final Engine engine;
    private Block known;

    /** The block with all that it held when it was last asked for. */
    private Block stored;

    private int lastIndex;

    public BlockHandle(EditorSession editor, Block block, int index) {
        this.editor = editor;
        engine = editor.engine();
        known = block;
        stored = block;
        lastIndex = index;
    }

    @Override
    public EditorApi editor() {
        return slot() == BlockTree.TOP ? editor : new SlotEditor(new Scope(editor, this::slot));
    }

    /** The slot whose stored list has the block. */
    private int slot() {
        int index = treeIndex();
        return index < 0 ? BlockTree.TOP : StoredList.slotOf(engine.tree(), index);
    }

    @Override
    public int index() {
        int index = treeIndex();
        return index < 0 ? -1 : new StoredList(engine.tree(), engine.tools(), slot()).member(index);
    }

    public Engine engine() {
        return engine;
    }

    /** The index in the unfolded tree, or -1 once the block is removed. */
    public int treeIndex() {
        Document document = engine.document();
        int start = Math.min(lastIndex, document.size() - 1);
        for (int distance = 0; distance < document.size(); distance++) {
            if (isAt(document, start + distance) || isAt(document, start - distance)) {
                return lastIndex;
            }
        }
        return -1;
    }

    private boolean isAt(Document document, int index) {
        boolean found = index >= 0
                && index < document.size()
                && document.block(index).id().equals(known.id());
        if (found) {
            lastIndex = index;
            known = document.block(index);
        }
        return found;
    }

    @Override
    public Block block() {
        int index = treeIndex();
        BlockTree tree = engine.tree();
        if (index >= 0) {
            stored = tree.isHead(index) || Markers.isSealed(known)
                    ? tree.fold(index, tree.after(index)).get(0)
                    : known;
        }
        return index >= 0 || Unfolding.isContainer(known, engine.tools()) ? stored : known;
    }

    /** The block as the tree has it: a container without the blocks in it. */
    public Block alone() {
        treeIndex();
        return known;
    }

    @Override
    public JsonObject data() {
        return engine.tree().isHead(treeIndex()) ? block().data() : content().data();
    }

    private BlockContent content() {
        return engine.tools().content(alone());
    }

    @Override
    public JsonObject config() {
        return content()
                .configuredTool()
                .map(configured -> configured.settings().object("config"))
                .orElse(JsonObject.EMPTY);
    }

    @Override
    public Optional<BlockTool> tool() {
        return content().configuredTool().flatMap(ConfiguredTool::instance);
    }

    @Override
    public boolean isEmpty() {
        BlockTree tree = engine.tree();
        int index = treeIndex();
        return tree.isHead(index)
                ? (content().isEmpty() || !content().hasText())
                        && tree.slots(index).stream().allMatch(tree::isEmpty)
                : content().isEmpty();
    }

    @Override
    public boolean isSelected() {
        return engine.state().selection() instanceof BlockSelection
                && engine.state().touches(treeIndex());
    }

    @Override
    public Optional<BlockApi> container() {
        int parent = engine.tree().parent(Math.max(0, treeIndex()));
        return parent == BlockTree.TOP ? Optional.empty() : Optional.of(editor.handle(parent));
    }

    @Override
    public List<EditorApi> slots() {
        return IntStream.range(0, engine.tree().slots(treeIndex()).size())
                .<EditorApi>mapToObj(number -> new SlotEditor(new Scope(editor, () -> ownSlot(number))))
                .toList();
    }

    private int ownSlot(int number) {
        List<Integer> slots = engine.tree().slots(treeIndex());
        if (number >= slots.size()) {
            throw new IllegalStateException("The container has been removed, or no longer has this slot");
        }
        return slots.get(number);
    }

    @Override
    public void dissolve() {
        int index = treeIndex();
        if (engine.tree().isHead(index)) {
            engine.change(Gesture.CONVERT, transaction -> transaction.remove(index));
        }
    }

    @Override
    public boolean isOpen() {
        return !engine.tree().isHead(treeIndex()) || engine.visibility().isOpen(treeIndex());
    }

    @Override
    public void setOpen(boolean open) {
        engine.edit(
                Gesture.CHANGE,
                transaction -> Containers.setOpen(transaction, treeIndex(), open, !engine.isReadOnly()));
    }

    @Override
    public boolean isFocusable() {
        return content().hasText();
    }

    @Override
    public boolean isValid() {
        return content().isValid();
    }

    @Override
    public Optional<Block> save() {
        return engine.cleaner().save(block());
    }

    @Override
    public Optional<ToolboxEntry> toolboxEntry() {
        return content().toolboxEntry();
    }

    /** Changes the block as the tree has it, which leaves the blocks in a container alone. */
    public void change(Gesture gesture, UnaryOperator<Block> change) {
        int index = treeIndex();
        if (index >= 0) {
            engine.change(gesture, transaction -> {
                transaction.set(index, change.apply(known));
                transaction.happensElsewhere();
            });
        }
    }

    @Override
    public void setData(JsonObject data) {
        setData(Gesture.CHANGE, data);
    }

    /** Takes over the data and the tunes of a changed copy of {@link #alone()}. */
    public void setAlone(Block changed) {
        change(Gesture.CHANGE, block -> engine.cleaner().update(block.withTunes(changed.tunes()), changed.data()));
    }

    private void setData(Gesture gesture, JsonObject data) {
        int index = treeIndex();
        BlockTree tree = engine.tree();
        boolean holdsBlocks = tree.isHead(index)
                ? !tree.declaration(index + 1).isFlat()
                : engine.tools().slots(known.type()).isPresent();
        if (index < 0 || !holdsBlocks) {
            change(gesture, block -> engine.cleaner().update(block, data));
        } else {
            engine.change(gesture, transaction -> {
                Containers.setData(transaction, index, data);
                transaction.happensElsewhere();
            });
        }
    }

    @Override
    public void setTune(String name, Json value) {
        change(Gesture.CHANGE, block -> Arranging.tuned(block, name, value));
    }

    @Override
    public boolean convert(String type, JsonObject overrides) {
        Optional<Block> converted = Converting.single(engine.probe(), content(), type, overrides);
        int index = treeIndex();
        if (converted.isEmpty() || index < 0) {
            return false;
        }
        engine.change(Gesture.CONVERT, transaction -> transaction.regroup(index, 1, List.of(converted.get())));
        return true;
    }

    @Override
    public void dispatchChange() {
        if (!engine.isReadOnly()) {
            editor.window().saveView(known.id()).ifPresent(data -> setData(Gesture.TYPING, data));
        }
    }

    @Override
    public void showTooltip(String text) {
        editor.window().showTooltip(known.id(), text);
    }
}
