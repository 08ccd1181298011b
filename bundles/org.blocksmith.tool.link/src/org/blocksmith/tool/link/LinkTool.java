package org.blocksmith.tool.link;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blocksmith.assets.Web;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.blocksmith.tools.TagRule;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/**
 * A card for a web page: {@code {link, meta}}. With an {@code endpoint} in its config, it asks there for the page's
 * title, description and image.
 */
public final class LinkTool implements BlockTool {
    static final Labels LABELS = Labels.of(LinkTool.class);
    static final Icon ICON = Icon.of(LinkTool.class, "icons/card.svg");

    /** Only what is missing is filled in. PHP writes an empty object as an empty array. */
    @Override
    public JsonObject normalize(JsonObject data) {
        JsonObject normal = data.get("link") == JsonNull.NULL ? data.with("link", "") : data;
        return data.get("meta") == JsonNull.NULL || data.get("meta").equals(JsonArray.EMPTY)
                ? normal.with("meta", JsonObject.EMPTY)
                : normal;
    }

    @Override
    public boolean recognizes(JsonObject data) {
        return Field.areText(List.of(Field.plain("link")), data)
                && (data.has("link") && data.has("meta")
                        || Set.of("link", "meta").containsAll(data.keys()));
    }

    @Override
    public boolean validate(JsonObject data) {
        return !data.text("link").isBlank();
    }

    @Override
    public boolean isEmpty(JsonObject data) {
        return !validate(data) && data.object("meta").isEmpty();
    }

    @Override
    public List<JsonPath> assets(JsonObject data) {
        return List.of(JsonPath.of("meta").key("image").key("url"));
    }

    static String title(JsonObject data) {
        return data.object("meta").text("title").isBlank()
                ? data.text("link")
                : data.object("meta").text("title");
    }

    @Override
    public List<MenuEntry> settings(BlockApi block) {
        return List.of(MenuEntry.of(LABELS.get("change"), () -> LinkView.askForAddress(block))
                .icon(ICON));
    }

    /** The address is stored first, so that it is kept if the endpoint fails. */
    public static void setAddress(BlockApi block, String address) {
        block.update(JsonObject.of("link", address).with("meta", JsonObject.EMPTY));
        JsonObject config = block.config();
        String endpoint = config.text("endpoint");
        if (!endpoint.isEmpty()) {
            String request = endpoint + (endpoint.contains("?") ? "&" : "?") + "url="
                    + URLEncoder.encode(address, StandardCharsets.UTF_8);
            block.editor().inBackground(address, () -> Web.of(config).ask(request), answer -> {
                if (block.data().text("link").equals(address)) {
                    block.update(
                            JsonObject.of("link", Addresses.isWeb(answer.text("link")) ? answer.text("link") : address)
                                    .with("meta", answer.object("meta")));
                }
            });
        }
    }

    /** Takes back the card of its own export. */
    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE.tag(
                "div",
                TagRule.of(card ->
                        card.hasClass("link-card") && card.hasClass("card") ? TagRule.NO_ATTRIBUTES : TagRule.REMOVE));
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        if (!(event instanceof PasteEvent.Tag tag)) {
            return Optional.empty();
        }
        Element card = tag.element();
        Element link = card.selectFirst("> p > a[href]");
        String description = card.select("> p + p").text();
        if (link == null || !card.text().equals((link.text() + " " + description).strip())) {
            return Optional.empty();
        }
        JsonObject meta =
                link.text().equals(link.attr("href")) ? JsonObject.EMPTY : JsonObject.of("title", link.text());
        return Optional.of(JsonObject.of("link", link.attr("href"))
                .with("meta", description.isEmpty() ? meta : meta.with("description", description)));
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        Element card = new Element("div").addClass("link-card").addClass("card");
        card.appendElement("p")
                .appendElement("a")
                .attr("href", data.text("link"))
                .text(title(data));
        String description = data.object("meta").text("description");
        return Optional.of(description.isBlank() ? card : card.appendChild(new Element("p").text(description)));
    }

    @Override
    public Optional<String> toText(JsonObject data) {
        return Optional.of(Stream.of(title(data), data.object("meta").text("description"), data.text("link"))
                .filter(line -> !line.isBlank())
                .distinct()
                .collect(Collectors.joining("\n")));
    }
}
