package org.blocksmith.tool.personality;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.blocksmith.model.Addresses;
import org.blocksmith.model.Labels;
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
 * A card about a person: {@code {name, description, link, photo}}. All four are plain text, not HTML. Its config is that of the uploader,
 * with three placeholders.
 */
public final class PersonalityTool implements BlockTool {
    static final Labels LABELS = Labels.of(PersonalityTool.class);

    private static final Field NAME = Field.plain("name");
    private static final Field DESCRIPTION = Field.plain("description");
    private static final Field LINK = Field.plain("link");
    private static final Field PHOTO = Field.plain("photo");
    private static final List<Field> FIELDS = List.of(NAME, DESCRIPTION, LINK);
    private static final List<Field> VALUES = List.of(NAME, DESCRIPTION, LINK, PHOTO);
    private static final Set<String> KEYS = Set.of("name", "description", "link", "photo");
    private static final Pattern HOST_AND_PATH = Pattern.compile("[\\p{L}\\d-]+\\.[\\p{L}\\d.-]+(:\\d+)?([/?#]\\S*)?");

    static Icon icon(String name) {
        return Icon.of(PersonalityTool.class, "icons/" + name + ".svg");
    }

    /** Where the link leads. People leave "https://" out. The result is empty if the text is no address that may be opened. */
    static Optional<String> target(JsonObject data) {
        String link = data.text("link").strip();
        return Optional.of(HOST_AND_PATH.matcher(link).matches() ? "https://" + link : link)
                .filter(Addresses::canOpen);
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
        return KEYS.containsAll(data.keys()) || data.has("name") && data.has("description");
    }

    @Override
    public JsonObject normalize(JsonObject data) {
        return Field.fill(VALUES, data);
    }

    @Override
    public boolean validate(JsonObject data) {
        return KEYS.stream().anyMatch(key -> !data.text(key).isBlank());
    }

    @Override
    public boolean isEmpty(JsonObject data) {
        return KEYS.stream().allMatch(key -> data.text(key).isEmpty());
    }

    /** No value is HTML, so an angle bracket in one is text, which the export escapes. */
    @Override
    public Rules sanitize() {
        return Rules.UNTOUCHED;
    }

    @Override
    public List<JsonPath> assets(JsonObject data) {
        return List.of(PHOTO.path());
    }

    @Override
    public List<MenuEntry> settings(BlockApi block) {
        return PhotoMenu.entries(block);
    }

    /** Takes back the card of its own export. */
    @Override
    public PasteConfig pasteConfig() {
        return PasteConfig.NONE.tag(
                "div",
                TagRule.of(card -> card.hasClass("personality") && card.hasClass("card")
                        ? TagRule.NO_ATTRIBUTES
                        : TagRule.REMOVE));
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        if (!(event instanceof PasteEvent.Tag tag)) {
            return Optional.empty();
        }
        Element card = tag.element();
        JsonObject data = JsonObject.EMPTY;
        for (String key : List.of("name", "description", "link")) {
            Element part = card.selectFirst("> ." + key);
            data = data.with(key, part == null ? "" : tag.textOf(part).text());
            if (part != null) {
                part.remove();
            }
        }
        return card.hasText()
                ? Optional.empty()
                : Optional.of(data.with("photo", card.select("img").attr("src")));
    }

    @Override
    public Optional<Element> toHtml(JsonObject data) {
        Element card = new Element("div").addClass("personality").addClass("card");
        if (!data.text("photo").isBlank()) {
            card.appendElement("p")
                    .addClass("photo")
                    .appendElement("img")
                    .attr("src", data.text("photo"))
                    .attr("alt", "");
        }
        if (!data.text("name").isBlank()) {
            card.appendElement("p").addClass("name").appendChild(Field.element("b", NAME.read(data)));
        }
        if (!data.text("description").isBlank()) {
            card.appendChild(Field.element("p", DESCRIPTION.read(data)).addClass("description"));
        }
        if (!data.text("link").isBlank()) {
            Element link = target(data)
                    .map(address -> LINK.toElement("a", data).attr("href", address))
                    .orElseGet(() -> LINK.toElement("span", data));
            card.appendElement("p").addClass("link").appendChild(link);
        }
        return Optional.of(card);
    }
}
