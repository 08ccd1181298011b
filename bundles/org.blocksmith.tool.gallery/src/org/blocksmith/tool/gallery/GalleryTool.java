package org.blocksmith.tool.gallery;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonArray;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.model.json.JsonString;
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
 * Several pictures with one caption: {@code {files: [{url}], caption, style}}. Its config is that of the uploader, with
 * {@code captionPlaceholder} and {@code maxElementCount}.
 */
public final class GalleryTool implements BlockTool {
    static final Labels LABELS = Labels.of(GalleryTool.class);
    static final String FIT = "fit";
    static final String SLIDER = "slider";

    private static final Field CAPTION = Field.html("caption");
    private static final List<Field> FIELDS = List.of(CAPTION);
    private static final Set<String> KEYS = Set.of("caption", "style");

    static Icon icon(String name) {
        return Icon.of(GalleryTool.class, "icons/" + name + ".svg");
    }

    static List<JsonObject> files(JsonObject data) {
        return data.array("files").items().stream().map(Json::asObject).toList();
    }

    static String style(JsonObject data) {
        return data.text("style").equals(SLIDER) ? SLIDER : FIT;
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
        return data.get("files") instanceof JsonArray
                ? files(data).stream().allMatch(file -> file.get("url") instanceof JsonString)
                : KEYS.containsAll(data.keys());
    }

    @Override
    public JsonObject normalize(JsonObject data) {
        JsonObject normal = Field.fill(FIELDS, data.with("files", data.array("files")));
        return data.get("style") == JsonNull.NULL ? normal.with("style", FIT) : normal;
    }

    @Override
    public boolean validate(JsonObject data) {
        return !data.array("files").isEmpty();
    }

    @Override
    public boolean isEmpty(JsonObject data) {
        return !validate(data) && CAPTION.read(data).isEmpty();
    }

    @Override
    public Rules sanitize() {
        return Rules.field("caption", Rules.MARKS_AND_BREAKS);
    }

    @Override
    public List<JsonPath> assets(JsonObject data) {
        return IntStream.range(0, data.array("files").size())
                .mapToObj(index -> JsonPath.of("files").index(index).key("url"))
                .toList();
    }

    @Override
    public List<MenuEntry> settings(BlockApi block) {
        return new GalleryMenu(block).entries();
    }

    /** Takes back the figure of its own export. */
    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE.tag(
                "figure",
                TagRule.of(figure -> figure.hasClass("gallery") && (figure.hasClass(FIT) || figure.hasClass(SLIDER))
                        ? TagRule.attributes("class")
                        : TagRule.REMOVE));
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        if (!(event instanceof PasteEvent.Tag tag)) {
            return Optional.empty();
        }
        Element figure = tag.element();
        Element caption = figure.selectFirst("> figcaption");
        List<JsonObject> files =
                figure.select("img[src]").stream().map(GalleryTool::fileOf).toList();
        if (files.isEmpty() || !figure.text().equals(caption == null ? "" : caption.text())) {
            return Optional.empty();
        }
        JsonObject data =
                JsonObject.of("files", JsonArray.of(files)).with("style", figure.hasClass(SLIDER) ? SLIDER : FIT);
        return Optional.of(caption == null ? data : CAPTION.write(data, tag.textOf(caption)));
    }

    private static JsonObject fileOf(Element image) {
        JsonObject file = JsonObject.of("url", image.attr("src"));
        return image.attr("alt").isEmpty() ? file : file.with("alt", image.attr("alt"));
    }

    /** Each picture is a paragraph, so that Markdown and text give it a line of its own. */
    @Override
    public Optional<Element> toHtml(JsonObject data) {
        Element figure = new Element("figure").addClass("gallery").addClass(style(data));
        files(data)
                .forEach(file -> figure.appendElement("p")
                        .appendElement("img")
                        .attr("src", file.text("url"))
                        .attr("alt", file.text("alt")));
        return Optional.of(
                CAPTION.read(data).isEmpty() ? figure : figure.appendChild(CAPTION.toElement("figcaption", data)));
    }
}
