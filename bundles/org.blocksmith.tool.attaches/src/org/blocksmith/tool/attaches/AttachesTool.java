package org.blocksmith.tool.attaches;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.blocksmith.model.RichText;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonPath;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.blocksmith.tools.TagRule;
import org.jsoup.nodes.Element;

/** An attached file: {@code {file: {url, name, size, extension}, title}}. Its config is that of the uploader. */
public final class AttachesTool implements BlockTool {
    private static final Field TITLE = new Field(JsonPath.of("title"), Field.Format.ESCAPED);
    private static final List<Field> FIELDS = List.of(TITLE);

    private JsonObject config = JsonObject.EMPTY;

    @Override
    public void prepare(JsonObject settings) {
        config = settings;
    }

    /** The data with a file that the uploader has stored. Its name becomes the title, unless the user has typed one. */
    static JsonObject attached(JsonObject data, JsonObject file) {
        return TITLE.read(data).isEmpty()
                ? TITLE.write(data.with("file", file), RichText.of(file.text(file.has("title") ? "title" : "name")))
                : data.with("file", file);
    }

    @Override
    public List<Field> fields(JsonObject data) {
        return FIELDS;
    }

    @Override
    public boolean accepts(JsonObject data) {
        return Field.areText(FIELDS, data)
                && (data.get("file") == JsonNull.NULL || data.get("file") instanceof JsonObject);
    }

    @Override
    public boolean recognizes(JsonObject data) {
        return data.get("file") instanceof JsonObject || Set.of("file", "title").containsAll(data.keys());
    }

    @Override
    public JsonObject normalize(JsonObject data) {
        return Field.fill(FIELDS, data.with("file", data.object("file")));
    }

    @Override
    public boolean validate(JsonObject data) {
        return !data.object("file").isEmpty();
    }

    @Override
    public boolean isEmpty(JsonObject data) {
        return !validate(data) && data.text("title").isEmpty();
    }

    @Override
    public List<JsonPath> assets(JsonObject data) {
        return List.of(JsonPath.of("file").key("url"));
    }

    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE
                .files("*/*")
                .tag(
                        "figure",
                        TagRule.of(card -> card.hasClass("attachment") && card.hasClass("card")
                                ? TagRule.NO_ATTRIBUTES
                                : TagRule.REMOVE));
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) throws IOException {
        if (event instanceof PasteEvent.Tag card) {
            return card.element().select("> a[href]").stream()
                    .findFirst()
                    .map(link -> TITLE.write(
                            JsonObject.of("file", JsonObject.of("url", link.attr("href"))),
                            card.textOf(card.element())));
        }
        return event instanceof PasteEvent.File file
                ? Optional.of(attached(JsonObject.EMPTY, file.assets().upload(file.file(), config)))
                : Optional.empty();
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        JsonObject file = data.object("file");
        String title = Stream.of(TITLE.read(data).plainText(), file.text("name"), file.text("url"))
                .filter(text -> !text.isBlank())
                .findFirst()
                .orElse("");
        return Optional.of(new Element("figure")
                .addClass("attachment")
                .addClass("card")
                .appendChild(new Element("a").attr("href", file.text("url")).text(title)));
    }
}
