package org.blocksmith.editing.internal.state;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.Step;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.internal.shared.BlockContent;
import org.blocksmith.tools.internal.shared.ConfiguredTools;

/**
 * Keeps the numbers of a list in step that indented blocks divide, as code within an item does. When one part gains or
 * loses items, the parts after it that counted on from it do so again, in the same transaction.
 */
final class ListNumbering {
    private final ConfiguredTools tools;

    /** By their present index, the blocks that were replaced right before an indented one, as they were at first. */
    private final Map<Integer, Block> replaced = new TreeMap<>();

    ListNumbering(ConfiguredTools tools) {
        this.tools = tools;
    }

    /** Is told of each step, with the document before it. */
    void note(Step step, Document before) {
        if (step instanceof Step.Replace replace
                && !replace.removed().isEmpty()
                && !replace.inserted().isEmpty()) {
            int next = replace.index() + replace.removed().size();
            if (next < before.size() && tools.indentation(before.block(next)) > 0) {
                replaced.putIfAbsent(replace.index() + replace.inserted().size() - 1, before.block(next - 1));
            }
        }
    }

    void settle(Transaction transaction) {
        Map<Integer, Block> parts = new TreeMap<>(replaced);
        parts.forEach((index, old) -> follow(transaction, index, old));
        replaced.clear();
    }

    private void follow(Transaction transaction, int first, Block oldFirst) {
        int size = transaction.document().size();
        int index = first;
        Block old = oldFirst;
        while (index < size && tools.content(old).itemList().isPresent()) {
            Block part = transaction.document().block(index);
            int level = tools.indentation(part);
            int next = index + 1;
            while (next < size && tools.indentation(transaction.document().block(next)) > level) {
                next = transaction.tree().after(next);
            }
            if (next == index + 1 || next == size) {
                return;
            }
            BlockContent following = transaction.content(next);
            boolean countedOn = following.block().type().equals(part.type())
                    && part.type().equals(old.type())
                    && tools.indentation(following.block()) == level
                    && countedOn(following, old)
                            .filter(following.data()::equals)
                            .isPresent();
            Optional<JsonObject> data = countedOn
                    ? countedOn(following, part).filter(now -> !now.equals(following.data()))
                    : Optional.empty();
            if (data.isEmpty()) {
                return;
            }
            transaction.restate(next, following.block().withData(data.get()));
            index = next;
            old = following.block();
        }
    }

    private static Optional<JsonObject> countedOn(BlockContent list, Block previous) {
        return list.ask(
                tool -> tool.items().flatMap(items -> items.countedOn(list.data(), previous.data())),
                Optional.<JsonObject>empty());
    }
}
