package org.blocksmith.testkit;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.blocksmith.editing.Editor;
import org.blocksmith.model.Block;
import org.blocksmith.model.Document;
import org.blocksmith.model.RichText;
import org.blocksmith.model.Step;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.internal.shared.BlockTree;
import org.blocksmith.tools.internal.shared.ConfiguredTools;
import org.blocksmith.tools.internal.shared.Unfolding;
import org.jsoup.nodes.Element;

/** See {@link ToolCheck#container()}. The editor's first block is the container. */
final class ContainerCheck {
    private final Editor editor;
    private final ConfiguredTools tools;
    private final BlockApi block;

    ContainerCheck(Editor editor) {
        this.editor = editor;
        tools = editor.tools().configured();
        block = editor.blocks().at(0);
    }

    void run() {
        Block fresh = tools.create(block.block().type(), JsonObject.EMPTY);
        ToolCheck.require(
                Unfolding.isContainer(fresh, tools),
                "A new block has no slot where plugin.xml declares one: " + fresh.data());
        Document before = editor.document();
        editor.batch(() -> IntStream.range(0, block.slots().size())
                .forEach(slot -> block.slots()
                        .get(slot)
                        .blocks()
                        .insert(0, List.of(tools.createDefault(RichText.of(probe(slot)))))));
        Document filled = editor.document();
        requireProbes(filled, "Writing into the slots");
        ToolCheck.require(editor.undo() && editor.document().equals(before), "Undo gives " + editor.document());
        ToolCheck.require(editor.redo() && editor.document().equals(filled), "Redo gives " + editor.document());
        requireProbes(editor.save().document(), "A clean save");
        requireProbes(changed(filled, BlockTool::forCopy), "forCopy");
        for (boolean open : new boolean[] {false, true}) {
            requireProbes(changed(filled, (tool, data) -> tool.withOpen(data, open)), "withOpen");
        }
        // The blocks of a slot that the tool leaves out would follow its element.
        ExportCheck.html(editor)
                .map(html -> new Element("div").append(html).child(0))
                .ifPresent(element -> IntStream.range(0, block.slots().size())
                        .forEach(slot -> ToolCheck.require(
                                element.text().contains(probe(slot)),
                                "The export leaves out slot " + slot + ": " + element.outerHtml())));
    }

    private static String probe(int slot) {
        return "slot" + slot + "x";
    }

    /** The document after the tool has changed the container's own data. */
    private Document changed(Document document, BiFunction<BlockTool, JsonObject, JsonObject> change) {
        BlockTree tree = BlockTree.unfold(document, tools);
        Block head = tree.document().block(0);
        return tree.apply(new Step.Replace(
                        0,
                        List.of(head),
                        List.of(head.withData(change.apply(block.tool().orElseThrow(), head.data())))))
                .fold();
    }

    private void requireProbes(Document document, String action) {
        BlockTree tree = BlockTree.unfold(document, tools);
        List<Integer> slots = tree.slots(0);
        ToolCheck.require(
                slots.size() == block.slots().size()
                        && IntStream.range(0, slots.size())
                                .allMatch(slot -> tree.document()
                                        .block(slots.get(slot) + 1)
                                        .data()
                                        .toJson()
                                        .contains(probe(slot))),
                action + " loses or moves a slot: " + document);
    }
}
