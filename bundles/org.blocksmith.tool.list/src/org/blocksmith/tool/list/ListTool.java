package org.blocksmith.tool.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.blocksmith.model.Labels;
import org.blocksmith.model.Limits;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNumber;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Conversion;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Item;
import org.blocksmith.tools.ItemList;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.blocksmith.tools.TagRule;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/** A nested list: {@code {style, meta, items}}. Its config has {@code defaultStyle} and {@code maxLevel}. */
public final class ListTool implements BlockTool {
    static final Labels LABELS = Labels.of(ListTool.class);

    private ListData lists = new ListData(ListData.UNORDERED, Limits.LIST_DEPTH);

    @Override
    public void prepare(JsonObject config) {
        String style = config.text("defaultStyle");
        lists = new ListData(ListData.STYLES.contains(style) ? style : ListData.UNORDERED, (int)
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
        JsonObject data = block.data();
        List<MenuEntry> entries = new ArrayList<>();
        for (String style : ListData.STYLES) {
            entries.add(MenuEntry.of(LABELS.get(style), () -> block.setData(lists.restyle(block.data(), style)))
                    .icon(icon(style))
                    .active(style.equals(lists.style(data))));
        }
        if (lists.style(data).equals(ListData.ORDERED)) {
            entries.add(MenuEntry.of(LABELS.get("start"), () -> askForStart(block))
                    .icon(icon("start"))
                    .hint(Long.toString(ListData.start(data))));
            entries.add(MenuEntry.submenu(
                            LABELS.get("counter"),
                            Stream.of(CounterStyle.values())
                                    .map(counter -> MenuEntry.of(
                                                    counter.format(1) + ", " + counter.format(2) + ", "
                                                            + counter.format(3),
                                                    () -> setMeta(block, "counterType", new JsonString(counter.id())))
                                            .active(counter == CounterStyle.of(data)))
                                    .toList())
                    .icon(icon("counter")));
        }
        return entries;
    }

    private static Icon icon(String name) {
        return Icon.of(ListTool.class, "icons/" + name + ".svg");
    }

    private void askForStart(BlockApi block) {
        block.editor()
                .notifier()
                .prompt(LABELS.get("start.prompt"), Long.toString(ListData.start(block.data())), answer -> {
                    if (answer.strip().matches("\\d{1,9}")) {
                        setMeta(block, "start", new JsonNumber(Long.parseLong(answer.strip())));
                    } else {
                        block.editor().notifier().error(LABELS.get("start.invalid", answer));
                    }
                });
    }

    private void setMeta(BlockApi block, String key, Json value) {
        block.setData(
                normalize(block.data().with("meta", block.data().object("meta").with(key, value))));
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
