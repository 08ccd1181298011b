package org.blocksmith.editing.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Position;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.paste.Paste;
import org.blocksmith.sanitize.internal.BlockCleaner;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.Blocks;
import org.eclipse.core.runtime.NullProgressMonitor;

/** The blocks module of the API. */
record EditorBlocks(EditorSession editor, Engine engine, Paste paste) implements Blocks {

    @Override
    public int count() {
        return engine.document().size();
    }

    @Override
    public BlockApi at(int index) {
        return new BlockHandle(editor, engine.document().block(index), index);
    }

    @Override
    public Optional<BlockApi> byId(String id) {
        int index = engine.document().indexOf(id);
        return index < 0 ? Optional.empty() : Optional.of(at(index));
    }

    @Override
    public BlockApi current() {
        return at(engine.state().selection().currentBlock());
    }

    @Override
    public JsonObject defaults(String type) {
        return engine.tools().create(type, JsonObject.EMPTY).data();
    }

    @Override
    public BlockApi insert(String type, JsonObject data) {
        List<BlockApi> inserted = new ArrayList<>();
        engine.change(Gesture.INSERT, transaction -> {
            int index = transaction.selection().lastBlock() + 1;
            insert(index, List.of(Block.of(type, data)));
            transaction.caret(Position.startOf(index));
            // The handle is taken here, because listeners may move the block before this method returns.
            inserted.add(at(index));
        });
        return inserted.get(0);
    }

    @Override
    public void insert(int index, List<Block> blocks) {
        Objects.checkIndex(index, count() + 1);
        Set<String> ids =
                engine.document().blocks().stream().map(Block::id).collect(Collectors.toCollection(HashSet::new));
        BlockCleaner cleaner = engine.cleaner();
        List<Block> entering = blocks.stream()
                .map(block -> ids.add(block.id()) ? block.withId(block.id()) : block.copy())
                .map(cleaner::enter)
                .toList();
        engine.change(Gesture.INSERT, transaction -> transaction.replace(index, 0, entering));
    }

    @Override
    public void move(int from, int to) {
        if (Objects.checkIndex(from, count()) != Objects.checkIndex(to, count())) {
            engine.change(Gesture.MOVE, transaction -> transaction.move(from, to, 1));
        }
    }

    @Override
    public void delete(int index) {
        Objects.checkIndex(index, count());
        engine.change(Gesture.DELETE, transaction -> transaction.remove(index));
    }

    @Override
    public void clear() {
        replaceAll(List.of());
    }

    @Override
    public void render(Document document) {
        engine.render(document);
    }

    @Override
    public void renderHtml(String html) {
        try {
            replaceAll(paste.fromHtml(html, engine.tools(), new NullProgressMonitor()));
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private void replaceAll(List<Block> blocks) {
        engine.change(Gesture.REPLACE, transaction -> {
            transaction.replace(0, transaction.document().size(), blocks);
            transaction.caret(Position.startOf(0));
        });
    }
}
