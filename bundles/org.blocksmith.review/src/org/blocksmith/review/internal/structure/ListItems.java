package org.blocksmith.review.internal.structure;

import java.util.List;
import org.blocksmith.model.Block;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.review.internal.align.Alignment;
import org.blocksmith.review.internal.align.Likeness;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.ItemList;
import org.blocksmith.tools.internal.shared.BlockContent;

/** One version of a list, as its items and the data around them. */
public record ListItems(BlockContent content, List<Item> items) {
    public static final Likeness<Item> LIKENESS = Likeness.byJson(item -> new JsonString(item.stored()));

    private static final String DEPTH = "depth";
    private static final String CHECKED = "checked";
    private static final String STYLE = "style";
    private static final String OTHER_KEYS = "keys";

    public ListItems(BlockContent content) {
        this(content, content.items());
    }

    public Alignment alignWith(ListItems newer) {
        return Alignment.of(items, newer.items, LIKENESS);
    }

    /** The block with these items. A list that has lost all of them keeps an empty one. */
    public Block with(List<Item> others) {
        return content.withItems(others.isEmpty() ? List.of(Item.of(RichText.EMPTY, 0)) : others);
    }

    /** The block as its tool writes these items, which is in the newest shape. */
    public Block rewritten() {
        return with(items);
    }

    /** Whether both lists are in an older shape, and keep the text of an item under the same key. Each must have text. */
    public boolean sharesOlderShapeWith(ListItems other) {
        return textKeys().equals(other.textKeys()) && hasOlderShape() && other.hasOlderShape();
    }

    private boolean hasOlderShape() {
        return !rewritten().data().equals(content.data());
    }

    private List<String> textKeys() {
        return content.fields().get(0).path().keys();
    }

    /** All that an item has besides its text and its children, as an object whose keys can be compared and merged. */
    public JsonObject attributes(Item item) {
        Item blank = new Item("", item.format(), 0, false, item.withStyle("").rest());
        JsonObject keys = content.ask(
                tool -> {
                    ItemList list = tool.items().orElseThrow();
                    return list.read(list.write(content.data(), List.of(blank)))
                            .get(0)
                            .rest();
                },
                JsonObject.EMPTY);
        JsonObject meta = keys.object("meta");
        return JsonObject.EMPTY
                .with(DEPTH, item.depth())
                .with(CHECKED, item.checked())
                .with(STYLE, item.style())
                .with(OTHER_KEYS, meta.has(CHECKED) ? keys.with("meta", meta.without(CHECKED)) : keys);
    }

    /** Whether an item of this list and one of another version have the same attributes. */
    public boolean haveSameAttributes(Item own, Item other) {
        return own.depth() == other.depth()
                && own.checked() == other.checked()
                && (own.rest().equals(other.rest()) || attributes(own).equals(attributes(other)));
    }

    /** The item with these attributes and this stored text. */
    public static Item item(JsonObject attributes, String stored, Field.Format format) {
        return new Item(
                        stored,
                        format,
                        (int) attributes.number(DEPTH, 0),
                        attributes.flag(CHECKED),
                        attributes.object(OTHER_KEYS))
                .withStyle(attributes.text(STYLE));
    }
}
