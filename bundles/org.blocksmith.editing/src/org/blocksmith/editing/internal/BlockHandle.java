package org.blocksmith.editing.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.blocksmith.editing.internal.commands.Arranging;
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
import org.blocksmith.tools.internal.shared.ConfiguredTool;

/** The API of one block. It finds its block by id, and searches outwards from where the block last was. */
public final class BlockHandle implements BlockApi {
    private final EditorSession editor;
    private final Engine engine;
    private Block known;
    private int lastIndex;

    public BlockHandle(EditorSession editor, Block block, int index) {
        this.editor = editor;
        engine = editor.engine();
        known = block;
        lastIndex = index;
    }

    @Override
    public EditorApi editor() {
        return editor;
    }

    @Override
    public int index() {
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
        index();
        return known;
    }

    @Override
    public JsonObject data() {
        return content().data();
    }

    private BlockContent content() {
        return engine.tools().content(block());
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
        return content().isEmpty();
    }

    @Override
    public boolean isSelected() {
        int index = index();
        return engine.state().selection() instanceof BlockSelection blocks
                && index >= blocks.firstBlock()
                && index <= blocks.lastBlock();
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

    private void change(Gesture gesture, UnaryOperator<Block> change) {
        int index = index();
        if (index >= 0) {
            engine.change(gesture, transaction -> {
                transaction.set(index, change.apply(known));
                transaction.happensElsewhere();
            });
        }
    }

    @Override
    public void setData(JsonObject data) {
        change(Gesture.CHANGE, block -> engine.cleaner().update(block, data));
    }

    @Override
    public void setTune(String name, Json value) {
        change(Gesture.CHANGE, block -> Arranging.tuned(block, name, value));
    }

    @Override
    public boolean convert(String type, JsonObject overrides) {
        Optional<Block> converted = Converting.single(engine.probe(), content(), type, overrides);
        int index = index();
        if (converted.isEmpty() || index < 0) {
            return false;
        }
        engine.change(Gesture.CONVERT, transaction -> transaction.regroup(index, 1, List.of(converted.get())));
        return true;
    }

    @Override
    public void dispatchChange() {
        if (!engine.isReadOnly()) {
            editor.window()
                    .saveView(known.id())
                    .ifPresent(data ->
                            change(Gesture.TYPING, block -> engine.cleaner().update(block, data)));
        }
    }

    @Override
    public void showTooltip(String text) {
        editor.window().showTooltip(known.id(), text);
    }
}
