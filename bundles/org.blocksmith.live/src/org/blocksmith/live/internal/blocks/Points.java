package org.blocksmith.live.internal.blocks;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.blocksmith.live.internal.layout.Piece;
import org.blocksmith.live.internal.layout.RoomText;
import org.blocksmith.model.Block;
import org.blocksmith.model.BlockSelection;
import org.blocksmith.model.Document;
import org.blocksmith.model.Limits;
import org.blocksmith.model.Position;
import org.blocksmith.model.Selection;
import org.blocksmith.model.TextSelection;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.internal.shared.BlockTree;

/**
 * Translates between an editor's selection and the JSON that says in a room where somebody is. A point names a block by its node. In text it
 * also names an index of a {@code Y.Text}, which the script turns into a relative position.
 */
public final class Points {
    private final RoomBlocks blocks;

    public Points(RoomBlocks blocks) {
        this.blocks = blocks;
    }

    public JsonObject toJson(BlockTree editor, Selection selection) {
        if (selection instanceof TextSelection text) {
            JsonObject head = toJson(editor, text.head());
            return JsonObject.of("anchor", text.isCaret() ? head : toJson(editor, text.anchor()))
                    .with("head", head);
        }
        int head = selection.currentBlock();
        return JsonObject.of("anchor", block(editor, selection.firstBlock() + selection.lastBlock() - head))
                .with("head", block(editor, head));
    }

    /** A filler is no node, so it is named by its container and the number of its slot. */
    private JsonObject block(BlockTree editor, int index) {
        if (editor.isFiller(index)) {
            return block(editor, editor.parent(index))
                    .with("slot", editor.slots(editor.parent(index)).indexOf(index - 1));
        }
        return blocks.of(editor.document().block(index))
                .map(block -> JsonObject.of("block", block.node()))
                .orElse(JsonObject.EMPTY);
    }

    private JsonObject toJson(BlockTree editor, Position position) {
        JsonObject point = block(editor, position.block()).with("field", position.field());
        int rest = position.offset();
        for (Piece piece :
                rest == 0 ? List.<Piece>of() : pieces(editor.document().block(position.block()), position.field())) {
            if (rest <= piece.length()) {
                String text = Piece.textOf(piece.id());
                return point.with("text", text)
                        .with(
                                "index",
                                blocks.tree()
                                                .text(text)
                                                .piece(piece.id())
                                                .orElseThrow()
                                                .start()
                                        + rest);
            }
            rest -= piece.length();
        }
        return point.with("offset", position.offset());
    }

    private List<Piece> pieces(Block block, int field) {
        List<Field> fields = blocks.tools().content(block).fields();
        return blocks.of(block)
                .filter(known -> field < fields.size())
                .map(known -> known.pieces(fields.get(field)))
                .orElse(List.of());
    }

    /** The result is empty if the editor does not show what the JSON names. It may lie past the end of a field or a block. */
    public Optional<Selection> fromJson(BlockTree editor, JsonObject json) {
        JsonObject head = json.object("head");
        return position(editor, json.object("anchor"))
                .flatMap(from -> position(editor, head)
                        .map(to -> head.has("field")
                                ? new TextSelection(from, to)
                                : new BlockSelection(from.block(), to.block())));
    }

    private Optional<Position> position(BlockTree editor, JsonObject point) {
        Optional<Position> inText = point.has("index") ? inText(editor.document(), point) : Optional.empty();
        int index = inText.isPresent() ? -1 : blocks.indexOf(editor.document(), point.text("block"));
        if (index < 0) {
            return inText;
        }
        List<Integer> slots = editor.slots(index);
        int block =
                point.has("slot") && count(point, "slot") < slots.size() ? slots.get(count(point, "slot")) + 1 : index;
        return Optional.of(new Position(block, count(point, "field"), count(point, "offset")));
    }

    private static int count(JsonObject point, String key) {
        return (int) Math.max(0, Math.min(Limits.FILE_BYTES, point.number(key, 0)));
    }

    private Optional<Position> inText(Document document, JsonObject point) {
        RoomText.Placed placed = blocks.tree().text(point.text("text")).pieceAt(count(point, "index"));
        String piece = placed.piece().id();
        int index = blocks.indexOf(document, piece);
        OptionalInt field = index < 0 ? OptionalInt.empty() : blocks.fieldOf(document.block(index), piece);
        if (field.isEmpty()) {
            return Optional.empty();
        }
        int before = pieces(document.block(index), field.getAsInt()).stream()
                .takeWhile(each -> !each.id().equals(piece))
                .mapToInt(Piece::length)
                .sum();
        return Optional.of(new Position(index, field.getAsInt(), before + count(point, "index") - placed.start()));
    }
}
