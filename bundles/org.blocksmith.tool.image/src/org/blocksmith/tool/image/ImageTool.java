package org.blocksmith.tool.image;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.blocksmith.assets.FileTypes;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Labels;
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
import org.blocksmith.tools.TagRule;
import org.blocksmith.tools.api.BlockApi;
import org.blocksmith.tools.api.Caret;
import org.blocksmith.tools.api.EditorApi;
import org.jsoup.nodes.Element;

/**
 * A picture with a caption: {@code {file: {url}, caption, withBorder, withBackground, stretched}} and perhaps {@code alt}, or the older shape
 * with {@code url} at the top. Its config is that of the uploader, with {@code captionPlaceholder}, {@code types}
 * and {@code features}.
 */
public final class ImageTool implements BlockTool {
    static final Labels LABELS = Labels.of(ImageTool.class);

    private static final Field CAPTION = Field.html("caption");
    private static final JsonPath FILE_ADDRESS = JsonPath.of("file").key("url");
    private static final List<Field> FIELDS = List.of(CAPTION);
    /** Each flag, and its class in HTML. */
    private static final List<Map.Entry<String, String>> FLAGS = List.of(
            Map.entry("withBorder", "border"),
            Map.entry("withBackground", "background"),
            Map.entry("stretched", "stretched"));

    private static final Pattern ADDRESS =
            Pattern.compile("(?i)https?://\\S+\\.(gif|jpe?g|tiff|png|svg|webp)(\\?[a-z0-9=]*)?");

    private JsonObject config = JsonObject.EMPTY;

    @Override
    public void prepare(JsonObject settings) {
        config = settings;
    }

    private static JsonPath addressPath(JsonObject data) {
        return data.has("url") && data.object("file").text("url").isEmpty() ? JsonPath.of("url") : FILE_ADDRESS;
    }

    static String address(JsonObject data) {
        return addressPath(data).get(data).asText();
    }

    /** A caption that the config switches off stays in the data. */
    @Override
    public List<Field> fields(JsonObject data) {
        return ImageFeatures.of(config).hasCaption() ? FIELDS : List.of();
    }

    @Override
    public boolean accepts(JsonObject data) {
        return Field.areText(FIELDS, data)
                && (data.get("file") == JsonNull.NULL || data.get("file") instanceof JsonObject);
    }

    /** The address of the older shape moves into {@code file}. Nothing else that the data holds is overwritten. */
    @Override
    public JsonObject normalize(JsonObject data) {
        JsonObject normal = Field.fill(FIELDS, data).with("file", data.object("file"));
        if (!addressPath(data).equals(FILE_ADDRESS) && data.get("url") instanceof JsonString) {
            normal = FILE_ADDRESS.set(normal.without("url"), data.get("url"));
        }
        if (FILE_ADDRESS.get(normal) == JsonNull.NULL) {
            normal = FILE_ADDRESS.set(normal, new JsonString(""));
        }
        for (Map.Entry<String, String> flag : FLAGS) {
            normal = normal.with(flag.getKey(), data.flag(flag.getKey()));
        }
        return normal;
    }

    @Override
    public boolean recognizes(JsonObject data) {
        return data.get("file") instanceof JsonObject
                || data.get("url") instanceof JsonString
                || Set.of("caption", "withCaption", "withBorder", "withBackground", "stretched")
                        .containsAll(data.keys());
    }

    @Override
    public boolean validate(JsonObject data) {
        return !address(data).isEmpty();
    }

    @Override
    public boolean isEmpty(JsonObject data) {
        return address(data).isEmpty()
                && CAPTION.read(data).isEmpty()
                && data.object("file").without("url").isEmpty();
    }

    @Override
    public List<JsonPath> assets(JsonObject data) {
        return List.of(addressPath(data));
    }

    @Override
    public List<MenuEntry> settings(BlockApi block) {
        List<MenuEntry> entries = new ArrayList<>();
        ImageFeatures features = ImageFeatures.of(config);
        // In Markdown, the caption is the description.
        boolean holdsLook = block.editor().tools().fileFormat().isEmpty();
        for (Map.Entry<String, String> flag : FLAGS.stream()
                .filter(flag -> holdsLook && features.offers(flag.getKey()))
                .toList()) {
            boolean on = block.data().flag(flag.getKey());
            entries.add(MenuEntry.of(
                            LABELS.get(flag.getKey()), () -> block.update(JsonObject.EMPTY.with(flag.getKey(), !on)))
                    .icon(icon(flag.getValue()))
                    .active(on)
                    .stayOpen());
        }
        if (features.isCaptionOptional()) {
            entries.add(MenuEntry.of(LABELS.get("withCaption"), () -> toggleCaption(block))
                    .icon(icon("caption"))
                    .active(features.showsCaption(block.data())));
        }
        if (holdsLook && !address(block.data()).isEmpty()) {
            entries.add(ImageSize.menu(block));
            entries.add(MenuEntry.of(LABELS.get("alt"), () -> askForDescription(block))
                    .icon(icon("alt")));
        }
        entries.add(MenuEntry.of(LABELS.get("file"), () -> ImageView.chooseFile(block))
                .icon(icon("image")));
        entries.add(MenuEntry.of(LABELS.get("address"), () -> ImageView.askForAddress(block))
                .icon(icon("address")));
        return entries;
    }

    /** Switching the caption off deletes its text, as in Editor.js. */
    private void toggleCaption(BlockApi block) {
        JsonObject data = block.data();
        boolean shown = ImageFeatures.of(config).showsCaption(data);
        block.editor().batch(() -> {
            block.setData(
                    shown
                            ? data.without(ImageFeatures.WITH_CAPTION).with("caption", "")
                            : data.with(ImageFeatures.WITH_CAPTION, true));
            block.editor().caret().toBlock(block.index(), Caret.Edge.END);
        });
    }

    private static void askForDescription(BlockApi block) {
        block.editor()
                .notifier()
                .prompt(
                        LABELS.get("alt.prompt"),
                        block.data().text("alt"),
                        answer -> block.setData(
                                answer.isBlank()
                                        ? block.data().without("alt")
                                        : block.data().with("alt", answer.strip())));
    }

    static Icon icon(String name) {
        return Icon.of(ImageTool.class, "icons/" + name + ".svg");
    }

    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE
                .tag("img", TagRule.attributes("src", "alt", "class", "data-caption"))
                .pattern("address", ADDRESS)
                .files("image/*", "webp");
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) throws IOException {
        if (event instanceof PasteEvent.File file) {
            // A picture of a type that the config excludes may still become an attachment.
            return FileTypes.of(config).accepts(file.file().getFileName().toString())
                    ? Optional.of(JsonObject.of("file", file.assets().upload(file.file(), config)))
                    : Optional.empty();
        }
        if (event instanceof PasteEvent.Match match) {
            return Optional.of(JsonObject.of("url", match.match().group()));
        }
        Element image = ((PasteEvent.Tag) event).element();
        JsonObject data = JsonObject.of("url", image.attr("src")).with("caption", image.attr("data-caption"));
        for (Map.Entry<String, String> flag : FLAGS) {
            data = data.with(flag.getKey(), image.hasAttr("data-caption") && image.hasClass(flag.getValue()));
        }
        String alt = image.attr("alt").strip();
        if (!alt.isEmpty() && !alt.equals(CAPTION.read(data).plainText().strip())) {
            data = data.with("alt", alt);
        }
        return image.attr("src").isEmpty() ? Optional.empty() : Optional.of(data);
    }

    /** The pasted address is in the document first, so that it is kept if the endpoint fails. */
    @Override
    public void adoptAssets(BlockApi block) {
        String address = address(block.data());
        if (Addresses.isWeb(address)
                && !config.object("endpoints").text("byUrl").isEmpty()) {
            EditorApi editor = block.editor();
            editor.inBackground(address, () -> editor.assets().upload(address, config), file -> {
                if (block.index() >= 0 && address(block.data()).equals(address)) {
                    store(block, file);
                }
            });
        }
    }

    /** Gives the block a file that the uploader has stored, in the shape that the block's tool reads. */
    static void store(BlockApi block, JsonObject file) {
        block.setData(
                block.tool().filter(SimpleImageTool.class::isInstance).isPresent()
                        ? block.data().without("file").with("url", file.text("url"))
                        : block.data().without("url").with("file", file));
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        return toHtml(data, JsonObject.EMPTY);
    }

    /** Without alternative text, the caption stands in for it. The class "described" marks a figure that has both. */
    @Override
    public Optional<Element> toHtml(JsonObject data, JsonObject tunes) {
        Element figure = new Element("figure");
        String alt = data.text("alt");
        Element image = figure.appendElement("img")
                .attr("src", address(data))
                .attr("alt", alt.isEmpty() ? CAPTION.read(data).plainText() : alt);
        ImageSize.width(data, tunes).ifPresent(width -> image.attr("width", Integer.toString(width)));
        FLAGS.stream().filter(flag -> data.flag(flag.getKey())).forEach(flag -> image.addClass(flag.getValue()));
        if (CAPTION.read(data).isEmpty() && image.className().isEmpty()) {
            return Optional.of(figure);
        }
        return Optional.of((alt.isEmpty() ? figure : figure.addClass("described"))
                .appendChild(CAPTION.toElement("figcaption", data)));
    }
}
