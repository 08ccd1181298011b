package org.blocksmith.workbench.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blocksmith.editing.internal.state.Engine;
import org.blocksmith.editing.internal.state.Gesture;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.internal.shared.Unfolding;

/** Puts another version in the place of an editor's whole document, as one undo step. */
public final class DocumentSwap {
    private final Engine engine;
    private final List<Block> blocks = new ArrayList<>();
    private final List<Block> foreign = new ArrayList<>();

    /** Blocks that agree already stay the very ones that they are, so the caret and the anchors in them stay too. */
    public DocumentSwap(Engine engine, Document wanted) {
        this.engine = engine;
        Map<JsonObject, Deque<Block>> own = new HashMap<>();
        engine.stored()
                .blocks()
                .forEach(block -> own.computeIfAbsent(block.toJson(), json -> new ArrayDeque<>())
                        .add(block));
        for (Block block : wanted.blocks()) {
            Optional<Block> same = Optional.ofNullable(own.get(block.toJson()))
                    .filter(rest -> !rest.isEmpty())
                    .map(Deque::remove);
            blocks.add(same.orElse(block));
            if (same.isEmpty()) {
                foreign.add(block);
            }
        }
    }

    /** The blocks that the editor does not have yet. */
    public List<Block> foreign() {
        return foreign;
    }

    public void apply() {
        Document document = Document.of(blocks);
        if (document.equals(engine.stored())) {
            return;
        }
        engine.edit(Gesture.REPLACE, transaction -> {
            List<Block> old = transaction.document().blocks();
            List<Block> unfolded =
                    new Unfolding(transaction.tools()).filling().replacing(old).ofDocument(document.blocks());
            transaction.stateComments(() -> transaction.replace(0, old.size(), unfolded));
            transaction.happensElsewhere();
        });
    }
}
