package org.blocksmith.tool.list;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Limits;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Conversion;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.ItemList;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.blocksmith.tools.TagRule;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/** A nested list: {@code {style, meta, items}}. Its config has {@code defaultStyle}, {@code maxLevel} and {@code counterTypes}. */
public final class ListTool implements BlockTool {
    static final Labels LABELS = Labels.of(ListTool.class);

    private ListData lists = new ListData(ListStyle.UNORDERED, Limits.LIST_DEPTH);

    @Override
    public void prepare(JsonObject config) {
        String style = config.text("defaultStyle").toLowerCase(Locale.ROOT);
        lists = new ListData(ListStyle.KINDS.contains(style) ? style : ListStyle.UNORDERED, (int)
                Math.max(1, Math.min(Limits.LIST_DEPTH, config.number("maxLevel", Limits.LIST_DEPTH))));
    }

    ListData lists() {
        return lists;
    }

    @Override
    public boolean accepts(JsonObject data) {
        return ListData.isList(data.get("items"), 0);
    }

    @Override
    public boolean recognizes(JsonObject data) {
        return data.get("items") instanceof JsonArray items
                ? items.items().stream().allMatch(ListData::isKnownItem)
                : Set.of("style", "meta", "items").containsAll(data.keys());
    }

    @Override
    public List<Field> fields(JsonObject data) {
        return ListData.fields(data);
    }

    @Override
    public JsonObject normalize(JsonObject data) {
        return lists.write(data, lists.read(data));
    }

    @Override
    public Optional<ItemList> items() {
        return Optional.of(lists);
    }

    @Override
    public Conversion conversion() {
        return Conversion.NONE
                .exporting(data -> RichText.join(
                                " ", lists.read(data).stream().map(Item::text).toList())
                        .concat(RichText.of(" ")))
                .importing(text -> lists.write(JsonObject.EMPTY, List.of(Item.of(text, 0))));
    }

    @Override
    public List<MenuEntry> settings(BlockApi block) {
        return new ListMenu(block, lists).entries();
    }

    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE
                .tags("ul")
                .tag("ol", TagRule.attributes("start", "type"))
                .tag("li", TagRule.attributes("data-checked"));
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        return event instanceof PasteEvent.Tag tag ? ListHtml.read(tag, lists) : Optional.empty();
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        return Optional.of(ListHtml.write(data, lists));
    }
}
