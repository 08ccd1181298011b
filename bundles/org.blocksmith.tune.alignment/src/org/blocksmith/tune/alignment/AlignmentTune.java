package org.blocksmith.tune.alignment;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.model.json.JsonString;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.TextLook;
import org.blocksmith.tools.Tune;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/** Aligns a block's text. Its value is {@code {alignment}}: left, center, right or justify. */
public final class AlignmentTune implements Tune {
    private static final Labels LABELS = Labels.of(AlignmentTune.class);
    private static final List<String> ALIGNMENTS = List.of("left", "center", "right", "justify");

    private static Optional<String> alignment(Json value) {
        return Optional.of(value instanceof JsonObject object ? object.text("alignment") : value.asText())
                .filter(ALIGNMENTS::contains);
    }

    @Override
    public List<MenuEntry> menu(BlockApi block, Json value, Consumer<Json> set) {
        return !block.isFocusable()
                ? List.of()
                : List.of(MenuEntry.submenu(
                                LABELS.get("title"),
                                ALIGNMENTS.stream()
                                        .map(alignment -> {
                                            boolean on = alignment(value).equals(Optional.of(alignment));
                                            return MenuEntry.of(
                                                            LABELS.get(alignment),
                                                            () -> set.accept(
                                                                    on
                                                                            ? JsonNull.NULL
                                                                            : value.asObject()
                                                                                    .with("alignment", alignment)))
                                                    .icon(icon(alignment))
                                                    .active(on);
                                        })
                                        .toList())
                        .icon(icon(alignment(value).orElse("left"))));
    }

    private static Icon icon(String name) {
        return Icon.of(AlignmentTune.class, "icons/" + name + ".svg");
    }

    @Override
    public TextLook restyle(Json value, TextLook look) {
        return alignment(value)
                .map(name -> look.with(TextLook.Align.valueOf(name.toUpperCase(Locale.ROOT))))
                .orElse(look);
    }

    @Override
    public void export(Json value, Element block) {
        alignment(value).ifPresent(name -> block.attr("style", "text-align: " + name));
    }

    /** Programs write "left" on everything, and on a table the attribute places the table, not its text. */
    @Override
    public Json onPaste(Element block) {
        return alignment(new JsonString(block.attr("align").toLowerCase(Locale.ROOT)))
                .filter(name -> !name.equals("left") && block.normalName().matches("p|h\\d|ul|ol|blockquote"))
                .<Json>map(name -> JsonObject.of("alignment", name))
                .orElse(JsonNull.NULL);
    }
}
