package org.blocksmith.tool.video;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.blocksmith.tools.Rules;
import org.blocksmith.tools.TagRule;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/**
 * A video with a caption, in the shape of an image: {@code {file: {url}, caption, withBorder, withBackground, stretched}}. A block with
 * {@code url} at the top keeps it there. The config is that of the uploader, with {@code captionPlaceholder}.
 */
public final class VideoTool implements BlockTool {
    static final Labels LABELS = Labels.of(VideoTool.class);

    private static final Field CAPTION = Field.html("caption");
    private static final List<Field> FIELDS = List.of(CAPTION);
    private static final List<String> FLAGS = List.of("withBorder", "withBackground", "stretched");
    private static final Set<String> KEYS = Set.of("caption", "withBorder", "withBackground", "stretched");

    private static boolean isFlat(JsonObject data) {
        return data.get("url") instanceof JsonString
                && data.object("file").text("url").isEmpty();
    }

    private static JsonPath addressPath(JsonObject data) {
        return isFlat(data) ? JsonPath.of("url") : JsonPath.of("file").key("url");
    }

    static String address(JsonObject data) {
        return addressPath(data).get(data).asText();
    }

    /** The address as it is shown. One that could run script, or that holds the whole video, is not shown. */
    static String shownAddress(JsonObject data) {
        return Addresses.runsScript(address(data)) ? "" : address(data);
    }

    /** The name that the file was uploaded with, or else the last part of its address. */
    static String name(JsonObject data) {
        String path = shownAddress(data).split("[?#]", 2)[0];
        return Stream.of(data.object("file").text("name"), path.substring(path.lastIndexOf('/') + 1))
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse(LABELS.get("title"));
    }

    /** The data with a file that the uploader has stored. */
    static JsonObject withFile(JsonObject data, JsonObject file) {
        return isFlat(data) ? data.with("url", file.text("url")) : data.with("file", file);
    }

    @Override
    public List<Field> fields(JsonObject data) {
        return FIELDS;
    }

    /** Other tools have this name too. Their data stays a stub, which a clean save keeps. */
    @Override
    public boolean accepts(JsonObject data) {
        return recognizes(data) && Field.areText(FIELDS, data);
    }

    @Override
    public boolean recognizes(JsonObject data) {
        return addressPath(data).get(data) instanceof JsonString
                || KEYS.containsAll((data.get("file").equals(JsonObject.EMPTY) ? data.without("file") : data).keys());
    }

    @Override
    public JsonObject normalize(JsonObject data) {
        JsonObject normal = Field.fill(FIELDS, addressPath(data).set(data, new JsonString(address(data))));
        for (String flag : isFlat(data) ? List.<String>of() : FLAGS) {
            normal = normal.with(flag, data.flag(flag));
        }
        return normal;
    }

    @Override
    public boolean validate(JsonObject data) {
        return !address(data).isBlank();
    }

    @Override
    public boolean isEmpty(JsonObject data) {
        return !validate(data)
                && CAPTION.read(data).isEmpty()
                && data.object("file").without("url").isEmpty();
    }

    /** A card gains nothing from the page's width. */
    @Override
    public boolean isStretched(JsonObject data) {
        return false;
    }

    @Override
    public Rules sanitize() {
        return Rules.field("caption", Rules.MARKS_AND_BREAKS);
    }

    @Override
    public List<JsonPath> assets(JsonObject data) {
        return List.of(addressPath(data));
    }

    @Override
    public List<MenuEntry> settings(BlockApi block) {
        return List.of(VideoView.fromFile(block), VideoView.fromAddress(block));
    }

    /** Takes back the card of its own export. */
    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE.tag(
                "figure",
                TagRule.of(figure ->
                        figure.hasClass("video") && figure.hasClass("card") ? TagRule.NO_ATTRIBUTES : TagRule.REMOVE));
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        if (!(event instanceof PasteEvent.Tag tag)) {
            return Optional.empty();
        }
        Element link = tag.element().selectFirst("> p > a[href]");
        Element caption = tag.element().selectFirst("> figcaption");
        if (link == null
                || !tag.element().text().equals(link.attr("href") + (caption == null ? "" : " " + caption.text()))) {
            return Optional.empty();
        }
        JsonObject data = JsonObject.of("file", JsonObject.of("url", link.attr("href")));
        return Optional.of(caption == null ? data : CAPTION.write(data, tag.textOf(caption)));
    }

    /** The export is a link, not a player, so that it loads nothing by itself. */
    @Override
    public Optional<Element> toHtml(JsonObject data) {
        Element figure = new Element("figure").addClass("video").addClass("card");
        String address = shownAddress(data);
        if (address.isBlank()) {
            figure.appendElement("p").text(name(data));
        } else {
            figure.appendElement("p").appendElement("a").attr("href", address).text(address);
        }
        return Optional.of(
                CAPTION.read(data).isEmpty() ? figure : figure.appendChild(CAPTION.toElement("figcaption", data)));
    }
}
