package org.blocksmith.editing.internal;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.blocksmith.editing.internal.commands.Arranging;
import org.blocksmith.editing.internal.commands.Converting;
import org.blocksmith.model.Block;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.sanitize.internal.BlockCleaner;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.ToolboxEntry;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.EditorApi;
import org.blocksmith.tools.internal.BlockContent;
import org.blocksmith.tools.internal.ConfiguredTool;

/** The block API. It remembers where its block last was, and searches outwards from there. */
public final class BlockHandle implements BlockApi {
    private final Engine engine;
    private Block known;
    private int lastIndex;

    public BlockHandle(Engine engine, int index) {
        this.engine = engine;
        known = engine.document().block(index);
        lastIndex = index;
    }

    @Override
    public EditorApi editor() {
        return engine;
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
        return new BlockCleaner(engine.tools()).save(block());
    }

    @Override
    public Optional<ToolboxEntry> toolboxEntry() {
        return content().toolboxEntry();
    }

    private void change(Gesture gesture, UnaryOperator<Block> change) {
        int index = index();
        if (index >= 0) {
            engine.change(gesture, transaction -> transaction.set(index, change.apply(known)));
        }
    }

    @Override
    public void setData(JsonObject data) {
        change(Gesture.CHANGE, block -> new BlockCleaner(engine.tools()).update(block, data));
    }

    @Override
    public void setTune(String name, Json value) {
        change(Gesture.CHANGE, block -> Arranging.tuned(block, name, value));
    }

    @Override
    public boolean convert(String type, JsonObject overrides) {
        Optional<Block> converted = Converting.single(engine.tools(), content(), type, overrides);
        converted.ifPresent(result -> change(Gesture.CONVERT, block -> result));
        return converted.isPresent() && index() >= 0;
    }

    @Override
    public void dispatchChange() {
        if (!engine.isReadOnly()) {
            engine.host()
                    .saveView(known.id())
                    .ifPresent(data ->
                            change(Gesture.TYPING, block -> new BlockCleaner(engine.tools()).update(block, data)));
        }
    }

    @Override
    public void showTooltip(String text) {
        engine.host().showTooltip(known.id(), text);
    }
}
