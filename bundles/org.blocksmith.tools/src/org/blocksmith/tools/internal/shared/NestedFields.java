package org.blocksmith.tools.internal.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.tools.Field;

/** Lists the fields of a stored block together with those of the blocks in its data. */
public final class NestedFields {
    private NestedFields() {}

    public static List<Field> of(Block block, ConfiguredTools tools) {
        BlockTree tree = BlockTree.unfold(Document.of(List.of(block)), tools);
        List<Field> fields = new ArrayList<>();
        add(tree, tools, 0, UnaryOperator.identity(), fields);
        return fields;
    }

    /** The function leads from a path in the block's data to the same place in the outermost block's. */
    private static void add(
            BlockTree tree, ConfiguredTools tools, int index, UnaryOperator<JsonPath> outward, List<Field> fields) {
        Block block = tree.document().block(index);
        tools.content(block)
                .fields()
                .forEach(field -> fields.add(new Field(outward.apply(field.path()), field.format())));
        List<JsonPath> paths = tree.isHead(index) ? tree.declaration(index + 1).paths(block.data()) : List.of();
        for (int slot = 0; slot < paths.size(); slot++) {
            StoredList members = new StoredList(tree, tools, tree.slots(index).get(slot));
            for (int member = 0; member < members.size(); member++) {
                JsonPath data = outward.apply(paths.get(slot).index(member).key("data"));
                add(tree, tools, members.treeIndex(member), data::then, fields);
            }
        }
    }
}
