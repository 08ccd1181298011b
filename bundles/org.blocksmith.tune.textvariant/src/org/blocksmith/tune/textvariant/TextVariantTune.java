package org.blocksmith.tune.textvariant;

import java.util.List;
import java.util.function.Consumer;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.Ink;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.Tune;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/** Sets a block apart as a call-out, a citation or small print. Its value is one of those names, or empty. */
public final class TextVariantTune implements Tune {
    private static final Labels LABELS = Labels.of(TextVariantTune.class);
    private static final List<String> VARIANTS = List.of("call-out", "citation", "details");

    @Override
    public List<MenuEntry> menu(BlockApi block, Json value, Consumer<Json> set) {
        return !block.isFocusable()
                ? List.of()
                : List.of(MenuEntry.submenu(
                                LABELS.get("title"),
                                VARIANTS.stream()
                                        .map(variant -> {
                                            boolean on = variant.equals(value.asText());
                                            return MenuEntry.of(
                                                            LABELS.get(variant),
                                                            () -> set.accept(
                                                                    on ? JsonNull.NULL : new JsonString(variant)))
                                                    .icon(icon(variant))
                                                    .active(on);
                                        })
                                        .toList())
                        .icon(icon("call-out")));
    }

    private static Icon icon(String name) {
        return Icon.of(TextVariantTune.class, "icons/" + name + ".svg");
    }

    @Override
    public Json defaultValue() {
        return new JsonString("");
    }

    @Override
    public TextLook restyle(Json value, TextLook look) {
        return switch (value.asText()) {
            case "citation" -> look.with(TextLook.Style.ITALIC);
            case "details" -> look.scaled(0.85).in(Ink.MUTED);
            default -> look;
        };
    }

    @Override
    public void export(Json value, Element block) {
        if (VARIANTS.contains(value.asText())) {
            block.addClass("variant-" + value.asText());
        }
    }

    @Override
    public Json onPaste(Element block) {
        return VARIANTS.stream()
                .filter(variant -> block.hasClass("variant-" + variant))
                .<Json>map(JsonString::new)
                .findFirst()
                .orElse(JsonNull.NULL);
    }
}
