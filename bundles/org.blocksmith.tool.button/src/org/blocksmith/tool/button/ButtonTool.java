package org.blocksmith.tool.button;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blocksmith.core.Parts;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Labels;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.TagRule;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/**
 * A button that leads to an address: {@code {link, text}}. Editor.js escapes both values as HTML when it saves them, and takes all marks
 * out.
 */
public final class ButtonTool implements BlockTool {
    static final Labels LABELS = Labels.of(ButtonTool.class);
    static final Field TEXT = new Field(JsonPath.of("text"), Field.Format.ESCAPED);

    private static final List<Field> FIELDS = List.of(TEXT);
    private static final List<Field> VALUES = List.of(Field.plain("link"), TEXT);
    private static final Set<String> KEYS = Set.of("link", "text");

    /** The address, without the escaping that Editor.js gives its ampersands. One that could run script counts as none. */
    static String link(JsonObject data) {
        String link = data.text("link").strip().replace("&amp;", "&");
        return Addresses.runsScript(link) ? "" : link;
    }

    @Override
    public List<Field> fields(JsonObject data) {
        return FIELDS;
    }

    /** The data of another tool with this name stays a stub, which a clean save keeps. */
    @Override
    public boolean accepts(JsonObject data) {
        return recognizes(data) && Field.areText(VALUES, data);
    }

    @Override
    public boolean recognizes(JsonObject data) {
        return KEYS.containsAll(data.keys()) || data.keys().containsAll(KEYS);
    }

    @Override
    public JsonObject normalize(JsonObject data) {
        return Field.fill(VALUES, data);
    }

    /** As in Editor.js, a button needs both its text and its link. */
    @Override
    public boolean validate(JsonObject data) {
        return !data.text("link").isBlank() && !data.text("text").isBlank();
    }

    @Override
    public boolean isEmpty(JsonObject data) {
        return data.text("link").isEmpty() && data.text("text").isEmpty();
    }

    @Override
    public Rules sanitize() {
        return Rules.field("text", Rules.NO_TAGS.and("br", TagRule.NO_ATTRIBUTES));
    }

    @Override
    public List<MenuEntry> settings(BlockApi block) {
        return List.of(
                MenuEntry.of(LABELS.get(link(block.data()).isEmpty() ? "add" : "change"), () -> askForLink(block))
                        .icon(Icon.of(ButtonTool.class, "icons/address.svg")));
    }

    static void askForLink(BlockApi block) {
        Parts.askForAddress(
                block,
                LABELS.get("prompt"),
                link(block.data()),
                address -> block.update(JsonObject.of("link", address)));
    }

    /** Takes back the button of its own export. */
    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE.tag(
                "div", TagRule.of(block -> block.hasClass("button-block") ? TagRule.NO_ATTRIBUTES : TagRule.REMOVE));
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        if (!(event instanceof PasteEvent.Tag tag)) {
            return Optional.empty();
        }
        Element link = tag.element().selectFirst("> a[href]");
        return link == null || tag.element().childNodeSize() != 1 || link.selectFirst("img") != null
                ? Optional.empty()
                : Optional.of(TEXT.write(JsonObject.of("link", link.attr("href")), tag.textOf(link)));
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        String text = TEXT.read(data).text();
        String link = link(data);
        Element button = Field.element(link.isEmpty() ? "span" : "a", RichText.of(text.isBlank() ? link : text));
        return Optional.of(new Element("div")
                .addClass("button-block")
                .appendChild(link.isEmpty() ? button : button.attr("href", link)));
    }

    @Override
    public Optional<String> toText(JsonObject data) {
        return Optional.of((TEXT.read(data).text().replace('\u00a0', ' ') + "\n" + link(data)).strip());
    }
}
