package org.blocksmith.tune.indent;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.blocksmith.model.Labels;
import org.blocksmith.model.json.Json;
import org.blocksmith.model.json.JsonNull;
import org.blocksmith.model.json.JsonObject;
import org.blocksmith.tools.Icon;
import org.blocksmith.tools.MenuEntry;
import org.blocksmith.tools.Tune;
import org.blocksmith.tools.api.BlockApi;
import org.jsoup.nodes.Element;

/** Sets a block in, as under a list item. Its value is {@code {indentLevel}}, from 0 to 8 as in the community's tune. */
public final class IndentTune implements Tune {
    private static final Labels LABELS = Labels.of(IndentTune.class);
    private static final String KEY = "indentLevel";
    private static final String CLASS_PREFIX = "indent-";
    private static final int DEEPEST = 8;

    static int level(Json value) {
        return (int) Math.max(0, Math.min(DEEPEST, value.asObject().number(KEY, 0)));
    }

    @Override
    public int indentation(Json value) {
        return level(value);
    }

    @Override
    public Optional<Json> withIndentation(Json value, int level) {
        if (level < 0 || level > DEEPEST) {
            return Optional.empty();
        }
        return Optional.of(
                level == 0 && value.asObject().without(KEY).isEmpty()
                        ? JsonNull.NULL
                        : value.asObject().with(KEY, level));
    }

    /** Paste states the level of a block that it lifted out of a list item, and an export gives it as a class. */
    @Override
    public Json onPaste(Element block) {
        return Stream.concat(
                        Stream.of(block.attr("data-indent")),
                        block.classNames().stream()
                                .filter(name -> name.startsWith(CLASS_PREFIX))
                                .map(name -> name.substring(CLASS_PREFIX.length())))
                .filter(level -> level.matches("[1-9]\\d{0,2}"))
                .findFirst()
                .<Json>map(level -> JsonObject.EMPTY.with(KEY, Math.min(DEEPEST, Integer.parseInt(level))))
                .orElse(JsonNull.NULL);
    }

    @Override
    public List<MenuEntry> menu(BlockApi block, Json value, Consumer<Json> set) {
        return List.of(MenuEntry.submenu(
                        LABELS.get("title"), List.of(step("more", value, 1, set), step("less", value, -1, set)))
                .icon(icon("more")));
    }

    private MenuEntry step(String key, Json value, int by, Consumer<Json> set) {
        Optional<Json> changed = withIndentation(value, level(value) + by);
        return MenuEntry.of(LABELS.get(key), () -> changed.ifPresent(set))
                .icon(icon(key))
                .enabled(changed.isPresent())
                .stayOpen();
    }

    private static Icon icon(String name) {
        return Icon.of(IndentTune.class, "icons/" + name + ".svg");
    }
}
