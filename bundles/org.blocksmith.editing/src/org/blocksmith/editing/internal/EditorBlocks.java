package org.blocksmith.editing.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.blocksmith.editing.internal.commands.Containers;
import org.blocksmith.editing.internal.state.BlockRange;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.InputException;
import org.blocksmith.model.Position;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.sanitize.internal.BlockCleaner;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.Blocks;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.StoredList;
import org.eclipse.core.runtime.NullProgressMonitor;

/** The blocks module of the API. */
record EditorBlocks(Scope scope) implements Blocks {
    private Engine engine() {
        return scope.engine();
    }

    @Override
    public int count() {
        return scope.list().size();
    }

    @Override
    public BlockApi at(int index) {
        return scope.editor().handle(treeIndex(index));
    }

    private int treeIndex(int index) {
        StoredList list = scope.list();
        return list.treeIndex(Objects.checkIndex(index, list.size()));
    }

    @Override
    public Optional<BlockApi> byId(String id) {
        int index = engine().document().indexOf(id);
        int slot = scope.slot().getAsInt();
        return index > slot && index < engine().tree().endOf(slot)
                ? Optional.of(scope.editor().handle(index))
                : Optional.empty();
    }

    @Override
    public BlockApi current() {
        StoredList list = scope.list();
        return list.size() == 0
                ? scope.editor().handle(scope.slot().getAsInt() + 1)
                : at(list.member(engine().state().selection().currentBlock()));
    }

    @Override
    public JsonObject defaults(String type) {
        return engine().tools().create(type, JsonObject.EMPTY).data();
    }

    @Override
    public BlockApi insert(String type, JsonObject data) {
        List<BlockApi> inserted = new ArrayList<>();
        engine().change(Gesture.INSERT, transaction -> {
            StoredList list = scope.list();
            int last = transaction.selection().lastBlock();
            int holder = list.size() == 0 ? list.treeIndex(0) - 1 : list.treeIndex(list.member(last));
            int gap = transaction.tree().isFiller(last) && last == holder + 2 && !list.holdsInData(holder)
                    ? last
                    : transaction.tree().after(holder);
            insertAt(transaction, gap, List.of(Block.of(type, data)), () -> transaction.caret(Position.startOf(gap)));
            // The handle is taken here, because listeners may move the block before this method returns.
            inserted.add(scope.editor().handle(transaction.selection().currentBlock()));
        });
        return inserted.get(0);
    }

    @Override
    public void insert(int index, List<Block> blocks) {
        int gap = scope.list().treeIndex(Objects.checkIndex(index, count() + 1));
        engine().change(Gesture.INSERT, transaction -> insertAt(transaction, gap, blocks, () -> {}));
    }

    private static void insertAt(Transaction transaction, int gap, List<Block> blocks, Runnable then) {
        Set<String> ids =
                transaction.document().blocks().stream().map(Block::id).collect(Collectors.toCollection(HashSet::new));
        BlockCleaner cleaner = transaction.cleaner();
        List<Block> entering = blocks.stream()
                .map(block -> ids.add(block.id()) ? block.withId(block.id()) : block.copy())
                .map(cleaner::enter)
                .toList();
        Containers.arriving(transaction, gap, () -> {
            transaction.replace(gap, 0, transaction.unfold(entering, gap));
            then.run();
        });
    }

    /** A flat container takes its blocks along. It stays where it is if the place is within it, or too deep for it. */
    @Override
    public void move(int from, int to) {
        int first = treeIndex(from);
        int target = treeIndex(to);
        if (first != target) {
            engine().change(Gesture.MOVE, transaction -> {
                BlockTree tree = transaction.tree();
                BlockRange moved = new BlockRange(first, tree.after(first));
                boolean entersFlat =
                        tree.isHead(target) && !scope.list().holdsInData(target) && !tree.isEmpty(target + 1);
                int gap = to < from ? target : entersFlat ? target + 2 : tree.after(target);
                if (!moved.contains(target) && Containers.fit(transaction, moved, gap, 0)) {
                    transaction.move(first, gap < first ? gap : gap - moved.size(), moved.size());
                }
            });
        }
    }

    /** The blocks of a flat container are members of the list, so they stay. */
    @Override
    public void delete(int index) {
        int first = treeIndex(index);
        int end = scope.list().holdsInData(first) ? engine().tree().after(first) : first + 1;
        engine().change(Gesture.DELETE, transaction -> transaction.replace(first, end - first, List.of()));
    }

    @Override
    public void clear() {
        replaceAll(List.of());
    }

    /** A slot has no history of its own, so there this is an ordinary edit. */
    @Override
    public void render(Document document) {
        if (scope.slot().getAsInt() == BlockTree.TOP) {
            engine().render(document);
        } else {
            replaceAll(document.blocks().stream().map(Block::copy).toList());
        }
    }

    @Override
    public void renderHtml(String html) {
        try {
            replaceAll(scope.editor().services().paste().fromHtml(html, engine().tools(), new NullProgressMonitor()));
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private void replaceAll(List<Block> blocks) {
        engine().change(Gesture.REPLACE, transaction -> {
            int first = scope.slot().getAsInt() + 1;
            transaction.replace(first, transaction.tree().endOf(first - 1) - first, transaction.unfold(blocks, first));
            transaction.caret(Position.startOf(first));
        });
    }
}
