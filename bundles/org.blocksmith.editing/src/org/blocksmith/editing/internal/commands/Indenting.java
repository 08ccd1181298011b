package org.blocksmith.editing.internal.commands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blocksmith.editing.internal.state.Transaction;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Tune;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTool;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/** Indents blocks through whichever tune does that, and lets a new block go on at the level of the one before it. */
public final class Indenting {
    private Indenting() {}

    /**
     * Handles Tab (1) and Shift+Tab (-1) in a default block, and for a selection of several or of whole blocks. Returns false where the
     * key should go on to the next field: in a block that is not indented for Shift+Tab, and for Tab within the text of a first block,
     * which has nothing to go under.
     */
    static boolean press(Transaction transaction, int direction) {
        int first = transaction.selection().firstBlock();
        BlockContent content = transaction.content(first);
        if (transaction.selection() instanceof TextSelection text && text.lastBlock() == first) {
            boolean goesOn = direction > 0
                    && transaction.tree().sibling(first, -1) < 0
                    && (text.from().offset() > 0 || content.isEmpty());
            if (!transaction.tools().isDefault(content.block()) || goesOn) {
                return false;
            }
        } else if (transaction.selection().lastBlock() == first && content.ask(BlockTool::isContentless, true)) {
            return false;
        }
        Document before = transaction.document();
        Arranging.changeSelected(
                transaction,
                block -> indented(transaction.tools(), block, direction).orElse(block));
        return transaction.document() != before
                || direction > 0
                        && indented(transaction.tools(), content.block(), -1).isPresent();
    }

    private static Optional<Block> indented(ConfiguredTools tools, Block block, int by) {
        for (ConfiguredTool<Tune> configured :
                tools.content(block).isStub() ? List.<ConfiguredTool<Tune>>of() : tools.tunes(block.type())) {
            String key = tools.tuneKey(configured, block);
            Json value = block.tunes().get(key);
            Optional<Json> changed = configured.ask(
                    tune -> tune.withIndentation(value, tune.indentation(value) + by), Optional.<Json>empty());
            if (changed.isPresent()) {
                return Optional.of(Arranging.tuned(block, key, changed.get()));
            }
        }
        return Optional.empty();
    }

    /** The values of the block that say where it stands: its indentation, and what encloses it. */
    private static JsonObject placement(ConfiguredTools tools, Block block) {
        JsonObject values = JsonObject.EMPTY;
        for (Map.Entry<ConfiguredTool<Tune>, Json> entry :
                tools.tuneValues(block).entrySet()) {
            Json value = entry.getValue();
            if (entry.getKey()
                    .ask(
                            tune -> tune.indentation(value) > 0
                                    || !tune.enclosingTags(value).isEmpty(),
                            false)) {
                values = values.with(tools.tuneKey(entry.getKey(), block), value);
            }
        }
        return values;
    }

    /** A new block, placed as the model is. */
    static Block placedLike(ConfiguredTools tools, Block model, Block fresh) {
        JsonObject values = placement(tools, model);
        return values.isEmpty() ? fresh : fresh.withTunes(fresh.tunes().withAll(values));
    }

    /** Takes a default block one level out, or else out of what encloses it. Returns false if it is in neither. */
    static boolean stepOut(Transaction transaction, int index) {
        Block block = transaction.document().block(index);
        List<String> keys = placement(transaction.tools(), block).keys();
        if (keys.isEmpty() || !transaction.tools().isDefault(block)) {
            return false;
        }
        transaction.set(
                index,
                indented(transaction.tools(), block, -1)
                        .orElseGet(() -> Arranging.tuned(block, keys.get(0), JsonNull.NULL)));
        return true;
    }
}
