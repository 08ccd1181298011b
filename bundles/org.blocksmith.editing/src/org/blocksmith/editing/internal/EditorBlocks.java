package org.blocksmith.editing.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Position;
import org.blocksmith.model.Step;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.paste.Paste;
import org.blocksmith.sanitize.internal.BlockCleaner;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.Blocks;
import org.blocksmith.tools.internal.Services;
import org.eclipse.core.runtime.NullProgressMonitor;

/** The blocks module of the API. */
record EditorBlocks(Engine engine) implements Blocks {

    @Override
    public int count() {
        return engine.document().size();
    }

    @Override
    public BlockApi at(int index) {
        return new BlockHandle(engine, index);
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
        int index = engine.state().selection().lastBlock() + 1;
        engine.change(Gesture.INSERT, transaction -> {
            insert(index, List.of(Block.of(type, data)));
            transaction.caret(Position.startOf(index));
        });
        return at(index);
    }

    @Override
    public void insert(int index, List<Block> blocks) {
        Objects.checkIndex(index, count() + 1);
        Set<String> ids =
                engine.document().blocks().stream().map(Block::id).collect(Collectors.toCollection(HashSet::new));
        BlockCleaner cleaner = new BlockCleaner(engine.tools());
        List<Block> entering = blocks.stream()
                .map(block -> ids.add(block.id()) ? block.withId(block.id()) : block.copy())
                .map(cleaner::enter)
                .toList();
        engine.change(Gesture.INSERT, transaction -> transaction.replace(index, 0, entering));
    }

    @Override
    public void move(int from, int to) {
        if (Objects.checkIndex(from, count()) != Objects.checkIndex(to, count())) {
            engine.change(Gesture.MOVE, transaction -> transaction.apply(new Step.Move(from, to, 1)));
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
            replaceAll(Services.get(Paste.class).fromHtml(html, engine.tools(), new NullProgressMonitor()));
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
