package org.blocksmith.tool.embed;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.blocksmith.model.json.JsonBoolean;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.BlockTool;
import org.blocksmith.tools.Field;
import org.blocksmith.tools.PasteConfig;
import org.blocksmith.tools.PasteEvent;
import org.blocksmith.tools.TagRule;
import org.jsoup.nodes.Element;

/**
 * Content of another site: {@code {service, source, embed, width, height, caption}}. It is made by pasting an address.
 * Its config's {@code services} switch known ones on or off, or describe further ones.
 */
public final class EmbedTool implements BlockTool {
    private static final Field CAPTION = Field.html("caption");
    private static final List<Field> FIELDS = List.of(CAPTION);

    private List<EmbedService> services = EmbedService.KNOWN;

    @Override
    public void prepare(JsonObject config) {
        JsonObject listed = config.object("services");
        boolean onlyListed = listed.values().contains(JsonBoolean.TRUE);
        services = Stream.concat(
                        listed.keys().stream()
                                .filter(name -> listed.get(name) instanceof JsonObject)
                                .map(name -> EmbedService.configured(name, listed.object(name))),
                        EmbedService.KNOWN.stream()
                                .filter(service ->
                                        listed.has(service.name()) ? listed.flag(service.name()) : !onlyListed))
                .toList();
    }

    Optional<EmbedService> service(JsonObject data) {
        return services.stream()
                .filter(service -> service.name().equalsIgnoreCase(data.text("service")))
                .findFirst();
    }

    /** Any service can be shown as a card, provided that the block has an address. */
    @Override
    public boolean accepts(JsonObject data) {
        return Field.areText(FIELDS, data)
                && (data.text("service").isEmpty()
                        || service(data).isPresent()
                        || !address(data).isEmpty());
    }

    @Override
    public boolean recognizes(JsonObject data) {
        return data.get("source") instanceof JsonString
                || data.get("embed") instanceof JsonString
                || Set.of("caption").containsAll(data.keys());
    }

    @Override
    public List<Field> fields(JsonObject data) {
        return FIELDS;
    }

    @Override
    public boolean isEmpty(JsonObject data) {
        return false;
    }

    static String address(JsonObject data) {
        return data.text("source").isEmpty() ? data.text("embed") : data.text("source");
    }

    @Override
    public PasteConfig pasteConfig() {
        PasteConfig config = PasteConfig.NONE.tag(
                "figure", TagRule.of(figure -> figure.hasClass("embed") ? TagRule.NO_ATTRIBUTES : TagRule.REMOVE));
        for (EmbedService service : services) {
            config = config.pattern(service.name(), service.page());
        }
        return config;
    }

    @Override
    public Optional<JsonObject> onPaste(PasteEvent event) {
        if (event instanceof PasteEvent.Tag tag) {
            Element caption = tag.element().selectFirst("figcaption");
            String address = tag.element().select("> p").text();
            return tag.element().childrenSize() != (caption == null ? 1 : 2)
                    ? Optional.empty()
                    : embed(address).map(data -> caption == null ? data : CAPTION.write(data, tag.textOf(caption)));
        }
        return event instanceof PasteEvent.Match match ? embed(match.match().group()) : Optional.empty();
    }

    private Optional<JsonObject> embed(String address) {
        return address.length() >= PasteConfig.PATTERN_LIMIT
                ? Optional.empty()
                : services.stream()
                        .flatMap(service -> service.embed(address).stream())
                        .findFirst();
    }

    /** A link, not a frame: an export loads nothing from other sites by itself. */
    @Override
    public Optional<Element> toHtml(JsonObject data) {
        Element figure = new Element("figure").addClass("embed").addClass("card");
        figure.appendElement("p").appendElement("a").attr("href", address(data)).text(address(data));
        return Optional.of(
                CAPTION.read(data).isEmpty() ? figure : figure.appendChild(CAPTION.toElement("figcaption", data)));
    }
}
